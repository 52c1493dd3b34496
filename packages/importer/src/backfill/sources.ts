import type { Instant } from '@permledger/domain';
import type { ImportBatch } from '../batch/batch.ts';
import type { HistoryStep } from '../sources/git/history.ts';
import type { Trail } from '../sources/trail/trail.ts';

/** The state of an org at some time: a day's exports, or one full read of a live org. */
export interface Snapshot {
  readonly source: 'export' | 'salesforce';
  /** What messages and the log call it, such as its folder. */
  readonly name: string;
  /**
   * It was taken somewhere between these two: on a day, or by queries that took a while. It is recorded at `to`, and
   * the trail's rows in between count whether or not it saw them.
   */
  readonly from: Instant;
  readonly to: Instant;
  readonly salesforceOrgId?: string | undefined;
  /** The ledger has it already. It only says which records the trail's later rows speak of. */
  readonly isRecorded?: boolean | undefined;
  /** Permissions that the trail's labels may stand for, beyond those that it has rows for. */
  readonly permissions?: readonly string[] | undefined;
  /** The ids of the groups whose aggregate sets in it are up to date. */
  readonly calculatedGroups?: string[] | undefined;
  /** Gives its `tables` and `metadata`. It is called once, when its turn comes. */
  read(): ImportBatch | Promise<ImportBatch>;
}

/** What is known of an org's past. Snapshots and trails may come in any order, and trails may overlap. */
export interface Sources {
  readonly snapshots: readonly Snapshot[];
  readonly trails: readonly Trail[];
  /** Oldest first. */
  readonly git?: AsyncIterable<HistoryStep> | undefined;
}
