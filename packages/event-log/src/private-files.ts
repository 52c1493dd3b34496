import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { codeOf } from './failures.ts';

export const OWNER_ONLY_FILE = 0o600;

/** Creates the folder and its missing parents for their owner alone. A folder that exists keeps its mode. */
export function makePrivateFolder(path: string): void {
  mkdirSync(path, { recursive: true, mode: 0o700 });
}

/** Creates an empty owner-only file unless it exists. SQLite gives a database's side files the same mode. */
export function makePrivateFile(path: string): void {
  makePrivateFolder(dirname(path));
  try {
    // Never opens an existing file: closing it would drop the POSIX locks that SQLite holds on it in this process.
    closeSync(openSync(path, 'wx', OWNER_ONLY_FILE));
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
  }
}
