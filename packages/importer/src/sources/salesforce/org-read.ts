import type { Instant } from '@permledger/domain';
import { slicesOf } from '@permledger/domain/commits';
import { type ExportTable, type TableObject, tablesOf } from '../../batch/tables.ts';
import { Warnings } from '../../batch/warnings.ts';
import type { SalesforceRecord } from '../exports/flat-record.ts';
import { tablesOfRecords } from '../exports/records.ts';
import type { Connection } from './connection.ts';
import { type Describer, isHidden } from './describe.ts';
import { NAME_PLANS, type ObjectPlan, type Parent, PLANS } from './objects.ts';
import { missingRights } from './org-access.ts';
import { OwnRecords } from './own-records.ts';
import { completely, dateLiteral, literal } from './query.ts';
import { widePagesOf } from './wide-query.ts';

/** A filter with so many ids leaves room in the URL for the longest list of columns. */
const IDS_PER_QUERY = 150;
/** A record bears the time at which its transaction began, and shows only when that has ended. */
const TRANSACTION_MS = 60_000;

type Ids = Record<Parent, Set<string>>;

function noIds(): Ids {
  return { user: new Set(), set: new Set(), group: new Set(), profile: new Set(), license: new Set() };
}

function filtersFor(column: string, ids: Iterable<string>): string[] {
  return Array.from(slicesOf([...ids], IDS_PER_QUERY), (some) => `${column} IN (${some.map(literal).join(',')})`);
}

/** An object that the org has, with the columns to ask for. */
interface Readable {
  readonly plan: ObjectPlan;
  readonly fields: readonly string[];
  readonly flags: readonly string[];
  readonly owners: readonly (readonly [column: string, parent: Parent])[];
  readonly hasCreatedDate: boolean;
}

/**
 * One full read of an org, as the tables of a batch. Its queries share no snapshot, so it holds back each row whose
 * parent it has not seen, and `topUp` fetches such parents with their rows.
 */
export class OrgRead {
  readonly tables: ExportTable[] = [];
  readonly warnings: Warnings = new Warnings();
  /** The objects that the org lacks or hides. What the ledger holds of them stays as it is. */
  readonly unknown: TableObject[] = [];
  /** The groups whose aggregate set Salesforce calls up to date. */
  readonly calculatedGroups: string[] = [];
  readonly #connection: Connection;
  readonly #describer: Describer;
  readonly #onProgress: (object: string, rows: number) => void;
  readonly #own: OwnRecords;
  readonly #readable: Readable[] = [];
  readonly #seen = noIds();
  #missing = noIds();
  /** Parents that were asked for by id, and did not come: deleted meanwhile, or hidden. */
  readonly #absent = noIds();

  constructor(connection: Connection, describer: Describer, onProgress: (object: string, rows: number) => void) {
    this.#connection = connection;
    this.#describer = describer;
    this.#onProgress = onProgress;
    this.#own = new OwnRecords(connection.isLedger);
  }

  get lacksParents(): boolean {
    return Object.values(this.#missing).some((ids) => ids.size > 0);
  }

  async readAll(): Promise<void> {
    for (const plan of [...PLANS, ...NAME_PLANS]) await this.#describe(plan);
    for (const readable of this.#readable) {
      if (readable.plan.namesOnly === undefined) await this.#read(readable);
    }
    await this.#readNames(this.tables, ({ namesOnly }) => namesOnly !== undefined);
  }

  /** Adds the parents that rows have named or that were made from `since` on, each with its rows. */
  async topUp(since: Instant): Promise<void> {
    const [missing, added, first] = [this.#missing, noIds(), this.tables.length];
    this.#missing = noIds();
    for (const readable of this.#readable) {
      const { plan, owners, hasCreatedDate } = readable;
      const filters = owners.flatMap(([column, parent]) => filtersFor(column, added[parent]));
      if (plan.is && hasCreatedDate) filters.push(`CreatedDate>=${dateLiteral(since - TRANSACTION_MS)}`);
      if (plan.is) filters.push(...filtersFor('Id', missing[plan.is]));
      const taken = new Set<string>();
      for (const filter of filters) {
        for (const key of await this.#read(readable, filter, taken)) {
          taken.add(key);
          if (plan.is) added[plan.is].add(key);
        }
      }
    }
    await this.#readNames(this.tables.slice(first), () => true);
    for (const [parent, ids] of Object.entries(missing) as [Parent, Set<string>][]) {
      for (const id of ids) if (!this.#seen[parent].has(id)) this.#absent[parent].add(id);
    }
    for (const [parent, ids] of Object.entries(this.#missing) as [Parent, Set<string>][]) {
      for (const id of ids) if (this.#absent[parent].has(id) || this.#seen[parent].has(id)) ids.delete(id);
    }
    this.#requireEveryUser();
  }

  /** Salesforce never deletes a user, so one that rows name and no query shows is hidden. */
  #requireEveryUser(): void {
    const [first, ...others] = this.#absent.user;
    if (first === undefined) return;
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    throw missingRights(`Rows of the org name the user ${first}${more}, whom the query of User does not show.`);
  }

  async #describe(plan: ObjectPlan): Promise<void> {
    const { object, needs, wants = [], hasPermissions, dependsOn } = plan;
    const isUseless = dependsOn !== undefined && this.unknown.includes(dependsOn);
    const columns = isUseless ? undefined : await this.#describer.columnsOf(object);
    const flags = hasPermissions ? (columns?.permissions ?? []) : [];
    if (
      !columns ||
      !needs.every((column) => columns.all.has(column)) ||
      (hasPermissions && !plan.is && flags.length === 0)
    ) {
      return this.#giveUp(plan);
    }
    const fields = [...needs, ...wants.filter((column) => columns.all.has(column))];
    const owners = Object.entries(plan.owners ?? {}).filter(([column]) => fields.includes(column));
    this.#readable.push({ plan, fields, flags, owners, hasCreatedDate: columns.all.has('CreatedDate') });
  }

  #giveUp({ object, isEssential }: ObjectPlan): void {
    if (isEssential) throw missingRights(`The user cannot read ${object}.`);
    if (!this.unknown.includes(object)) this.unknown.push(object);
  }

  async #readNames(tables: readonly ExportTable[], isWanted: (plan: ObjectPlan) => boolean): Promise<void> {
    const access = tablesOf(tables, 'SetupEntityAccess').flatMap(({ rows }) => rows);
    for (const readable of this.#readable) {
      const { plan } = readable;
      if (!NAME_PLANS.includes(plan) || !isWanted(plan)) continue;
      if (plan.namesOnly === undefined) {
        if (access.length > 0) await this.#read(readable);
        continue;
      }
      const ids = access.flatMap(({ type, entityId = '' }) => (type === plan.namesOnly ? entityId.slice(0, 15) : []));
      for (const filter of filtersFor('DurableId', new Set(ids))) await this.#read(readable, filter);
      // An empty table says that no set has any, where no table would say that it is not known.
      if (ids.length === 0) this.tables.push(...(await tablesOfRecords(plan.object, [], { fields: readable.fields })));
    }
  }

  /** Adds the table of one query. Answers with the keys of its parents and, in a top-up, of all its rows. */
  async #read(readable: Readable, filter?: string, taken?: ReadonlySet<string>): Promise<string[]> {
    const { plan, fields, flags } = readable;
    const conditions = [plan.where, filter].filter((each) => each !== undefined);
    const query = {
      object: plan.object,
      fields,
      clauses: conditions.length > 0 ? `WHERE ${conditions.join(' AND ')}` : undefined,
    };
    const attempt = async (): Promise<{ tables: ExportTable[]; keys: string[]; calculated: string[] }> => {
      const [keys, calculated]: [string[], string[]] = [[], []];
      const pages = widePagesOf(this.#connection, query, flags, (id) => this.#missing.set.add(id));
      const isKept = (record: SalesforceRecord): boolean => {
        if (!this.#hasOwners(readable, record)) return false;
        if (!plan.is && !taken) return true;
        const key = plan.is ? String(record.Id) : JSON.stringify(record);
        if ((plan.is ? this.#seen[plan.is] : taken)?.has(key)) return false;
        if (plan.is === 'group' && record.Status === 'Updated') calculated.push(this.#own.idOf(key));
        keys.push(key);
        return true;
      };
      const options = { fields: [...fields, ...flags], warnings: this.warnings, maxRows: Infinity };
      return { tables: await tablesOfRecords(plan.object, this.#kept(plan, pages, isKept), options), keys, calculated };
    };

    try {
      const { tables, keys, calculated } = await completely(attempt);
      if (plan.is) for (const key of keys) this.#seen[plan.is].add(key);
      this.calculatedGroups.push(...calculated);
      if (!taken || keys.length > 0) this.tables.push(...tables);
      return keys;
    } catch (error) {
      if (!isHidden(error)) throw error;
      // Rows that belong to this object's records would be dropped, and look like removals.
      if (plan.is || taken) throw missingRights(`The user cannot read ${plan.object}.`);
      this.#giveUp(plan);
      return [];
    }
  }

  async *#kept(
    plan: ObjectPlan,
    pages: AsyncIterable<SalesforceRecord[]>,
    isKept: (record: SalesforceRecord) => boolean,
  ): AsyncGenerator<SalesforceRecord[]> {
    let rows = 0;
    for await (const page of pages) {
      this.#onProgress(plan.object, (rows += page.length));
      const kept = page.filter(isKept);
      yield NAME_PLANS.includes(plan)
        ? kept
        : kept.flatMap<SalesforceRecord>((record) => this.#own.apartFrom(plan.object, record) ?? []);
    }
  }

  #hasOwners({ owners }: Readable, record: SalesforceRecord): boolean {
    let hasAll = true;
    for (const [column, parent] of owners) {
      const id = record[column];
      if (typeof id !== 'string' || this.#seen[parent].has(id)) continue;
      this.#requireReadable(id);
      this.#missing[parent].add(id);
      hasAll = false;
    }
    return hasAll;
  }

  /** To leave out a group would revoke it, and to leave out a muting set would give what it takes away. */
  #requireReadable(id: string): void {
    const object = id.startsWith('0PG')
      ? 'PermissionSetGroup'
      : id.startsWith('0QM')
        ? 'MutingPermissionSet'
        : undefined;
    if (object === undefined || !this.unknown.includes(object)) return;
    throw missingRights(`The org has records of ${object}, which the user cannot read.`);
  }
}
