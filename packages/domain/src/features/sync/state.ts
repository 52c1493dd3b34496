import type { History } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import { defineSlice } from '../../org/slice.ts';
import type { Instant } from '../../time/moment.ts';

export interface SyncRun {
  /** It read the audit trail between these two. */
  readonly readFrom: Instant;
  readonly readTo: Instant;
  /** It read everything else too. */
  readonly isFull: boolean;
  readonly apiCalls: number;
}

/** What the org knows of the syncs that keep it level with a live Salesforce org. */
export interface Syncs {
  readonly runs: History<SyncRun>;
  /** Set once imported sets have stopped giving the rights that change the ledger. */
  readonly rightsWithheld: History<true>;
}

const SYNCS = defineSlice<Syncs>('syncs', (make) => ({ runs: make.newHistory(), rightsWithheld: make.newHistory() }));

export function syncsOf(state: OrgReader): Syncs {
  return state.slice(SYNCS);
}
