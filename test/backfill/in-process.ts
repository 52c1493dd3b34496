import { createClient } from '@permledger/client';
import { buildLedgerApp } from '@permledger/ledger/app';

/** A ledger in memory, and its client as the CLI has it on a data folder. */
export async function ledgerInMemory() {
  const ledger = await buildLedgerApp({ log: ':memory:' });
  const fetch = ledger.localFetch('acme', 'the-os-user');
  return { ledger, client: createClient({ url: 'http://localhost', fetch, retries: 0, timeoutMs: Infinity }) };
}
