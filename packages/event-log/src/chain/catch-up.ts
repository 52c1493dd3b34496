import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { LedgerError, type LedgerEvent, type Position } from '@permledger/domain';
import type { EventLog } from '../event-log.ts';
import { missingAt } from '../failures.ts';
import type { Commit, Tip } from './commit.ts';
import { decodeLine } from './decode.ts';
import { claimedHash, claimedPreviousHash } from './line.ts';
import { ChainVerifier } from './verifier.ts';

/** A page of this size takes its handler one or two milliseconds. */
const LINES_PER_PAGE = 256;

/**
 * Hands every commit after `from` to `apply`, whole, verified and in order, up to the head as it was when the call
 * began, and returns the new tip. Other work runs between pages. It can fail after some commits, so keep `commit.tip`
 * as each is applied.
 *
 * - `LOG_DIVERGED`: the log does not contain `from` (it is another history, or an older backup). Discard what was
 *   built from it, and catch up from `EMPTY_TIP`.
 * - `CHAIN_BROKEN` and `UNSUPPORTED_FORMAT`: nothing may be served.
 */
export async function catchUp(
  log: EventLog,
  org: string,
  from: Tip,
  apply: (commit: Commit) => void | Promise<void>,
): Promise<Tip> {
  const head = await log.head(org);
  if (head.position <= from.position) {
    if (head.position < from.position || head.hash !== from.hash) throw diverged(org, from);
    return from;
  }

  const verifier = new ChainVerifier(from);
  for await (const page of readPages(log, org, from.position, head.position)) {
    if (verifier.position === from.position && (await hasDiverged(log, org, from, page))) throw diverged(org, from);
    for (const line of page) {
      const commit = verifier.add(line);
      const applying = commit && apply(commit);
      if (applying instanceof Promise) await applying;
    }
  }
  return verifier.finish();
}

/** The unverified lines after `after` and up to `through`, with a turn for other work between pages. */
export async function* readPages(
  log: EventLog,
  org: string,
  after: Position,
  through: Position,
): AsyncGenerator<string[]> {
  for (let position = after; position < through;) {
    if (position > after) await yieldToEventLoop();
    const page = await log.read(org, position, Math.min(LINES_PER_PAGE, through - position));
    if (page.length === 0) throw missingAt(position + 1);
    position += page.length;
    yield page;
  }
}

/** Single events, each checked against its own hash and position: for pages of history. */
export async function readEvents(log: EventLog, org: string, positions: readonly Position[]): Promise<LedgerEvent[]> {
  const lines = await log.readAt(org, positions);
  return positions.map((position, index) => decodeLine(lines[index] ?? '', position));
}

/** A first line that does not link to `from` means divergence if `from` is gone too, and damage if it is still there. */
async function hasDiverged(log: EventLog, org: string, from: Tip, [first = '']: readonly string[]): Promise<boolean> {
  if (from.position === 0 || claimedPreviousHash(first) === from.hash) return false;
  const [line = ''] = await log.readAt(org, [from.position]);
  return claimedHash(line) !== from.hash;
}

function diverged(org: string, { position }: Tip): LedgerError {
  const detail = `The log of org "${org}" no longer holds the event that was read at position ${position}.`;
  return new LedgerError('LOG_DIVERGED', detail, { position });
}
