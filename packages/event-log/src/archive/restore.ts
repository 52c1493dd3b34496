import {
  type Instant,
  LedgerError,
  type Moment,
  type Point,
  type Position,
  quoted,
  resolvePoint,
} from '@permledger/domain';
import { CommitIndex } from '@permledger/domain/storage';
import { readPages } from '../chain/catch-up.ts';
import { claimedHash } from '../chain/line.ts';
import { linesOf, type Watching } from '../chain/walk.ts';
import type { EventLog, Head, Pages } from '../event-log.ts';
import { verifyHistory } from '../proof/verify.ts';
import { verifiedLines } from './export.ts';

/**
 * Stores a history that has been verified to end at `head` as a new org, all or nothing. It is verified once more on
 * its way in, since a file can change between two readings.
 */
export async function restoreHistory(
  log: EventLog,
  org: string,
  head: Head,
  pages: Pages,
  watching: Watching = {},
): Promise<void> {
  if ((await log.load(org, head, endingAt(head, verifiedLines(pages, watching)))) === 'conflict')
    throw notEmpty(log, org);
}

async function* endingAt(head: Head, pages: Pages): AsyncGenerator<readonly string[]> {
  let count = 0;
  let last = '';
  for await (const page of pages) {
    count += page.length;
    if (count > head.position) break;
    last = page.at(-1) ?? last;
    yield page;
  }
  if (count !== head.position || claimedHash(last) !== head.hash) {
    throw new LedgerError('INVALID_FILE', 'The source changed after it was verified.');
  }
}

function notEmpty(log: EventLog, org: string): LedgerError {
  return new LedgerError(
    'ORG_NOT_EMPTY',
    `The org ${quoted(org)} in ${log.location} has events, and none is ever replaced.`,
  );
}

/** An org's history up to a point, ready for `restoreHistory`. */
export interface Prefix {
  readonly moment: Moment;
  readonly head: Head;
  readonly pages: Pages;
}

/** Damage after the point is ignored, so this is how to rescue the valid part of a broken log. */
export async function historyUpTo(
  log: EventLog,
  org: string,
  point: Point,
  now: Instant,
  watching: Watching = {},
): Promise<Prefix> {
  const commits = new CommitIndex();
  const { fault } = await verifyHistory(linesOf(log, org), {
    ...watching,
    inspect: ({ tip }) => commits.add(tip.position, Date.parse(tip.time)),
  });
  if (fault !== undefined && !reachesPoint(commits, point, now)) {
    const detail = `${fault.detail} It is sound up to position ${commits.head}.`;
    throw new LedgerError('CHAIN_BROKEN', detail, { position: fault.position });
  }

  const moment = resolvePoint(commits, point, now);
  const { position } = moment;
  if (position === 0) throw new LedgerError('INVALID_POINT', `The org ${quoted(org)} had no events yet at that point.`);
  const [last = ''] = await log.readAt(org, [position]);
  return { moment, head: { position, hash: claimedHash(last) }, pages: readPages(log, org, 0, position) };
}

/** Whether these commits reach the requested point, so that reading can stop. */
function reachesPoint(commits: CommitIndex, point: Point, now: Instant): boolean {
  const position: Position | undefined = /^\d+$/.test(String(point)) ? Number(point) : undefined;
  return position === undefined ? resolvePoint(commits, point, now).position < commits.head : position <= commits.head;
}
