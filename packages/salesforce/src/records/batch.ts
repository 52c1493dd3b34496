import type { Instant, Position } from '@permledger/domain';

/** A record's fields. What is left out is null or false; for a command, the store fills in who made and changed it, and when. */
export type Values = Readonly<Record<string, string | number | boolean | undefined>>;

/** A record's values after a commit, or null if it was deleted. Storing the same values again is a no-op. */
export type Change = readonly [object: string, key: string | number, values: Values | null];

/** The header that precedes a commit's changes. */
export interface CommitStamp {
  readonly position: Position;
  readonly time: Instant;
  readonly actorId?: string | undefined;
  /** An import tells what an org holds, not when or by whom it was made, so it stamps nothing but the audit trail. */
  readonly isImport?: boolean;
}

/** How far a file of records has come. It is committed with the rows. */
export interface Watermark {
  /** Every commit up to here is whole in the file. */
  readonly complete: Position;
  /** The last event of which any rows are stored. It is past `complete` while a large commit is partly written. */
  readonly position: Position;
  readonly hash: string;
}

export interface ChangeBatch {
  /** The watermark that the file must have before this batch. Another process may be writing the same file. */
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
