import type { Instant, Position } from '@permledger/domain';

/** A record's fields. What is left out is null or false; the store fills in who made and changed it, and when. */
export type Values = Readonly<Record<string, string | number | boolean | undefined>>;

/** What one record is after a commit, or null if it is no more. Saying what the store knows already changes nothing. */
export type Change = readonly [object: string, key: string | number, values: Values | null];

/** Opens the changes of a commit. */
export interface Stamp {
  readonly position: Position;
  readonly time: Instant;
  readonly actorId?: string | undefined;
}

/** How far a file of records has come. It is committed with the rows. */
export interface Watermark {
  /** Every commit up to here is whole in the file. */
  readonly complete: Position;
  /** The last event that has left a trace, which lies further on while a large commit is being written. */
  readonly position: Position;
  readonly hash: string;
}

export interface ChangeBatch {
  /** What the file must be at. Another process may be writing the same file. */
  readonly after: Watermark;
  readonly watermark: Watermark;
  /** Stamps and changes as one JSON array: text crosses to a thread far more cheaply than objects do. */
  readonly entries: string;
}

export function isSameWatermark(a: Watermark, b: Watermark): boolean {
  return a.complete === b.complete && a.position === b.position && a.hash === b.hash;
}

/** The file cannot be trusted, and is to be built again. */
export class UnusableFile extends Error {}
