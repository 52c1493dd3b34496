export * from './decide.ts';
export * from './draft.ts';
export * from './record/assignments.ts';
export * from './record/definitions.ts';
export * from './record/sets.ts';
export type { Changes } from './record/support.ts';
export * from './record/users.ts';
export { issueToken } from './rules/tokens.ts';
export * from './schemas/index.ts';
