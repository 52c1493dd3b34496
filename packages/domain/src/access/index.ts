// Who may do what at one moment, and why.
export * from '../coverage/notes.ts';
export { lacksFile } from '../coverage/set-files.ts';
export * from '../coverage/stretches.ts';
export * from '../rights/rights.ts';
export * from './check.ts';
export * from './effective.ts';
export * from './evaluator.ts';
export * from './explain.ts';
export * from './leaders.ts';
export * from './muting.ts';
export * from './note.ts';
export * from './notes.ts';
export * from './spans.ts';
export { ledgerRightIn, requirePreviewDelegated } from '../features/delegation/limits.ts';
