import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, type Position } from '@permledger/domain';
import type { EventLog } from '@permledger/event-log';
import { SNAPSHOT, sizeOf } from './files/folder.ts';
import { formatFolderIn } from './files/org-files.ts';
import { DamagedFile, decodeFile } from './files/pages.ts';
import { holdsTip, readSnapshot } from './files/snapshot-file.ts';

export type IndexReport =
  | { readonly status: 'missing' | 'other-release' | 'other-history' }
  | { readonly status: 'damaged'; readonly detail: string }
  | { readonly status: 'sound'; readonly position: Position; readonly bytes: number };

/** Reads every page of an org's index, and looks for its tip in the log. It changes nothing. */
export async function checkIndex(indexFolder: string, log: EventLog, org: string): Promise<IndexReport> {
  const orgFolder = join(indexFolder, org);
  const folder = formatFolderIn(orgFolder);
  try {
    const saved = await readSnapshot(folder);
    if (!saved) {
      const others = await readdir(orgFolder).catch(() => []);
      return { status: others.some((name) => sizeOf(join(orgFolder, name, SNAPSHOT))) ? 'other-release' : 'missing' };
    }
    const { tip, segments } = saved.data;
    if (!(await holdsTip(log, org, tip))) return { status: 'other-history' };
    let bytes = sizeOf(join(folder, SNAPSHOT)) ?? 0;
    for (const segment of segments) {
      const stored = await readFile(join(folder, segment.name)).catch((error: unknown) => {
        throw new DamagedFile(messageOf(error));
      });
      decodeFile(segment.name, stored);
      bytes += segment.bytes;
    }
    return { status: 'sound', position: tip.position, bytes };
  } catch (error) {
    if (error instanceof DamagedFile) return { status: 'damaged', detail: error.message };
    throw error;
  }
}
