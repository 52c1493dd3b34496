export { reconcile, recordDifferences } from './reconcile.ts';
export { reconcileStep } from './step.ts';
