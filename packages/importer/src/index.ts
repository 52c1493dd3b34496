export { readCommandFile } from './commands/command-file.ts';
export { readBounded } from './files/disk.ts';
export { readGitHistory, type HistoryStep } from './sources/git/history.ts';
export { readPaths, type ReadOptions } from './read-paths.ts';
