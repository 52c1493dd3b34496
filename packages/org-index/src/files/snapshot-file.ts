import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Sections, SnapshotData } from '@permledger/domain/storage';
import { type EventLog, isBreak, readEvents, type Tip } from '@permledger/event-log';
import type { SavedKeys } from '../history/history-index.ts';
import { SNAPSHOT, sizeOf } from './folder.ts';
import { DamagedFile, decodeFile } from './pages.ts';
import type { SegmentEntry } from './segment-file.ts';

/** A model as it was in memory, and the segments that hold its older past. */
export interface SavedModel {
  readonly data: {
    readonly tip: Tip;
    readonly segments: readonly SegmentEntry[];
    readonly state: SnapshotData;
    readonly historyKeys: SavedKeys;
  };
  readonly sections: Sections;
}

/** Undefined if there is none. Throws `DamagedFile` if it is damaged, or one of its segments is missing or cut short. */
export async function readSnapshot(folder: string): Promise<SavedModel | undefined> {
  const bytes = await readFile(join(folder, SNAPSHOT)).catch(() => undefined);
  if (bytes === undefined) return undefined;
  const saved: SavedModel = decodeFile(SNAPSHOT, bytes);
  const missing = missingSegment(folder, saved.data.segments);
  if (missing) throw new DamagedFile(`${missing.name} is missing or cut short`);
  return saved;
}

export function missingSegment(folder: string, segments: readonly SegmentEntry[]): SegmentEntry | undefined {
  return segments.find(({ name, bytes }) => sizeOf(join(folder, name)) !== bytes);
}

/** The hash of an event covers all before it, so a log that holds the tip holds the history that led to it. */
export async function holdsTip(log: EventLog, org: string, tip: Tip): Promise<boolean> {
  if ((await log.head(org)).position < tip.position) return false;
  try {
    const [event] = await readEvents(log, org, [tip.position]);
    return event?.hash === tip.hash;
  } catch (error) {
    if (isBreak(error)) return false;
    throw error;
  }
}
