import { BackfillCompleted, type Draft, TrailRead } from '@permledger/domain/commits';
import type { Steps } from '@permledger/scheduler';
import type { ImportStep } from '../batch/steps.ts';
import { type Recorded, recordDifferences } from './reconcile.ts';
import { requireSameOrg, requireStepRights } from './step-guards.ts';

/** Records one step of a backfill or a sync: its batch, and what it says of how much is known. */
export function* reconcileStep(draft: Draft, step: ImportStep): Steps<Recorded> {
  requireStepRights(draft);
  requireSameOrg(draft, step.observed?.salesforceOrgId);
  const { recorded, warnings, groupDifferences } = yield* recordDifferences(draft, step, { isStep: true });
  if (step.trailRead) draft.record(TrailRead, step.trailRead);
  if (step.endsBackfill && draft.state.acceptsPastDates) draft.record(BackfillCompleted, {});
  return { recorded, warnings, groupDifferences };
}
