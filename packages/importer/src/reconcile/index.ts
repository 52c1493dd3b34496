export { reconcile } from './reconcile.ts';
export { reconcileStep } from './step.ts';
