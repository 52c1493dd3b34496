export { reconcile, recordDifferences, type Recorded } from './reconcile.ts';
export { reconcileStep } from './step.ts';
export { importedNamesOf } from './imported-names.ts';
export { requireStepRights } from './step-guards.ts';
export { requireTurn, startSync, syncStatusOf } from './sync.ts';
