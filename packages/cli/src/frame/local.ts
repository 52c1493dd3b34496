import { createClient, type Client } from '@permledger/client';
import { buildLedgerApp, osUser } from '@permledger/ledger/app';
import type { Cli, Intent } from './cli.ts';
import { openLogFor } from './log.ts';

/** The client on a data folder: the routes of a server, called inside this process as the org's administrator. */
export async function openFolder(cli: Cli, intent: Intent): Promise<Client> {
  const ledger = cli.own(await buildLedgerApp({ log: await openLogFor(cli, intent), data: cli.settings.data }));
  const fetch = ledger.localFetch(cli.settings.org, osUser());
  // No answer can be lost on the way, so nothing is sent twice, and no write needs an id that the user did not give.
  return createClient({ url: 'http://localhost', fetch, retries: 0, timeoutMs: Infinity });
}
