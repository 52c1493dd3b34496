import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { LedgerError } from '@permledger/domain';
import { fileError } from './file-error.ts';

const CAUSES: ReadonlyMap<unknown, string> = new Map([
  ['ENOENT', 'there is no such file or folder.'],
  ['EACCES', 'you may not read it.'],
  ['EISDIR', 'this is a folder, and a file is needed.'],
]);

/** Runs a file system call, and turns its failure into a refusal that names the path. */
export async function onDisk<T>(path: string, call: (path: string) => Promise<T>): Promise<T> {
  try {
    return await call(path);
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error && 'code' in error)) throw error;
    throw fileError(path, undefined, CAUSES.get(error.code) ?? `it cannot be read (${error.message}).`);
  }
}

export function isSkippedFolder(name: string): boolean {
  return name === 'node_modules' || name.startsWith('.');
}

/** Every wanted file under a folder. Links are followed, and each folder is entered once. */
export async function listFiles(root: string, wanted: (name: string) => boolean): Promise<string[]> {
  const files: string[] = [];
  const entered = new Set<string>();
  const links: string[] = [];

  async function enter(folder: string): Promise<void> {
    const real = await onDisk(folder, (path) => realpath(path));
    if (entered.has(real)) return;
    entered.add(real);
    for (const entry of await onDisk(folder, (path) => readdir(path, { withFileTypes: true }))) {
      const path = join(folder, entry.name);
      const target = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry;
      if (target?.isDirectory()) {
        if (isSkippedFolder(entry.name)) continue;
        // Links wait their turn, so that a folder is found under its real path when it has one.
        if (entry.isSymbolicLink()) links.push(path);
        else await enter(path);
      } else if (wanted(entry.name) && (target?.isFile() ?? true)) {
        // A dangling link stays in the list: reading it fails loudly, where a mirror would take it for a deletion.
        files.push(path);
      }
    }
  }

  await enter(root);
  for (const link of links) await enter(link);
  return files;
}

export function checkSize(file: string, size: number, limit: number): void {
  if (size <= limit) return;
  const detail = `${file} has ${size} bytes, and such a file may have ${limit}.`;
  throw new LedgerError('TOO_LARGE', detail, { file, limit });
}

/** The bytes of a file, which is refused unread if it is larger than `limit`. */
export async function readBounded(file: string, limit: number): Promise<Buffer> {
  checkSize(file, (await onDisk(file, (path) => stat(path))).size, limit);
  return onDisk(file, (path) => readFile(path));
}
