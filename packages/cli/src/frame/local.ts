import { createClient, type Client } from '@permledger/client';
import { buildLedgerApp, osUser } from '@permledger/ledger/app';
import type { Intent, Scope } from './scope.ts';
import { marksFolder, openLogFor } from './log.ts';

/** The client on a data folder: the routes of a server, called inside this process as the org's administrator. */
export async function openFolder(scope: Scope, intent: Intent): Promise<Client> {
  const log = await openLogFor(scope, intent);
  const ledger = scope.own(
    await buildLedgerApp({ log, data: scope.settings.data, marksIn: marksFolder(scope, intent) }),
  );
  const fetch = ledger.localFetch(scope.settings.org, osUser());
  // An in-process call cannot lose its answer, so retries are off, and writes get no generated request id.
  return createClient({ url: 'http://localhost', fetch, retries: 0, timeoutMs: Infinity });
}
