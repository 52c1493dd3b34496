import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { LedgerError } from '@permledger/domain';
import { fileError } from './file-error.ts';

const CAUSES: ReadonlyMap<unknown, string> = new Map([
  ['ENOENT', 'there is no such file or folder.'],
  ['EACCES', 'you may not read it.'],
  ['EISDIR', 'this is a folder, and a file is needed.'],
]);

/** Runs a file system call, and turns its failure into a refusal that names the path. */
export function onDisk<T>(path: string, call: (path: string) => T): T {
  try {
    return call(path);
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error && 'code' in error)) throw error;
    throw fileError(path, undefined, CAUSES.get(error.code) ?? `it cannot be read (${error.message}).`);
  }
}

export function slashed(path: string): string {
  return path.replaceAll(sep, '/');
}

/** A path as messages show it: from the working directory, if it lies there. */
export function shown(path: string): string {
  const short = relative('.', path);
  return short.startsWith('..') ? path : short;
}

export function isSkippedFolder(name: string): boolean {
  return name === 'node_modules' || name.startsWith('.');
}

/** Every wanted file under a folder. Links are followed, and each folder is entered once. */
export function listFiles(root: string, wanted: (name: string, path: string) => boolean): string[] {
  const files: string[] = [];
  const entered = new Set<string>();
  const links: string[] = [];

  function enter(folder: string): void {
    const real = onDisk(folder, (path) => realpathSync(path));
    if (entered.has(real)) return;
    entered.add(real);
    for (const entry of onDisk(folder, (path) => readdirSync(path, { withFileTypes: true }))) {
      const path = join(folder, entry.name);
      const target = !entry.isSymbolicLink() ? entry : existsSync(path) ? statSync(path) : undefined;
      if (target?.isDirectory()) {
        if (isSkippedFolder(entry.name)) continue;
        // Links wait their turn, so that a folder is found under its real path when it has one.
        if (entry.isSymbolicLink()) links.push(path);
        else enter(path);
      } else if (wanted(entry.name, path) && (target?.isFile() ?? true)) {
        // A dangling link stays in the list: reading it fails loudly, where a mirror would take it for a deletion.
        files.push(path);
      }
    }
  }

  enter(root);
  for (const link of links) enter(link);
  return files;
}

export function checkSize(file: string, size: number, limit: number): void {
  if (size <= limit) return;
  const detail = `${file} is larger than the ${limit} bytes that such a file may have.`;
  throw new LedgerError('TOO_LARGE', detail, { file, limit });
}

/** The first `most` bytes of a file, or all if it has fewer. */
export function readStart(file: string, most: number): Buffer {
  return onDisk(file, (path) => {
    const descriptor = openSync(path, 'r');
    try {
      const bytes = Buffer.allocUnsafe(most);
      let size = 0;
      for (let got = 1; got > 0 && size < most; size += got) got = readSync(descriptor, bytes, size, most - size, null);
      return bytes.subarray(0, size);
    } finally {
      closeSync(descriptor);
    }
  });
}

/** The bytes of a file, which is refused unread if it is larger than `limit`. */
export function readBounded(file: string, limit: number): Buffer {
  const stats = onDisk(file, (path) => statSync(path));
  checkSize(file, stats.size, limit);
  if (stats.isFile()) return onDisk(file, (path) => readFileSync(path));
  // A pipe has no size to ask for, and may never end.
  const bytes = readStart(file, limit + 1);
  checkSize(file, bytes.length, limit);
  return bytes;
}
