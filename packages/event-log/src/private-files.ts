import { chmodSync, closeSync, mkdirSync, openSync, readdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { codeOf } from './failures.ts';

export const OWNER_ONLY_FILE = 0o600;

const OWNER_ONLY_FOLDER = 0o700;
const STICKY = 0o1000;

/** Restricts a new or empty folder to its owner. A folder that is shared or has content keeps its mode. */
export function makePrivateFolder(path: string): void {
  mkdirSync(path, { recursive: true, mode: OWNER_ONLY_FOLDER });
  const { uid, mode } = statSync(path);
  const isOursAndOpen = uid === process.getuid?.() && (mode & STICKY) === 0 && (mode & 0o077) !== 0;
  if (isOursAndOpen && readdirSync(path).length === 0) chmodSync(path, OWNER_ONLY_FOLDER);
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
