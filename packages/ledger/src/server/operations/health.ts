import { routes } from '@permledger/api';
import { LedgerError } from '@permledger/domain';
import { serveRoute } from '@permledger/http';
import type { LedgerApp } from '../../app/ledger-app.ts';
import type { Worker } from './worker.ts';

export function healthRoutes({ app, log }: LedgerApp, workers: readonly Worker[], isStopping: () => boolean): void {
  serveRoute(app, routes.health, () => ({ status: 'ok' as const }));

  // /readyz needs no token, so concurrent requests share one probe, and its error hides the log's location.
  let probe: Promise<unknown> | undefined;
  const probeLog = (): Promise<unknown> =>
    (probe ??= log
      .orgs()
      .catch(() => Promise.reject(new LedgerError('LOG_UNAVAILABLE', 'The log does not answer.')))
      .finally(() => (probe = undefined)));

  serveRoute(app, routes.readiness, async () => {
    if (isStopping()) throw new LedgerError('NOT_READY', 'The server is stopping.');
    await probeLog();
    for (const worker of workers) await worker.requireReady?.();
    const impaired = workers.flatMap((worker) => worker.impaired?.() ?? []);
    return { status: 'ready' as const, ...(impaired.length > 0 && { impaired }) };
  });
}
