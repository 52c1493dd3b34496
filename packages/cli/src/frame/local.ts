import { createClient, type Client } from '@permledger/client';
import { LIMITS } from '@permledger/domain';
import { type EventLog, readEvents } from '@permledger/event-log';
import { buildLedgerApp, osUser } from '@permledger/ledger/app';
import type { IndexProgress } from '@permledger/org-index';
import type { Intent, Scope } from './scope.ts';
import { marksFolder, openLogFor } from './log.ts';

/** The client on a data folder: the routes of a server, called inside this process as the org's administrator. */
export async function openFolder(scope: Scope, intent: Intent): Promise<Client> {
  const log = await openLogFor(scope, intent);
  if (intent === 'write') await warnOfFutureCommit(scope, log);
  const onProgress = ({ position, head }: IndexProgress): void =>
    position < head
      ? scope.output.progress(`Building the index from the log: ${Math.floor((100 * position) / head)}% done`)
      : scope.output.clearProgress();
  const ledger = scope.own(
    await buildLedgerApp({
      log,
      data: scope.settings.data,
      marksIn: marksFolder(scope, intent),
      index: { onProgress },
    }),
  );
  const fetch = ledger.localFetch(scope.settings.org, osUser());
  // An in-process call cannot lose its answer, so retries are off, and writes get no generated request id.
  return createClient({ url: 'http://localhost', fetch, retries: 0, timeoutMs: Infinity });
}

/** A read says so in its notes. The answer to a write has none, although its commit takes the wrong date too. */
async function warnOfFutureCommit({ settings: { org }, output }: Scope, log: EventLog): Promise<void> {
  const { position } = await log.head(org);
  const [last] = position === 0 ? [] : await readEvents(log, org, [position]);
  if (last === undefined || Date.parse(last.time) <= Date.now() + LIMITS.clockSkewMs) return;
  output.note(
    `warning: commit ${last.commit} is dated ${last.time}, which is ahead of this clock, and no later one can be ` +
      'dated before it. `permledger verify` names the way out.',
  );
}
