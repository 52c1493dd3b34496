// How access changed over a period, and the access review.
export * from './access-change.ts';
export * from './cause.ts';
export * from './diff.ts';
export * from './periods.ts';
export * from './review.ts';
export * from './turning-points.ts';
export * from './users-in-order.ts';
export * from '../features/policies/state.ts';
export * from '../features/policies/in-force.ts';
export * from '../features/policies/violations.ts';
export * from '../features/policies/violation-periods.ts';
export * from '../features/policies/new-violations.ts';
export * from '../feed/commit-changes.ts';
export * from '../feed/dangerous.ts';
export * from '../feed/reach.ts';
export { tokenFindings } from '../features/tokens/review.ts';
export * from '../feed/impact.ts';
export { previewNotes } from '../feed/preview-notes.ts';
