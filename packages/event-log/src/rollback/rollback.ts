import { LedgerError, type LedgerEvent, type Position } from '@permledger/domain';
import { readEvents } from '../chain/catch-up.ts';
import type { Tip } from '../chain/commit.ts';
import type { EventLog, Head } from '../event-log.ts';

const EVENTS_PER_READ = 64;
/** A mark from a fast clock is dated after its acceptance, which is then looked for among this many further events. */
const SEARCH_MARGIN = 1000;

/** Events that were read from an org's log, and that it no longer holds. */
export interface Rollback {
  readonly org: string;
  readonly lostFrom: Position;
  readonly lostTo: Position;
  /** The hash and the time of the last of them. */
  readonly lostHash: string;
  readonly lostTime: string;
  /** Where the log ends now. It may have been written to since. */
  readonly head: Position;
}

/**
 * Reads a log that lacks `mark` backwards. Whatever is dated after the mark was written after the rollback, so the lost
 * events begin there, and that is where an operator's acceptance would be.
 */
export async function examineRollback(
  log: EventLog,
  org: string,
  mark: Tip,
  head: Head,
): Promise<{ rollback: Rollback; isAccepted: boolean }> {
  let isAccepted = false;
  let lastShared = 0;
  for await (const event of eventsBackwards(log, org, head.position)) {
    const isLater = event.time > mark.time;
    if (event.type === 'RollbackAccepted' && (isLater || event.data.lostHash === mark.hash)) isAccepted = true;
    else if (!isLater && event.position < mark.position) lastShared ||= event.position;
    if (lastShared > 0 && (isAccepted || event.position <= lastShared - SEARCH_MARGIN)) break;
  }
  const lost = { lostFrom: lastShared + 1, lostTo: mark.position, lostHash: mark.hash, lostTime: mark.time };
  return { rollback: { org, ...lost, head: head.position }, isAccepted };
}

async function* eventsBackwards(log: EventLog, org: string, from: Position): AsyncGenerator<LedgerEvent> {
  for (let last = from; last > 0; last -= EVENTS_PER_READ) {
    const positions = Array.from({ length: Math.min(EVENTS_PER_READ, last) }, (_, back) => last - back);
    yield* await readEvents(log, org, positions);
  }
}

export function lostPositions({ lostFrom, lostTo }: Rollback): string {
  return lostFrom === lostTo ? `position ${lostTo}` : `positions ${lostFrom} to ${lostTo}`;
}

export function rolledBack(rollback: Rollback): LedgerError {
  const { org, lostFrom, lostTo, lostTime, head } = rollback;
  const now = head === 0 ? 'It is empty now: restore the org, or restart to begin anew.' : `It now ends at ${head}.`;
  const detail =
    `The log of org "${org}" went backwards, and lost ${lostPositions(rollback)}, last written at ${lostTime}. ` +
    `A revoke may be among the lost events. ${now}`;
  return new LedgerError('LOG_ROLLED_BACK', detail, { lostFrom, lostTo, head });
}
