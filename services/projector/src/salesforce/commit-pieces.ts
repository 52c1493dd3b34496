import { LedgerError, type LedgerEvent } from '@permledger/domain';
import { isImport } from '@permledger/domain/commits';
import { ChainVerifier, type EventLog, readEvents, readPages, type Tip } from '@permledger/event-log';
import type { OrgModel } from '@permledger/org-index';
import { stampOf } from '@permledger/salesforce';
import { mapInSlices } from '@permledger/scheduler';

/** A commit's events, or some of them. */
export interface Piece {
  readonly events: readonly LedgerEvent[];
  readonly stamp: ReturnType<typeof stampOf>;
  /** Where the whole commit ends. */
  readonly end: Tip;
}

/**
 * The commits that the model has seen. Those that this process has not just written are read from the log and verified
 * a second time, an import in pieces, since that of a large org would take half a gigabyte.
 */
export async function* piecesOf(
  log: EventLog,
  org: string,
  { history, handover }: OrgModel,
  from: Tip,
  through: Tip,
): AsyncGenerator<Piece> {
  /** An event's hash covers all before it. */
  function requireSeen(event: LedgerEvent): LedgerEvent {
    if (history.holds(event)) return event;
    const { position } = event;
    throw new LedgerError('LOG_DIVERGED', `The log of org "${org}" has changed at or before ${position}.`, {
      position,
    });
  }

  const handed = handover?.between(org, from, through);
  if (handed) {
    for (const { events, tip } of handed) yield { events, stamp: stampOf(events), end: tip };
    return;
  }

  const verifier = new ChainVerifier(from);
  let events: LedgerEvent[] = [];
  /** The last piece, if its commit goes on. */
  let unfinished: Piece | undefined;
  for await (const lines of readPages(log, org, from.position, through.position)) {
    // A page inside an import can hold megabytes.
    const page = await mapInSlices(lines, (line) => verifier.accept(line));
    const last = requireSeen(page.at(-1) as LedgerEvent);
    for (const event of page) {
      events.push(event);
      if (event.position < event.commitEnd) continue;
      yield { events, stamp: unfinished?.stamp ?? stampOf(events), end: event };
      [events, unfinished] = [[], undefined];
    }
    // Until a commit shows that it is an import, its records cannot be worked out.
    if (events.length === 0 || !(unfinished ?? isImport(events.slice(-page.length)))) continue;
    const end = unfinished?.end ?? requireSeen((await readEvents(log, org, [last.commitEnd]))[0] as LedgerEvent);
    yield (unfinished = { events, stamp: unfinished?.stamp ?? stampOf(events), end });
    events = [];
  }
  verifier.finish();
}
