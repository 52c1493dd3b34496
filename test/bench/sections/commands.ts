import { setTimeout as sleep } from 'node:timers/promises';
import type { Server } from '../../support/server.ts';
import { startBareServer } from '../baselines/run.ts';
import { load, type Request } from '../load.ts';
import { type Figure, inTurns, percentile, processorMs } from '../measure.ts';
import type { Size } from '../org/plan.ts';
import { answerOf, CLIENTS, indexedOrg, ROUND_MS, serveCopy, soqlPath, writeRequests } from '../serving.ts';

interface Contender {
  /** Gives the requests a second. */
  readonly round: () => Promise<number>;
  /** For each round, the answering thread's microseconds on a processor for one request. */
  readonly costs: number[];
}

function contender(
  url: string,
  pid: number | undefined,
  next: (lane: number) => Request,
  settle?: () => Promise<unknown>,
): Contender {
  const costs: number[] = [];
  async function round(): Promise<number> {
    const before = processorMs(pid, 'main');
    const { perSecond, latencies } = await load(url, CLIENTS, next, sleep(ROUND_MS));
    await settle?.();
    costs.push(((processorMs(pid, 'main') - before) * 1000) / latencies.length);
    return perSecond;
  }
  return { round, costs };
}

export async function commands(size: Size): Promise<Figure[]> {
  const org = await indexedOrg(size);
  // An earlier build ignores variables that it does not know, as it would not a flag.
  const env = { PERMLEDGER_VERIFY_EVERY: 'never' };
  const [server, lazyServer] = [
    await serveCopy(org, [], env),
    await serveCopy(org, [], { ...env, PERMLEDGER_LAZY_SOQL: 'true' }),
  ];
  const bareServer = await startBareServer();
  const writing = async (each: Server, settle?: () => Promise<unknown>): Promise<Contender> =>
    contender(each.url, each.process.pid, await writeRequests(each, org, 'Ours'), settle);
  // What is left of our background work must not slow the next contender's round.
  const ours = await writing(server, () => answerOf(server, soqlPath('SELECT COUNT() FROM Organization')));
  const lazy = await writing(lazyServer);
  const bare = contender(bareServer.url, bareServer.pid, await writeRequests(server, org, 'Bare'));
  const rates = await inTurns(7, { bare: bare.round, ours: ours.round, lazy: lazy.round });

  const name = 'Fastify and SQLite';
  const rate = { unit: 'requests/s', baseline: [name, rates.bare] } as const;
  const cost = { unit: 'µs', baseline: [name, percentile(bare.costs, 0.5)] } as const;
  return [
    { what: 'Durable commands over HTTP', ...rate, ours: rates.ours, atLeast: 0.5 },
    { what: 'The same, with --lazy-soql', ...rate, ours: rates.lazy },
    { what: "The answering thread's time for a command", ...cost, ours: percentile(ours.costs, 0.5) },
    { what: 'The same, with --lazy-soql', ...cost, ours: percentile(lazy.costs, 0.5) },
  ];
}
