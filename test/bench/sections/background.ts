import { setTimeout as sleep } from 'node:timers/promises';
import { type Server, startServer } from '../../support/server.ts';
import { load } from '../load.ts';
import { type Figure, inTurns } from '../measure.ts';
import type { Size } from '../org/plan.ts';
import { copyOfData } from '../org/reference-org.ts';
import { checkRequests, CLIENTS, indexedOrg, NO_RATE_LIMIT, ROUND_MS } from '../serving.ts';

/** Checks on a server that always has a verification under way, against one that has none. */
export async function background(size: Size): Promise<Figure[]> {
  const org = await indexedOrg(size);
  const serve = (every: string): Promise<Server> =>
    startServer({ data: copyOfData(org), token: org.token, flags: [...NO_RATE_LIMIT, '--verify-every', every] });
  const [quiet, verifying] = [await serve('never'), await serve('1s')];
  const checks = checkRequests(org.now.all, org.token);
  const rateOf = (server: Server) => async (): Promise<number> => {
    server.process.kill('SIGCONT');
    const { perSecond } = await load(server.url, CLIENTS, checks, sleep(ROUND_MS));
    // Left running, it would verify at full speed during the other's round.
    server.process.kill('SIGSTOP');
    return perSecond;
  };
  try {
    const rates = await inTurns(9, { verifying: rateOf(verifying), quiet: rateOf(quiet) });
    const baseline = ['without', rates.quiet] as const;
    return [
      {
        what: 'HTTP checks during the scheduled verification',
        unit: 'requests/s',
        ours: rates.verifying,
        baseline,
        atLeast: 0.9,
      },
    ];
  } finally {
    for (const server of [quiet, verifying]) server.process.kill('SIGCONT');
  }
}
