import { LedgerError } from '@permledger/domain';
import { lostPositions, type RollbackChange } from '@permledger/event-log';
import { SingleFlight } from '@permledger/scheduler';
import type { Registry } from 'prom-client';
import type { LedgerApp } from '../../app/ledger-app.ts';
import { registerGauge } from '../metrics/series.ts';
import type { Worker } from './worker.ts';

const SURVEY_MS = 2000;

const MESSAGES: Record<RollbackChange['status'], string> = {
  stopped: 'the log went backwards: this org is out of service until `permledger accept-rollback`',
  accepted: 'the rollback was accepted: serving the new history',
  returned: 'the lost events are back',
  followed: 'the log went backwards: serving the new history',
};

/** Shows a log that went backwards in the server's log, in `/readyz` and in a metric. */
export function rollbackWorker({ app, log }: LedgerApp, registry: Registry): Worker {
  // An outage is reported by the probe of the log.
  const surveys = new SingleFlight(() => log.survey().catch(() => undefined));
  let timer: NodeJS.Timeout | undefined;

  log.onRollback((change) =>
    app.logger[change.status === 'stopped' ? 'error' : 'warn'](change, MESSAGES[change.status]),
  );
  const help = 'Orgs that are out of service because their log went backwards.';
  registerGauge(registry, 'permledger_rolled_back_orgs', help, () => log.rollbacks.length);

  return {
    start() {
      timer = setInterval(() => void surveys.join(), SURVEY_MS).unref();
    },
    async requireReady() {
      await surveys.join();
      const [first] = log.rollbacks;
      // One org does not take the others out of service. Anyone may ask, so no org is named.
      if (!first || !log.isWhollyStopped) return;
      throw new LedgerError('LOG_ROLLED_BACK', `The log went backwards, and lost ${lostPositions(first)}.`);
    },
    impaired: () => (log.rollbacks.length > 0 ? ['log-rolled-back'] : []),
    async close() {
      clearInterval(timer);
      await surveys.between(() => undefined);
    },
  };
}
