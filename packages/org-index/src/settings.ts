import type { Position } from '@permledger/domain';

export interface IndexSettings {
  /** A segment ends with the commit that holds its nth event. Memory holds about that many events of an org's past. */
  readonly eventsPerSegment: number;
  /** A snapshot is due once this much of the log, in characters, has come since the last. A shorter log has no index. */
  readonly charactersPerSnapshot: number;
  /** The next snapshot waits this many times as long as the last one held up the thread. */
  readonly snapshotSpacing: number;
  /** How much of the segments is kept in memory, for all orgs together. */
  readonly cacheBytes: number;
  /** The same, for the sections that checks read most, which are held whole after so many uses. */
  readonly wholeBytes: number;
  readonly usesToKeepWhole: number;
}

export const DEFAULT_SETTINGS: IndexSettings = {
  eventsPerSegment: 131_072,
  charactersPerSnapshot: 1_000_000,
  snapshotSpacing: 40,
  cacheBytes: 40 * 2 ** 20,
  wholeBytes: 24 * 2 ** 20,
  usesToKeepWhole: 1000,
};

/** How far a long reading of the log has come. The last report has `position` equal to `head`. */
export interface IndexProgress {
  readonly org: string;
  readonly position: Position;
  readonly head: Position;
}

export interface IndexLogger {
  warn(fields: object, message: string): void;
}
