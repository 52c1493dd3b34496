// What keeps an org's past outside memory: the forms of segments and snapshots, which say nothing of files.
export * from './state/archive/cells.ts';
export * from './state/archive/hash-tables.ts';
export * from './state/archive/table.ts';
export { CommitIndex } from './state/commit-index.ts';
export type { Snapshot, SnapshotData } from './state/snapshot/snapshot.ts';
