import type { OrgReader } from '../../org/reader.ts';
import type { Instant } from '../../time/moment.ts';
import { sourcesOf } from '../sources/state.ts';
import { syncsOf } from './state.ts';

/** How far the ledger is behind the Salesforce org that it follows. */
export interface Staleness {
  /** Since the end of the audit trail that has been recorded. */
  readonly ageMs: number;
  /** Since the last full read, which alone shows the changes that the trail does not explain. */
  readonly fullReadAgeMs: number;
}

/** The end of the last full read that has been recorded. */
export function lastFullRead(state: OrgReader): Instant | undefined {
  const { users } = sourcesOf(state).snapshots;
  for (let position = users.since(state.position); position !== undefined; position = users.since(position - 1)) {
    if (users.at(position)?.source === 'salesforce') return syncsOf(state).runs.at(position)?.readTo;
  }
  return undefined;
}

/** Undefined for an org that no sync has written to. A first run that has not finished counts from the end of its read. */
export function stalenessOf(state: OrgReader, now: Instant): Staleness | undefined {
  const { first } = syncsOf(state).runs;
  if (!first) return undefined;
  const fullRead = lastFullRead(state) ?? first.readTo;
  const readTo = Math.max(fullRead, sourcesOf(state).trail.current?.to ?? -Infinity);
  return { ageMs: Math.max(0, now - readTo), fullReadAgeMs: Math.max(0, now - fullRead) };
}
