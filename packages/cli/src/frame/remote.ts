import { createClient, type Client, type ClientOptions } from '@permledger/client';
import { LedgerError, messageOf, quoted } from '@permledger/domain';
import type { Settings } from './settings.ts';

const LONGEST_REQUEST_MS = 600_000;

export function clientFor(options: ClientOptions): Client {
  try {
    return createClient({ ...options, timeoutMs: LONGEST_REQUEST_MS });
  } catch (error) {
    throw new LedgerError('INVALID_CONFIGURATION', messageOf(error));
  }
}

export async function connect({ url, token, org }: NonNullable<Settings['server']>): Promise<Client> {
  const getToken = token === undefined ? await (await import('../sign-in/saved-token.ts')).savedToken(url) : undefined;
  if (token === undefined && getToken === undefined) {
    const detail =
      '--url needs a token: give --token or PERMLEDGER_TOKEN. `permledger token create` makes one. ' +
      "If the server has your company's sign-in, run `permledger login`.";
    throw new LedgerError('INVALID_CONFIGURATION', detail);
  }
  const client = clientFor({ url, token, getToken });
  // The token decides the org, so a different --org would have a write land where it was not meant.
  const tokenOrg = org === undefined ? undefined : (await client.me()).org;
  if (tokenOrg !== undefined && tokenOrg !== org?.toLowerCase()) {
    throw new LedgerError('INVALID_CONFIGURATION', `The token is for the org ${quoted(tokenOrg)}, not the one named.`);
  }
  return client;
}
