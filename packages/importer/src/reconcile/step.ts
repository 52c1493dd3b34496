import { LedgerError, normalizeId } from '@permledger/domain';
import { requireRight } from '@permledger/domain/access';
import { BackfillCompleted, type Draft, TrailRead } from '@permledger/domain/commits';
import { sourcesOf } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import type { ImportResult } from '../batch/result.ts';
import type { ImportStep } from '../batch/steps.ts';
import { recordDifferences } from './reconcile.ts';

function requireSameOrg({ state }: Draft, given: string | undefined): void {
  const known = sourcesOf(state).salesforceOrgId.current;
  if (given === undefined || known === undefined || (normalizeId(given) ?? given) === (normalizeId(known) ?? known))
    return;
  const detail = `This org follows the Salesforce org ${known}, not ${given}.`;
  throw new LedgerError('OTHER_SALESFORCE_ORG', detail, { salesforceOrgId: known });
}

/** Records one step of a backfill or a sync: its batch, and what it says of how much is known. */
export function* reconcileStep(draft: Draft, step: ImportStep): Steps<ImportResult> {
  // A step can change anything, and can claim that the past is known.
  for (const right of ['ManageUsers', 'ManageProfilesPermissionsets', 'AssignPermissionSets'] as const) {
    requireRight(draft, right);
  }
  requireSameOrg(draft, step.observed?.salesforceOrgId);
  const { recorded, warnings } = yield* recordDifferences(draft, step);
  if (step.trailRead) draft.record(TrailRead, step.trailRead);
  if (step.endsBackfill && draft.state.acceptsPastDates) draft.record(BackfillCompleted, {});
  return { recorded, warnings };
}
