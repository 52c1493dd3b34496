import type { EventLog } from '@permledger/event-log';
import type { Settings } from '../../frame/settings.ts';
import type { OrgSummary } from '../store/shared.ts';

/** A problem keeps the ledger from working, or from being right. A warning may become one. */
export type Diagnosis =
  | { readonly status: 'ok'; readonly detail: string }
  | { readonly status: 'warning' | 'problem'; readonly detail: string; readonly remedy: string };

/** The ledger that is examined. */
export interface Subject {
  readonly settings: Settings;
  readonly log: EventLog;
  readonly orgs: readonly OrgSummary[];
}

/** Changes nothing, and reads no whole history. An error that it throws is reported as a problem. */
export type Check = (subject: Subject) => AsyncIterable<Diagnosis> | Iterable<Diagnosis>;
