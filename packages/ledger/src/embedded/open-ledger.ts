import { createClient, type Fetch } from '@permledger/client';
import { LIMITS, validate } from '@permledger/domain';
import { logUrlIn, orgName } from '@permledger/event-log';
import { z } from 'zod';
import { buildLedgerApp } from '../app/ledger-app.ts';
import { DEFAULT_DATA, DEFAULT_ORG, ON_ROLLBACK } from '../settings.ts';
import { Checker } from './checker.ts';
import { osUser } from '../app/os-user.ts';
import type { Ledger, LedgerOptions } from './types.ts';

/** The log notifies watchers of writes. Polling as well detects an outage, and covers a lost notification. */
const HEARTBEAT_MS = 1000;

const text = z.string().min(1);
// Strict, because a mistyped option would open some other ledger.
const ledgerOptions = z.strictObject({
  data: text.default(DEFAULT_DATA),
  log: text.optional(),
  org: text.default(DEFAULT_ORG),
  onBehalfOf: text.max(LIMITS.nameLength).default(osUser),
  onRollback: z.enum(ON_ROLLBACK).optional(),
  maxStalenessMs: z.union([z.number().min(10), z.literal(Infinity)]).default(LIMITS.silenceMs),
});

/** Opens an org inside this process. Servers, the CLI and other ledgers may use the same log meanwhile. */
export async function openLedger(options: LedgerOptions = {}): Promise<Ledger> {
  const {
    data,
    log = logUrlIn(data),
    onBehalfOf,
    maxStalenessMs,
    onRollback,
    ...named
  } = validate(ledgerOptions, options);
  const org = orgName(named.org);
  // A caller that names only a log has asked for no folder.
  const marksIn = options.log === undefined || options.data !== undefined ? data : false;
  const app = await buildLedgerApp({ log, marksIn, onRollback });
  if (!app.projector) throw new Error('An app of every role has a projector');
  const checker = new Checker(app.projector, org, maxStalenessMs);
  try {
    await checker.refresh();
  } catch (error) {
    await app.close();
    throw error;
  }

  // A failure here shows in the checks, as staleness.
  const beat = (): void => void checker.refresh().catch(() => {});
  const heartbeat = setInterval(beat, Math.min(HEARTBEAT_MS, maxStalenessMs / 3)).unref();

  const localFetch = app.localFetch(org, onBehalfOf);
  const fetch: Fetch = async (url, init) => {
    const response = await localFetch(url, init);
    if (init.method !== 'GET') await checker.refreshAfterWrite();
    return response;
  };
  const client = createClient({ url: 'http://localhost', fetch, retries: 0, timeoutMs: Infinity });

  return {
    check: (user, permission, checkOptions) => checker.check(user, permission, checkOptions),
    checkWithNotes: (user, permission, checkOptions) => checker.checkWithNotes(user, permission, checkOptions),
    at: (point) => checker.at(point),
    refresh: () => checker.refresh(),
    execute: (request) => client.commands(request),
    client,
    close() {
      clearInterval(heartbeat);
      checker.close();
      return app.close();
    },
  };
}
