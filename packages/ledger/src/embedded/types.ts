import type { Answer, Client, Input } from '@permledger/client';
import type { Point } from '@permledger/domain';

export interface LedgerOptions {
  /** The data folder, which also holds the index. Default: `.permledger`, or none if `log` is given. */
  readonly data?: string;
  /** The event log's URL, in place of the data folder's SQLite file: `postgres://…`, `esdb://…` or `:memory:`. */
  readonly log?: string;
  /** Default: `default`. The first write creates it. */
  readonly org?: string;
  /** Recorded with each write that names nobody else. Default: the OS user. */
  readonly onBehalfOf?: string;
  /** Checks throw once the log has not been heard from for this long. Default: 30,000. */
  readonly maxStalenessMs?: number;
  /** When the log has gone backwards, checks and writes throw (`stop`, the default), or go by what is left (`follow`). */
  readonly onRollback?: 'stop' | 'follow';
}

export interface CheckOptions {
  /** A position, a Date, an ISO 8601 instant, or a date (the end of that day in UTC). Default: now. */
  readonly at?: Point;
  /** The session whose activated sets count. Without one, none do. */
  readonly session?: string;
}

/** A check's answer, with what `client.check` would say of it. */
export interface CheckResult {
  readonly allowed: boolean;
  readonly notes: NonNullable<Answer<'check'>['notes']>;
  /** Whether a note says that the ledger may lack something that would change the answer. `--strict` fails on the same. */
  readonly mayBeIncomplete: boolean;
}

/** An org at one moment. Its answers never change. */
export interface Snapshot {
  readonly position: number;
  /** In ISO 8601. */
  readonly instant: string;
  check(user: string, permission: string, options?: Pick<CheckOptions, 'session'>): boolean;
  checkWithNotes(user: string, permission: string, options?: Pick<CheckOptions, 'session'>): CheckResult;
}

/**
 * One org, inside this process, used as its administrator.
 *
 * Checks are synchronous, so they cannot ask the log. They see this ledger's own writes at once, and each start and
 * expiry exactly. They see another process's write a moment after it, or for certain after `refresh`.
 */
export interface Ledger {
  /** Throws a `LedgerError` for an unknown user, a malformed permission, a future point, or stale knowledge. */
  check(user: string, permission: string, options?: CheckOptions): boolean;
  /** Like `check`, and says what the ledger does not know. It is slower, since it looks at each set that the user holds. */
  checkWithNotes(user: string, permission: string, options?: CheckOptions): CheckResult;
  /** Fixes a moment, for several checks that must agree. Default: now. */
  at(point?: Point): Snapshot;
  /** Takes in every write that any process had been told of before this call, and gives the position reached. */
  refresh(): Promise<number>;
  /** Commits commands, all or none. It resolves once they are durable, and checks see them. */
  execute(request: Input<'commands'>): Promise<Answer<'commands'>>;
  /** Every other question and write, with no socket behind it. Its reads catch up with the log first. */
  readonly client: Client;
  /** Finishes the writes that are queued. Closing twice is harmless. */
  close(): Promise<void>;
}
