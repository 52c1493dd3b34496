import { setImmediate as nextTurn } from 'node:timers/promises';
import type { HistoryEvent } from '@permledger/api';
import { LedgerError, type Position } from '@permledger/domain';
import type { ServerSentEvent } from '@permledger/http';
import type { View } from '../reading/view.ts';
import { historyEventOf } from './describe.ts';
import { filtersOf, type HistoryFilters } from './filters.ts';
import { select } from '@permledger/org-index';
import { EVENTS_PER_READ } from './stored-events.ts';

/** Below the idle limit of common proxies. */
const HEARTBEAT_MS = 15_000;

/**
 * The events after `start`, for ever. Each batch is authorised afresh by `authorisedView`, so nothing written after the
 * revoke of a token or a right reaches its holder. Nothing is queued for a slow reader: it only falls behind in the log.
 */
export async function* followEvents(
  authorisedView: () => Promise<View>,
  filters: HistoryFilters,
  start: Position,
  signal: AbortSignal,
): AsyncGenerator<ServerSentEvent<HistoryEvent>> {
  let after = start;
  let hash: string | undefined;
  while (!signal.aborted) {
    const view = await authorisedView();
    const { history } = view.model;
    requireSameHistory(view, after, hash);
    const head = view.present.position;
    const positions = select(filtersOf(view.model, filters), { after, before: head + 1 }, 'asc', EVENTS_PER_READ);
    const about = filters.permission === undefined ? undefined : view.state.permissions.resolve(filters.permission);
    for (const event of await view.eventsAt(positions))
      yield { id: event.position, data: await historyEventOf(view, event, about) };

    const isBehind = positions.length === EVENTS_PER_READ;
    after = isBehind ? Math.max(...positions) : head;
    hash = history.hashAt(after);
    if (positions.length === 0) yield { id: after };
    await (isBehind ? nextTurn() : changeOrHeartbeat(view, signal));
  }
}

/** A stream must not go on in another history than the one that it has sent. */
export function requireSameHistory({ model }: View, position: Position, hash: string | undefined): void {
  if (hash === undefined || model.history.hashAt(position) === hash) return;
  throw new LedgerError('LOG_DIVERGED', `The log no longer holds the history that was sent up to ${position}.`);
}

/** Also ends when the caller's token expires, so that the stream's next look at it refuses them. */
export function changeOrHeartbeat({ follower, model, present, principal }: View, signal: AbortSignal): Promise<void> {
  follower.follow();
  if (signal.aborted || follower.model !== model || model.tip.position > present.position) return Promise.resolve();
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      stopListening();
      signal.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, Math.min(HEARTBEAT_MS, (principal.expiresAt ?? Infinity) - follower.now()));
    const stopListening = follower.onChange(wake);
    signal.addEventListener('abort', wake);
    // A write may have come between the view's look-up and the start of the watch.
    void follower.refresh();
  });
}
