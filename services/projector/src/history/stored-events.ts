import type { LedgerEvent, Position } from '@permledger/domain';
import { letRequestsThrough } from '@permledger/scheduler';
import type { View } from '../reading/view.ts';

/** Events are read from the log this many at a time, with other requests let through between. */
export const EVENTS_PER_READ = 128;

/** Reads any number of events from the log, and hands each on in the order asked. */
export async function forEachEventAt(
  view: View,
  positions: readonly Position[],
  visit: (event: LedgerEvent) => unknown,
  perRead: number = EVENTS_PER_READ,
): Promise<void> {
  for (let start = 0; start < positions.length; start += perRead) {
    if (start > 0) await letRequestsThrough();
    for (const event of await view.eventsAt(positions.slice(start, start + perRead))) await visit(event);
  }
}
