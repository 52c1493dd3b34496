import { startBareServer } from '../baselines/run.ts';
import { type Figure, inTurns } from '../measure.ts';
import { eventsOf, longOf, type Size } from '../org/plan.ts';
import { checkRequests, indexedOrg, requestsPerSecond, serveCopy } from '../serving.ts';

const unit = 'requests/s';

export async function http(size: Size): Promise<Figure[]> {
  const org = await indexedOrg(longOf(size));
  const server = await serveCopy(org);
  const { url: bare } = await startBareServer();
  const [now, past] = [checkRequests(org.now.all, server.token), checkRequests(org.past.all, server.token)];
  const anyAnswer = checkRequests(org.now.all, server.token, false);
  const checks = await inTurns(7, {
    bare: () => requestsPerSecond(bare, anyAnswer),
    now: () => requestsPerSecond(server.url, now),
    past: () => requestsPerSecond(server.url, past),
  });

  const baseline = ['bare Fastify', checks.bare] as const;
  return [
    { what: `HTTP check, now, at ${eventsOf(org.size)}`, unit, ours: checks.now, baseline, atLeast: 0.75 },
    { what: `HTTP check, past, at ${eventsOf(org.size)}`, unit, ours: checks.past, baseline, atLeast: 0.6 },
  ];
}
