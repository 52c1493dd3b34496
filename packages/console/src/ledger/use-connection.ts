import { notifyManager, type Query, useQueryClient } from '@tanstack/react-query';
import { useCallback, useSyncExternalStore } from 'react';
import { isUnreachable } from './errors.ts';

/** Whether something on the page went unanswered the last time that it was asked for. */
export function useUnreachable(): boolean {
  const cache = useQueryClient().getQueryCache();
  const subscribe = useCallback((notify: () => void) => cache.subscribe(notifyManager.batchCalls(notify)), [cache]);
  return useSyncExternalStore(subscribe, () =>
    cache.findAll({ type: 'active' }).some(({ state }) => isUnreachable(state.error)),
  );
}

/** Returns the function that asks again for everything on the page that has failed. */
export function useRetry(): () => Promise<void> {
  const queries = useQueryClient();
  return () => queries.refetchQueries({ type: 'active', predicate: ({ state }: Query) => state.status === 'error' });
}
