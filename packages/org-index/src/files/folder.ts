import { randomUUID } from 'node:crypto';
import { rmSync, statSync } from 'node:fs';
import { mkdir, open, readdir, rename, rm, stat, statfs } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { DAY } from '@permledger/domain';

export const SNAPSHOT = 'snapshot';
export const TEMPORARY = '.tmp';

/** The index leaves this much of the disk to the log, which matters more. */
const SPARE_BYTES = 16 * 2 ** 20;
const HOUR = 3_600_000;

/** A reader sees the whole file or none, whenever the writer is killed, and whichever of two writers comes last. */
export async function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  const { bavail, bsize, blocks } = await statfs(dirname(path));
  if (blocks > 0 && bavail * bsize < bytes.length + SPARE_BYTES) throw new Error('The disk is nearly full.');
  const temporary = `${path}.${randomUUID()}${TEMPORARY}`;
  try {
    const file = await open(temporary, 'wx', 0o600);
    try {
      await file.writeFile(bytes);
      await file.datasync();
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

/** Undefined if there is no such file. */
export function sizeOf(path: string): number | undefined {
  try {
    return statSync(path).size;
  } catch {
    return undefined;
  }
}

/** A folder that cannot be changed is left as it is. */
export function remove(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 2 });
  } catch {
    // Whoever discards it also stops reading it.
  }
}

/**
 * Removes what killed processes left behind, and the indexes of other releases. Those get a day, so that two releases
 * can share a data folder during an upgrade.
 */
export async function tidy(folder: string): Promise<void> {
  await removeOlder(folder, HOUR, (path) => path.endsWith(TEMPORARY));
  await removeOlder(dirname(folder), DAY, (path) => path !== folder && /^[0-9a-f]{16}$|\.tmp$/.test(basename(path)));
}

async function removeOlder(folder: string, ageMs: number, test: (path: string) => boolean): Promise<void> {
  const names = await readdir(folder).catch(() => []);
  for (const path of names.map((name) => join(folder, name)).filter(test)) {
    const changedAt = await stat(path).then(
      ({ mtimeMs }) => mtimeMs,
      () => Infinity,
    );
    if (Date.now() - changedAt > ageMs) await rm(path, { recursive: true, force: true }).catch(() => {});
  }
}
