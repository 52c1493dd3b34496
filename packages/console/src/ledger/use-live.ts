import { useDocumentVisibility } from '@mantine/hooks';
import type { Client } from '@permledger/client';
import { type QueryClient, useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { useSession } from '../session/session.ts';
import { CHANGING } from './use-read.ts';

const REFRESH_PAUSE_MS = 1000;
const RECONNECT_PAUSE_MS = 3000;

/** Refreshes answers about the present as commits arrive. Tells whether the log is being followed. */
export function useLive(): boolean {
  const { client, can } = useSession();
  const queries = useQueryClient();
  const [live, setLive] = useState(true);
  // A hidden tab lets go of its stream, because a browser opens only six connections to a server.
  const follows = useDocumentVisibility() === 'visible' && can('ViewSetup');

  useEffect(() => {
    if (!follows) return undefined;
    const stop = new AbortController();
    void follow(client, refresher(queries), setLive, stop.signal);
    return () => stop.abort();
  }, [client, queries, follows]);
  return live;
}

async function follow(
  client: Client,
  refresh: () => void,
  setLive: (live: boolean) => void,
  signal: AbortSignal,
): Promise<void> {
  const onOpen = (): void => {
    setLive(true);
    // Something may have been written between the page's own reads and the stream's start.
    refresh();
  };
  while (!signal.aborted) {
    try {
      for await (const event of client.events({}, { signal, onOpen, onInterruption: () => setLive(false) })) {
        if (event.position === event.commitEnd) refresh();
      }
    } catch {
      if (signal.aborted) return;
      // The views' own requests then say what is wrong, or end the session.
      setLive(false);
      refresh();
    }
    await pause(RECONNECT_PAUSE_MS);
  }
}

/** However fast commits come, one refresh runs at a time, and one more follows the last commit. */
function refresher(queries: QueryClient): () => void {
  let queued = false;
  let last = Promise.resolve();
  return () => {
    if (queued) return;
    queued = true;
    last = last.then(async () => {
      queued = false;
      const started = performance.now();
      // A first load cannot be restarted, and may have begun before the commit: let it finish, then ask again.
      const filter = { queryKey: [CHANGING] };
      await queries.refetchQueries({ ...filter, fetchStatus: 'fetching' }, { cancelRefetch: false });
      await queries.invalidateQueries(filter);
      // A heavy view on a busy ledger must not keep the server at work all the time.
      await pause(Math.max(REFRESH_PAUSE_MS, 2 * (performance.now() - started)));
    });
  };
}

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
