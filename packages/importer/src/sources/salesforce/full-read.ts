import { type Instant, LedgerError } from '@permledger/domain';
import { readSentence } from '../trail/sentences.ts';
import type { Trail, TrailRow } from '../trail/trail.ts';
import type { Connection } from './connection.ts';
import { Describer } from './describe.ts';
import { readTrail } from './live-trail.ts';
import { requireFullView } from './org-access.ts';
import { OrgRead } from './org-read.ts';
import { nameProfiles } from './profile-names.ts';

/** Everything in an org, and its trail up to the same instant. */
export interface FullRead extends Pick<OrgRead, 'tables' | 'warnings' | 'unknown' | 'calculatedGroups'> {
  /** The tables have every change before `from`, and none after `to`. They have each record that existed at `to`. */
  readonly from: Instant;
  readonly to: Instant;
  readonly trail: Trail;
}

export interface FullReadOptions {
  readonly trailFrom: Instant;
  /** By id, the profiles' names that earlier reads have learned. */
  readonly profileNames: Map<string, string>;
  readonly onProgress: (object: string, rows: number) => void;
}

const TOP_UPS = 5;

function createsRecord({ text }: TrailRow): boolean {
  return readSentence(text).some(({ type }) => type === 'userCreated' || type === 'setCreated');
}

/** Reads the whole org, or throws. The trail comes last, since its rows settle what changed while the rest was read. */
export async function readInFull(connection: Connection, options: FullReadOptions): Promise<FullRead> {
  const from = connection.orgTime;
  const describer = new Describer(connection);
  const read = new OrgRead(connection, describer, options.onProgress);
  await requireFullView(connection, describer);
  await read.readAll();

  let trail: Trail | undefined;
  for (let round = 0; ; round++) {
    if (!connection.isLedger) await nameProfiles(connection, read.tables, options.profileNames);
    // A right that was lost on the way would have hidden rows without an error.
    await requireFullView(connection, describer);
    // Until this second is over, the org can still add rows to it.
    const to = connection.orgTime + 999;
    await connection.sleep(1000);
    const piece = await readTrail(connection, trail ? trail.to + 1 : Math.min(options.trailFrom, from), to);
    trail = trail ? { from: trail.from, to, rows: [...trail.rows, ...piece.rows] } : piece;

    const hasNewRecords = piece.rows.some((row) => row.time >= from && createsRecord(row));
    if (!read.lacksParents && (!hasNewRecords || round === TOP_UPS)) {
      const { tables, warnings, unknown, calculatedGroups } = read;
      return { from, to, trail, tables, warnings, unknown, calculatedGroups };
    }
    if (round === TOP_UPS) {
      throw new LedgerError('INCOMPLETE_READ', 'Users and sets were made faster than the read could follow them.');
    }
    await read.topUp(from);
  }
}
