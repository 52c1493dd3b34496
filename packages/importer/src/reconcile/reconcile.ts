import { type DomainEvent, eventsOf, LedgerError, sentenceOf } from '@permledger/domain';
import { type LedgerRight, requireRight } from '@permledger/domain/access';
import { type Draft, HistoryImported, OrgObserved } from '@permledger/domain/commits';
import { type PermissionSet, sourcesOf } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import type { ImportBatch, ImportRequest } from '../batch/batch.ts';
import { type ImportResult, RecordedSums } from '../batch/result.ts';
import type { ImportStepsResult, StepContent } from '../batch/steps.ts';
import { SET_OBJECTS, type TableObject, tablesOf } from '../batch/tables.ts';
import { compareAggregates } from './aggregates.ts';
import { applyPlans } from './apply-plans.ts';
import { ChangePlans } from './changes.ts';
import { dropStandIns, labelProfiles, renameSets } from './identity/renames.ts';
import { Importing } from './importing.ts';
import { planMetadata } from './metadata.ts';
import { removeMissingRows, removeWhatIsGone } from './mirror.ts';
import { observationOf, recordSetFiles } from './observation.ts';
import { gainedRights, revocationsOf } from './outcome.ts';
import { recordSchema } from './schema.ts';
import { requireStepRights } from './step-guards.ts';
import { takeImpliedRows } from './tables/permissions.ts';
import { TablePlans } from './tables/table-plans.ts';

/** All other tables tell what sets hold, and need the right to manage those. */
const RIGHT_FOR_TABLE: Partial<Record<TableObject, LedgerRight>> = {
  User: 'ManageUsers',
  UserLogin: 'ManageUsers',
  UserLicense: 'ManageUsers',
  PermissionSetLicense: 'ManageUsers',
  PermissionSetAssignment: 'AssignPermissionSets',
  PermissionSetLicenseAssign: 'AssignPermissionSets',
};

/** The rights that the same changes would need as commands. Even an import that changes nothing tells what is there. */
function requireRights(draft: Draft, { metadata, tables = [], git, matches = [], snapshot }: ImportBatch): void {
  if (snapshot) requireStepRights(draft);
  if (metadata || git || matches.length > 0 || tables.length === 0) requireRight(draft, 'ManageProfilesPermissionsets');
  for (const { object } of tables) requireRight(draft, RIGHT_FOR_TABLE[object] ?? 'ManageProfilesPermissionsets');
}

/** Rows can reach further than their own object: an assignment may change a profile, and a user bring a new one. */
function requireFurtherRights(draft: Draft, events: readonly DomainEvent[]): void {
  const types = new Set(events.map(({ type }) => type));
  if (types.has('UserProfileChanged')) requireRight(draft, 'ManageUsers');
  if (types.has('ProfileCreated')) requireRight(draft, 'ManageProfilesPermissionsets');
}

function itemsOf({ data }: DomainEvent): number {
  if ('permissions' in data) return data.permissions.length;
  if ('settings' in data) return data.settings.length;
  return 'links' in data ? data.links.length : 1;
}

function summarise(events: readonly DomainEvent[]): ImportResult['recorded'] {
  const sums = new RecordedSums();
  sums.merge(events.map((event) => ({ type: event.type, events: 1, items: itemsOf(event) })));
  return sums.list();
}

function differenceOf(event: DomainEvent): NonNullable<ImportResult['differences']>[number] {
  const { type, data } = event;
  return {
    type,
    sentence: sentenceOf(event),
    permissions: 'setId' in data && 'permissions' in data ? data.permissions : undefined,
  };
}

export type Recorded = Pick<ImportStepsResult, 'recorded' | 'warnings' | 'groupDifferences'>;

/**
 * Records the differences between the batch and the org. Commands enforce the rules; imports record the facts, and
 * warn where a fact breaks a rule.
 */
export function* recordDifferences(
  draft: Draft,
  batch: StepContent,
  { isStep = false }: { isStep?: boolean } = {},
): Steps<Recorded & { events: readonly DomainEvent[] }> {
  const { state } = draft;
  const { metadata, tables = [], changes = [], git } = batch;
  draft.isImport = true;
  if (git && git.after !== (sourcesOf(state).gitCommit.current ?? null)) {
    throw new LedgerError('HISTORY_DIVERGED', 'Another import of git history has written to this org meanwhile.');
  }

  const first = draft.events.length;
  const importing = new Importing(draft, batch, isStep);
  const rows = new TablePlans(importing, tables);
  const changed = new ChangePlans(importing, rows, changes);
  const listedSets = tablesOf(tables, ...SET_OBJECTS).flatMap((table) => table.rows.map(({ set }) => set));
  if (listedSets.length > 0) yield* renameSets(importing, listedSets, metadata);
  const defined = metadata && (yield* planMetadata(importing, metadata));
  yield* changed.createSets();
  yield* rows.take();
  yield* changed.take();
  yield* rows.apply();
  if (importing.mirror && defined) yield* removeWhatIsGone(importing, defined);
  removeMissingRows(importing, importing.snapshot && rows.has('MutingPermissionSet'));
  yield* takeImpliedRows(importing);
  yield* applyPlans(importing);
  dropStandIns(importing);
  labelProfiles(importing);
  importing.removals.check(draft, batch, importing.warnings);
  yield* recordSchema(importing, metadata?.schema);
  yield* importing.ids.record();
  if (git) draft.record(HistoryImported, { gitCommit: git.commit, complete: git.complete });

  const events = eventsOf(draft).slice(first);
  const isFiled = (set: PermissionSet): boolean => defined?.has(set) || importing.filed.has(set);
  if (importing.plans.size > 0) recordSetFiles(draft, isFiled, events.length > 0 || batch.observed !== undefined);
  const observed = observationOf(state, batch, { source: 'export', ...batch.observed, mirrored: importing.mirror });
  if (batch.observed || (events.length > 0 && observed.covers.length > 0)) draft.record(OrgObserved, observed);
  const groupDifferences = batch.calculatedGroups
    ? yield* compareAggregates(importing, tables, batch.calculatedGroups)
    : [];
  return { events, recorded: summarise(events), warnings: importing.warnings.list(), groupDifferences };
}

/** Like `recordDifferences`, for one import: it checks the actor's rights, and says whom the import affects. */
export function* reconcile(draft: Draft, batch: StepContent & Pick<ImportRequest, 'dryRun'>): Steps<ImportResult> {
  requireRights(draft, batch);
  const { events, recorded, warnings } = yield* recordDifferences(draft, batch);
  requireFurtherRights(draft, events);
  const differences = batch.dryRun ? events.map(differenceOf) : undefined;
  const people = { revoked: revocationsOf(events), gainedRights: yield* gainedRights(draft, events) };
  return { recorded, differences, ...people, warnings };
}
