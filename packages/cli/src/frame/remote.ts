import { createClient, type Client } from '@permledger/client';
import { LedgerError, messageOf, quoted } from '@permledger/domain';
import type { Settings } from './settings.ts';

const LONGEST_REQUEST_MS = 600_000;

export async function connect({ url, token, org }: NonNullable<Settings['server']>): Promise<Client> {
  if (token === undefined) {
    const detail = '--url needs a token: give --token or PERMLEDGER_TOKEN. `permledger token create` makes one.';
    throw new LedgerError('INVALID_CONFIGURATION', detail);
  }
  let client: Client;
  try {
    client = createClient({ url, token, timeoutMs: LONGEST_REQUEST_MS });
  } catch (error) {
    throw new LedgerError('INVALID_CONFIGURATION', messageOf(error));
  }
  // The token decides the org, so a different --org would have a write land where it was not meant.
  const tokenOrg = org === undefined ? undefined : (await client.me()).org;
  if (tokenOrg !== undefined && tokenOrg !== org?.toLowerCase()) {
    throw new LedgerError('INVALID_CONFIGURATION', `The token is for the org ${quoted(tokenOrg)}, not the one named.`);
  }
  return client;
}
