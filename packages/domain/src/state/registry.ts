import { foldName } from '../ids/names.ts';
import { normalizeId } from '../ids/salesforce-id.ts';
import { type DetailsOf, existsAt, type Named, type Records } from '../org/collections.ts';
import type { SalesforceLink } from '../org/records.ts';
import type { Position } from '../time/moment.ts';
import { NumberByName } from './number-by-name.ts';
import { Timeline } from './timeline.ts';
import type { UndoLog } from './undo-log.ts';

export interface RegistryContents<Record> {
  readonly all: readonly Record[];
  /** The ids that are not a record's own. */
  readonly byOtherId: ReadonlyMap<string, Record>;
  readonly byName: ReadonlyMap<string, Timeline<Record>>;
}

export class Registry<Record extends Named> implements Records<Record> {
  readonly all: Record[] = [];
  readonly #byId = new Map<string, Record>();
  readonly #byName = new Map<string, Timeline<Record>>();
  readonly #places = new Map<Record, number>();
  /** For each name that is still with the first record to have had it, that record's place in `all`; otherwise -1. */
  readonly #placeByName = new NumberByName();
  readonly #undoLog: UndoLog;
  readonly #links: ReadonlyMap<string, SalesforceLink>;

  constructor(undoLog: UndoLog, links: ReadonlyMap<string, SalesforceLink>) {
    this.#undoLog = undoLog;
    this.#links = links;
  }

  byId(id: string): Record | undefined {
    const own = this.#byId.get(id);
    if (own) return own;
    const link = this.#links.get(id);
    return link && link.subject === undefined ? this.#byId.get(link.id) : undefined;
  }

  find(reference: string, position: Position = Infinity): Record | undefined {
    const named = this.#holdersOf(reference)?.at(position);
    if (named) return named;
    const record = this.#byAnyId(reference);
    return record && existsAt(record, position) ? record : undefined;
  }

  resolve(reference: string, position: Position): Record | undefined {
    const place = this.placeOf(reference);
    if (place >= 0) return this.all[place];
    const holders = this.#holdersOf(reference);
    return holders?.at(position) ?? this.#byAnyId(reference) ?? holders?.current;
  }

  /** The place in `all` of what `resolve` gives at any position, found without a look at a record; or else -1. */
  placeOf(name: string): number {
    return this.#placeByName.get(name) ?? this.#placeByName.get(foldName(name)) ?? -1;
  }

  everKnownAs(reference: string): Record[] {
    const records = [...(this.#holdersOf(reference)?.values ?? []), this.#byAnyId(reference)];
    return [...new Set(records)].filter((record) => record !== undefined);
  }

  at(position: Position = Infinity): Record[] {
    return this.all.filter((record) => existsAt(record, position));
  }

  add(record: Record, details: DetailsOf<Record>, otherId?: string): void {
    this.#undoLog.put(this.#places, record, this.all.length);
    this.#undoLog.append(this.all, record);
    this.#undoLog.put(this.#byId, record.id, record);
    if (otherId !== undefined) this.#undoLog.put(this.#byId, otherId, record);
    this.revise(record, record.createdAt, details);
  }

  /** Gives a record new details, or with undefined deletes it. */
  revise(record: Record, position: Position, details: DetailsOf<Record> | undefined): void {
    const before = record.details.current?.name;
    (record.details as Timeline<unknown>).set(this.#undoLog, position, details);
    if (before === details?.name) return;
    if (before !== undefined) this.#name(before, position, undefined);
    if (details) this.#name(details.name, position, record);
  }

  contents(): RegistryContents<Record> {
    const byOtherId = new Map([...this.#byId].filter(([id, record]) => id !== record.id));
    return { all: this.all, byOtherId, byName: this.#byName };
  }

  load({ all, byOtherId, byName }: RegistryContents<Record>): void {
    for (const record of all) {
      this.#places.set(record, this.all.push(record) - 1);
      this.#byId.set(record.id, record);
    }
    for (const [id, record] of byOtherId) this.#byId.set(id, record);
    for (const [key, holders] of byName) {
      this.#byName.set(key, holders);
      this.#placeByName.set(key, this.#solePlace(key, holders));
    }
  }

  #name(name: string, position: Position, holder: Record | undefined): void {
    const key = foldName(name);
    let holders = this.#byName.get(key);
    if (!holders) this.#undoLog.put(this.#byName, key, (holders = new Timeline()));
    holders.set(this.#undoLog, position, holder);
    this.#undoLog.put(this.#placeByName, key, this.#solePlace(key, holders));
  }

  #solePlace(key: string, { current, values }: Timeline<Record>): number {
    // A name that reads as an id may also mean the record of that id.
    const isSole = current && values.length === 1 && !/^[a-z0-9]{15,18}$/.test(key);
    return isSole ? (this.#places.get(current) ?? -1) : -1;
  }

  #holdersOf(name: string): Timeline<Record> | undefined {
    return this.#byName.get(name) ?? this.#byName.get(foldName(name));
  }

  #byAnyId(reference: string): Record | undefined {
    const id = normalizeId(reference);
    if (id === undefined) return undefined;
    // An import may have moved a Salesforce id from the record that was created with it to another.
    const link = this.#links.get(id);
    return (link?.subject === undefined && link && this.#byId.get(link.id)) || this.byId(id);
  }
}
