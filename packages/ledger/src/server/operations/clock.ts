import type { Registry } from 'prom-client';
import type { LedgerApp } from '../../app/ledger-app.ts';
import { registerGauge } from '../metrics/series.ts';
import type { Worker } from './worker.ts';

const LOOK_MS = 1000;

/** Shows a wrong clock, and commits that are dated ahead, in the server's log, in `/readyz` and in metrics. */
export function clockWorker({ app, checkedClock, projector }: LedgerApp, registry: Registry): Worker {
  let timer: NodeJS.Timeout | undefined;
  let wasWrong = false;

  const isWrong = (): boolean => {
    checkedClock?.now();
    const fault = checkedClock?.fault;
    if (fault && !wasWrong) app.logger.error({ detail: fault.detail }, 'the clock is wrong, so writes are refused');
    if (!fault && wasWrong) app.logger.info('the clock is right again');
    return (wasWrong = fault !== undefined);
  };
  const orgsAhead = (): number => projector?.statuses().filter((status) => status.isDatedAhead).length ?? 0;
  const look = async (): Promise<void> => {
    // An outage is reported by the probe of the log.
    await checkedClock?.compare()?.catch(() => undefined);
    isWrong();
  };

  const wrongHelp = "1 while this machine's clock disagrees with the store's, or has jumped.";
  registerGauge(registry, 'permledger_clock_wrong', wrongHelp, () => Number(isWrong()));
  registerGauge(registry, 'permledger_future_dated_orgs', 'Orgs with a commit that is dated ahead.', orgsAhead);
  return {
    start() {
      timer = setInterval(() => void look(), LOOK_MS).unref();
    },
    impaired: () => [...(isWrong() ? ['clock'] : []), ...(orgsAhead() > 0 ? ['future-commit'] : [])],
    close: async () => clearInterval(timer),
  };
}
