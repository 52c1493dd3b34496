import type { Instant, Position } from '@permledger/domain';

/** The last event of an org. An org without events has `EMPTY_HEAD`. */
export interface Head {
  readonly position: Position;
  readonly hash: string;
}

/** Its hash is also the `previousHash` of every org's first event. */
export const EMPTY_HEAD: Head = { position: 0, hash: '0'.repeat(64) };

/** `late` comes only to a caller that gave `startWithinMs`. */
export type AppendOutcome = 'appended' | 'conflict' | 'late';

export interface AppendOptions {
  /**
   * A store that has to wait longer than this for its turn to write stores nothing, and answers `late` once its turn
   * has come, so that the commits can be dated anew. Only SQLite makes writers take turns.
   */
  readonly startWithinMs?: number | undefined;
}

/** Lines in log order, a page at a time. */
export type Pages = AsyncIterable<readonly string[]> | Iterable<readonly string[]>;

/**
 * One totally ordered, append-only stream of lines for each org, numbered from 1 without gaps.
 *
 * A store gives back exactly the text it was given and does not verify it: write what `sealCommit` returns, and read
 * through `catchUp`. Any number of processes may share a store.
 *
 * Every `org` goes through `orgName`: 1 to 63 letters, digits, `-` or `_`, starting with a letter or digit, and case is
 * ignored. An org exists once it has an event; until then it reads as empty.
 *
 * Failures are `LedgerError`s: `LOG_UNAVAILABLE` (worth retrying), `CHAIN_BROKEN`, `STORAGE_FULL`, `COMMIT_TOO_LARGE`,
 * `UNSUPPORTED_FORMAT` and `RESTORE_INCOMPLETE`. No call waits for ever.
 */
export interface EventLog {
  /** Where the log is, for messages. It holds no password. */
  readonly location: string;

  /** The time on the store's server, if it tells it. SQLite has no clock of its own. */
  clock?(): Promise<Instant | undefined>;

  /** The orgs that have events, sorted. */
  orgs(): Promise<string[]>;

  /** Includes every append that any process saw succeed before this call began. Always the end of a commit. */
  head(org: string): Promise<Head>;

  /** Up to `limit` lines from position `after + 1`; fewer only at the head or before damage. A page may end inside a commit. */
  read(org: string, after: Position, limit: number): Promise<string[]>;

  /** The lines at these positions, in the order asked. A position that the log lacks is `CHAIN_BROKEN`. */
  readAt(org: string, positions: readonly Position[]): Promise<string[]>;

  /**
   * Stores one or more whole commits durably, all or none, if the head is at `expectedPosition` and is the event that
   * the first line names as its predecessor. Otherwise stores nothing and answers `conflict`.
   *
   * `STORAGE_FULL` and `COMMIT_TOO_LARGE` mean that nothing was stored. After any other error the outcome is unknown:
   * the lines may be there, or may still arrive until something else takes their positions. Catch up first.
   */
  append(
    org: string,
    expectedPosition: Position,
    lines: readonly string[],
    options?: AppendOptions,
  ): Promise<AppendOutcome>;

  /**
   * Creates an org from a whole history of any size that ends at `head`. Nobody reads any of it until all of it is
   * stored, even if `pages` throws or the process is killed, and the same load can then be run again.
   * Answers `conflict` if the org has events.
   */
  load(org: string, head: Head, pages: Pages): Promise<AppendOutcome>;

  /**
   * Calls `wake` soon after any process appends to the org, which need not exist yet, and returns a function that
   * stops it. A wake is only a hint to catch up: it may be spurious or stand for many appends. Watching outlives lost
   * connections. Watch first and catch up second, so that nothing falls between the two. `wake` must not throw.
   */
  watch(org: string, wake: () => void): () => void;

  /** The fingerprints of the keys that were chosen to sign this log's checkpoints. The last is the one in use. */
  signingKeys(): Promise<string[]>;

  /** Adds one, if there are `expectedCount` so far. */
  addSigningKey(expectedCount: number, fingerprint: string): Promise<AppendOutcome>;

  /** Stops every watch and releases the store. Closing twice is harmless. */
  close(): Promise<void>;
}
