export { instantOfAsOf } from './backfill/dated-names.ts';
export { type FindOptions, findSources } from './backfill/find-sources.ts';
export type { Ledger } from './backfill/ledger.ts';
export { backfill, type BackfillReport, catchUp, type RecordingOptions } from './backfill/record.ts';
export type { Snapshot, Sources } from './backfill/sources.ts';
export { readPolicyFile } from './commands/policy-file.ts';
export { readCommandFile } from './commands/command-file.ts';
export { readBounded } from './files/disk.ts';
export {
  type GitHistory,
  type HistoryOptions,
  type HistoryStep,
  openGitHistory,
  readGitDiff,
} from './sources/git/history.ts';
export { readPaths, type ReadOptions } from './read-paths.ts';
export { squash } from './sources/git/squash.ts';
export type { Trail, TrailRow } from './sources/trail/trail.ts';
export { forkPoint } from './sources/git/repository.ts';
export { keepLevel } from './sources/salesforce/schedule.ts';
export { signInFrom } from './sources/salesforce/sign-in.ts';
export { Sync, type SyncReport } from './sources/salesforce/sync.ts';
