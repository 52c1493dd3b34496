import { FACT_KINDS, type FactKind, KEY_PREFIX, type ObservationSource, withSuffix } from '@permledger/domain';
import { OrgObserved, type Recording, SalesforceIdsLinked, TrailRead } from '@permledger/domain/commits';
import { isImportedUser } from '@permledger/domain/org';
import type { Calendar } from './story.ts';

// What the ledger was shown of the made-up org: nothing at first, then three exports, and then the audit trail up to
// last night's sync. So the timeline has a stretch that is unknown, one seen only in snapshots, and one reconstructed.

/** A commit that records a snapshot. */
export interface ObservationStep {
  readonly daysAgo: number;
  readonly at: string;
  readonly reason: string;
  readonly source: ObservationSource;
  readonly trail?: { readonly from: string; readonly rows: number };
}

const ROWS: Readonly<Record<FactKind, number>> = {
  users: 7,
  assignments: 15,
  groups: 6,
  userPermissions: 14,
  objectPermissions: 13,
  fieldPermissions: 5,
  tabSettings: 1,
  entityAccess: 3,
};

export function observations(on: Calendar): readonly ObservationStep[] {
  const exported = (daysAgo: number): ObservationStep => {
    return { daysAgo, at: '18:00', reason: 'Export kept by the administrators', source: 'export' };
  };
  const trail = { from: on(182, '18:00'), rows: 31 };
  return [
    ...[206, 194, 182].map(exported),
    { daysAgo: 1, at: '23:00', reason: 'Nightly sync', source: 'salesforce', trail },
  ];
}

/** The administrator is the ledger's own account. Every other user is also a user of the Salesforce org. */
export function recordObservation(recording: Recording, { source, trail }: ObservationStep, to: string): void {
  const { state } = recording;
  if (trail) recording.record(TrailRead, { ...trail, to, notUnderstood: 0 });
  recording.record(OrgObserved, { source, covers: FACT_KINDS.map((kind) => ({ kind, rows: ROWS[kind] })), inputs: [] });
  const links = state.users.all
    .slice(1)
    .filter((user) => !isImportedUser(state, user))
    .map(({ id, index }) => ({
      id,
      salesforceId: withSuffix(`${KEY_PREFIX.user}Sample${String(index).padStart(6, '0')}`),
    }));
  if (links.length > 0) recording.record(SalesforceIdsLinked, { links });
}
