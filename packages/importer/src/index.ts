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
export type { SalesforceRecord } from './sources/exports/flat-record.ts';
export { tablesOfRecords, type RecordOptions } from './sources/exports/records.ts';
export { squash } from './sources/git/squash.ts';
