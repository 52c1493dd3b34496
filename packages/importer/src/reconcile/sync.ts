import { DAY, FACT_KINDS, formatInstant, type Instant, LedgerError } from '@permledger/domain';
import { type Draft, ImportedRightsWithheld, SyncStarted } from '@permledger/domain/commits';
import { followsSource, lastFullRead, occurredAt, type OrgReader, sourcesOf, syncsOf } from '@permledger/domain/org';
import type { SyncStart, SyncStatus } from '../batch/sync.ts';
import { requireSameOrg, requireStepRights } from './step-guards.ts';

// Syncs take turns without a lock, which one that is killed would keep. Each records that it has started, and from then
// on the steps of any earlier one are refused. So an older read can never be recorded over a newer one.

function lastReadTo(state: OrgReader): Instant | undefined {
  return syncsOf(state).runs.current?.readTo;
}

function superseded(state: OrgReader): LedgerError {
  const readTo = lastReadTo(state);
  const detail =
    readTo === undefined ? 'No sync has started.' : `The last sync has read up to ${formatInstant(readTo)}.`;
  return new LedgerError('SYNC_SUPERSEDED', detail);
}

export function startSync(draft: Draft, start: SyncStart): void {
  const { state } = draft;
  const { salesforceOrgId, readFrom, readTo, isFull, apiCalls, follows } = start;
  requireStepRights(draft);
  requireSameOrg(draft, salesforceOrgId);
  const last = lastReadTo(state);
  if (last !== (follows === null ? undefined : Date.parse(follows)) || Date.parse(readTo) <= (last ?? -Infinity)) {
    throw superseded(state);
  }
  // In an org that has had imports, people may work with the rights that those gave them.
  if (!followsSource(state) && !syncsOf(state).rightsWithheld.current) draft.record(ImportedRightsWithheld, {});
  draft.record(SyncStarted, { salesforceOrgId, readFrom, readTo, isFull, apiCalls });
}

/** Refuses a step of any sync but the one that started last. */
export function requireTurn(draft: Draft, readTo: string): void {
  const { state } = draft;
  requireStepRights(draft);
  if (lastReadTo(state) !== Date.parse(readTo)) throw superseded(state);
}

function apiCallsSince(state: OrgReader, since: Instant): number {
  const { runs } = syncsOf(state);
  let calls = 0;
  for (let position = runs.since(state.position); position !== undefined; position = runs.since(position - 1)) {
    const { readTo = since, apiCalls = 0 } = runs.at(position) ?? {};
    if (readTo <= since) break;
    calls += apiCalls;
  }
  return calls;
}

/** What the next sync goes on from. It is all in the log, so a sync keeps no state of its own. */
export function syncStatusOf(state: OrgReader, now: Instant): SyncStatus {
  const { salesforceOrgId, snapshots, trail } = sourcesOf(state);
  const { first, current: last } = syncsOf(state).runs;
  const text = (instant = -Infinity): string | undefined => (instant > -Infinity ? formatInstant(instant) : undefined);
  const snapshotTimes = FACT_KINDS.map((kind) => snapshots[kind]).flatMap(({ current, changedAt }) =>
    current ? occurredAt(state, changedAt) : [],
  );
  return {
    salesforceOrgId: salesforceOrgId.current,
    followsSource: followsSource(state),
    isMadeBySync: syncsOf(state).rightsWithheld.current === true,
    acceptsPastDates: state.acceptsPastDates,
    knownTo: text(Math.max(trail.current?.to ?? -Infinity, ...snapshotTimes)),
    firstReadFrom: text(first?.readFrom),
    lastSync: last && {
      readFrom: formatInstant(last.readFrom),
      readTo: formatInstant(last.readTo),
      isFull: last.isFull,
    },
    lastFullRead: text(lastFullRead(state)),
    apiCalls: apiCallsSince(state, now - DAY),
  };
}
