import { formatInstant, type Instant, LedgerError, LIMITS, startOfSecond } from '@permledger/domain';
import { type BackfillReport, catchUp, firstUnresolved } from '../../backfill/record.ts';
import type { Snapshot, Sources } from '../../backfill/sources.ts';
import { inputsOf, type TableObject } from '../../batch/tables.ts';
import { Warnings } from '../../batch/warnings.ts';
import { otherOrg } from '../../reconcile/step-guards.ts';
import { isUnrelated, readSentence } from '../trail/sentences.ts';
import type { Trail, TrailRow } from '../trail/trail.ts';
import { ApiBudget, type ApiUsage, DEFAULT_API_SHARE } from './api-budget.ts';
import { type Clock, SYSTEM_CLOCK } from './clock.ts';
import { Connection } from './connection.ts';
import { type FullRead, readInFull } from './full-read.ts';
import { type LedgerStatus, LedgerTurn, type SyncedLedger } from './ledger-turn.ts';
import { readTrail } from './live-trail.ts';
import { identify, type OrgIdentity } from './org-access.ts';
import { beforeRead, instantOf, isFirstRun, OVERLAP_MS, rewinds, trailStart } from './resuming.ts';
import type { SignIn } from './session.ts';

export interface SyncOptions {
  readonly maxRemovals?: number | undefined;
  /** What `--match` settles. */
  readonly matches?: [given: string, name: string][] | undefined;
  /** The percentage of the org's daily API calls that its syncs may use. */
  readonly apiShare?: number | undefined;
  /** Gives kept exports, trails and a git history. It is called only until the org's first full read is recorded. */
  readonly past?: (() => Promise<Sources>) | undefined;
  readonly onProgress?: ((text: string) => void) | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly clock?: Clock | undefined;
}

export interface SyncReport extends BackfillReport {
  readonly salesforceOrgId: string;
  readonly readTo: string;
  /** Set by the first sync of an org: whether the past was recorded with its own dates. */
  readonly first?: { readonly from: string; readonly isDated: boolean } | undefined;
  /** Undefined after a poll. */
  readonly read?:
    | {
        readonly rows: Partial<Record<TableObject, number>>;
        readonly unknown: readonly TableObject[];
        readonly groupsCompared: number;
      }
    | undefined;
  readonly api: { readonly calls: number; readonly share: number } & Partial<ApiUsage>;
}

export interface Polled {
  /** Undefined if there was nothing to record, or another sync was at it. */
  readonly report?: SyncReport | undefined;
  /** The trail speaks of a record that only a full read can tell of. It is recorded up to that row. */
  readonly needsFullRead: boolean;
}

/** A poll does not interrupt a full read that is being recorded, unless that is older than this and so was killed. */
const RECORDING_MS = 600_000;
const ATTEMPTS = 3;

export function isSuperseded(error: unknown): boolean {
  return (error as { code?: unknown } | undefined)?.code === 'SYNC_SUPERSEDED';
}

/** Whether a row may have changed what a group gives. */
function mayChangeSets({ text }: TrailRow): boolean {
  const statements = readSentence(text);
  return statements.length === 0 ? !isUnrelated(text) : statements.some((statement) => !('user' in statement));
}

/** Keeps a ledger's org level with a live Salesforce org. It only reads from Salesforce. */
export class Sync {
  readonly budget: ApiBudget;
  readonly clock: Clock;
  readonly #connection: Connection;
  readonly #ledger: SyncedLedger;
  readonly #options: SyncOptions;
  readonly #profileNames = new Map<string, string>();
  /** The ids of the recent rows that this process has dealt with, so that a quiet poll has nothing to work out. */
  #handled = new Set<string | undefined>();
  #ownTurn: string | undefined;
  #reportedCalls = 0;

  constructor(signIn: SignIn, ledger: SyncedLedger, options: SyncOptions = {}) {
    this.clock = options.clock ?? SYSTEM_CLOCK;
    this.budget = new ApiBudget(options.apiShare ?? DEFAULT_API_SHARE, this.clock);
    this.#connection = new Connection(signIn, { budget: this.budget, clock: this.clock, signal: options.signal });
    this.#ledger = ledger;
    this.#options = options;
  }

  status(): Promise<LedgerStatus> {
    return this.#ledger.syncStatus();
  }

  /** Records the trail's new rows, and then whatever else differs from a full read. If it is overtaken, it reads again. */
  async full(attempts: number = ATTEMPTS): Promise<SyncReport> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.#full();
      } catch (error) {
        if (!isSuperseded(error) || attempt === attempts) throw error;
        // The other sync's read may be older than this one's start, so this one reads again once that is recorded.
        await this.#connection.sleep(attempt * 1000 * (1 + Math.random()));
      }
    }
  }

  /** Records the trail's new rows, at the cost of two API calls. */
  async poll(): Promise<Polled> {
    const { org, status } = await this.#begin();
    if (status.lastFullRead === undefined) return { needsFullRead: true };
    if (this.#isOtherRecording(status)) return { needsFullRead: false };
    const { orgTime } = this.#connection;
    let trail = await readTrail(this.#connection, trailStart(status, orgTime, org.createdAt), orgTime - 1);
    const trailReadTo = instantOf(status.knownTo);
    const hasNews = trail.rows.some(({ id, text }) => !this.#handled.has(id) && readSentence(text).length > 0);
    const snapshots = hasNews ? [await this.#namesInLedger(status)] : [];
    const unresolved = hasNews ? await firstUnresolved({ snapshots, trails: [trail] }, trailReadTo) : undefined;
    if (unresolved) {
      const to = startOfSecond(unresolved.time) - 1;
      trail = { from: trail.from, to, rows: trail.rows.filter(({ time }) => time <= to) };
    }
    const needsFullRead = unresolved !== undefined;
    if (trail.to <= Math.max(trailReadTo, instantOf(status.lastSync?.readTo))) return { needsFullRead };
    try {
      await this.#awaitLedgerClock(await this.status(), trail.to);
      const turn = this.#turn(org, status, trail, false);
      const rows = hasNews ? trail.rows : trail.rows.filter(({ time }) => time > trailReadTo);
      const recorded = await this.#record(turn, status, { snapshots, trails: [{ ...trail, rows }] }, trail);
      return { report: this.#report(org, trail, recorded), needsFullRead };
    } catch (error) {
      if (!isSuperseded(error)) throw error;
      return { needsFullRead };
    }
  }

  async #full(): Promise<SyncReport> {
    const { org, status: before } = await this.#begin();
    const given = isFirstRun(before) ? await this.#options.past?.() : undefined;
    const read = await readInFull(this.#connection, {
      trailFrom: trailStart(before, this.#connection.orgTime, org.createdAt),
      profileNames: this.#profileNames,
      onProgress: (object, rows) =>
        this.#options.onProgress?.(`Read ${rows.toLocaleString('en-US')} rows of ${object}`),
    });

    let status = await this.status();
    await this.#awaitLedgerClock(status, read.to);
    this.#requireNewest(status, read);
    const turn = this.#turn(org, status, read.trail, true);
    if (status.position > 0) {
      // Only from here on is it certain that no other sync adds anything.
      await turn.start();
      status = { ...(await this.status()), lastSync: status.lastSync };
      this.#requireNewest(status, read);
    }

    const isQuiet = !read.trail.rows.some((row) => row.time >= read.from && mayChangeSets(row));
    const calculatedGroups = isQuiet ? read.calculatedGroups : [];
    const past = given && isFirstRun(status) ? beforeRead(given, status, read) : undefined;
    const snapshots: Snapshot[] = [
      ...(past?.snapshots ?? []),
      ...(status.knownTo === undefined ? [] : [await this.#namesInLedger(status)]),
      {
        source: 'salesforce',
        name: this.#connection.host,
        from: read.from,
        to: read.to,
        salesforceOrgId: org.id,
        calculatedGroups,
        read: () => ({ tables: read.tables, matches: this.#options.matches }),
      },
    ];
    const sources = { snapshots, trails: [...(past?.trails ?? []), read.trail], git: past?.git };
    const recorded = await this.#record(turn, status, sources, read.trail);

    const warnings = new Warnings();
    // In a file these may be mistakes. Every org has calculated rows, and a counted query may rightly have no rows.
    warnings.merge([
      ...read.warnings.list(),
      ...recorded.warnings.filter(({ kind }) => kind !== 'impliedRow' && kind !== 'noRows'),
    ]);
    const rows: Partial<Record<TableObject, number>> = {};
    for (const input of inputsOf(read.tables)) rows[input.object] = (rows[input.object] ?? 0) + input.rows;
    return {
      ...this.#report(org, read.trail, { ...recorded, warnings: warnings.list() }),
      first: isFirstRun(status)
        ? { from: formatInstant(read.trail.from), isDated: status.acceptsPastDates }
        : undefined,
      read: { rows, unknown: read.unknown, groupsCompared: calculatedGroups.length },
    };
  }

  /** The ledger is asked first, so that no API call is spent on a read that it would refuse. */
  async #begin(): Promise<{ org: OrgIdentity; status: LedgerStatus }> {
    const status = await this.status();
    this.budget.setRecorded(status.apiCalls);
    const org = await identify(this.#connection);
    const refusal = status.salesforceOrgId !== undefined && otherOrg(status.salesforceOrgId, org.id);
    if (refusal) throw refusal;
    return { org, status };
  }

  /** The records that the ledger has. A sync that did not finish may have recorded any of its rows. */
  async #namesInLedger({ knownTo, lastSync }: LedgerStatus): Promise<Snapshot> {
    const { tables, permissions } = await this.#ledger.importedNames();
    const [from, to] = [instantOf(knownTo), Math.max(instantOf(knownTo), instantOf(lastSync?.readTo))];
    return {
      source: 'salesforce',
      name: 'the ledger',
      from,
      to,
      isRecorded: true,
      permissions,
      read: () => ({ tables }),
    };
  }

  #isOtherRecording({ lastSync, lastFullRead }: LedgerStatus): boolean {
    if (!lastSync?.isFull || lastSync.readTo === lastFullRead || lastSync.readTo === this.#ownTurn) return false;
    return this.#connection.orgTime - instantOf(lastSync.readTo) < RECORDING_MS;
  }

  /** Where two reads overlap in time, the one that ended later may still have the older rows. */
  #requireNewest({ lastFullRead, knownTo }: LedgerStatus, { from, to }: FullRead): void {
    if (instantOf(lastFullRead) < from && instantOf(knownTo) < to) return;
    throw new LedgerError(
      'SYNC_SUPERSEDED',
      'The ledger took a newer snapshot of the org while this one was being read.',
    );
  }

  /** The ledger dates nothing later than its own present. */
  async #awaitLedgerClock({ instant }: LedgerStatus, time: Instant): Promise<void> {
    const ahead = time - Date.parse(instant);
    if (ahead > LIMITS.sourceClockSkewMs) {
      const detail = `Salesforce's clock is ${Math.round(ahead / 1000)} seconds ahead of the ledger's. Set the clock of the ledger's machine.`;
      throw new LedgerError('INVALID_CONFIGURATION', detail);
    }
    if (ahead > 0) await this.#connection.sleep(ahead);
  }

  #turn({ id }: OrgIdentity, { lastSync }: LedgerStatus, { from, to }: Trail, isFull: boolean): LedgerTurn {
    const [readFrom, readTo, apiCalls] = [formatInstant(from), formatInstant(to), this.budget.unrecorded];
    const start = { salesforceOrgId: id, readFrom, readTo, isFull, apiCalls, follows: lastSync?.readTo ?? null };
    return new LedgerTurn(this.#ledger, start, () => {
      this.#ownTurn = readTo;
      this.budget.markRecorded(apiCalls);
    });
  }

  async #record(
    turn: LedgerTurn,
    status: LedgerStatus,
    sources: Sources,
    { to, rows }: Trail,
  ): Promise<BackfillReport> {
    const { maxRemovals, onProgress } = this.#options;
    // A read of the trail starts at a whole second, so up to a second earlier.
    const rereadFrom = to - OVERLAP_MS - 1000;
    const report = await catchUp(turn, sources, {
      maxRemovals,
      rewinds: rewinds(status),
      endsBackfill: status.acceptsPastDates,
      trailReadTo: status.knownTo === undefined ? undefined : instantOf(status.knownTo),
      rereadFrom,
      onProgress: (time) => onProgress?.(`Recorded up to ${formatInstant(time)}`),
    });
    this.#handled = new Set(rows.flatMap(({ id, time }) => (time >= rereadFrom ? id : [])));
    return report;
  }

  #report({ id }: OrgIdentity, { to }: Trail, recorded: BackfillReport): SyncReport {
    const { calls, usage, percent } = this.budget;
    const api = { calls: calls - this.#reportedCalls, share: percent, ...usage };
    this.#reportedCalls = calls;
    return { ...recorded, salesforceOrgId: id, readTo: formatInstant(to), api };
  }
}
