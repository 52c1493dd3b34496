import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Server, startServer } from '../../support/server.ts';
import { measuredBuild, releaseBuild } from '../builds.ts';
import { growth, historiesOf } from '../growth.ts';
import { load } from '../load.ts';
import { type Figure, inTurns } from '../measure.ts';
import { eventsOf, type Size } from '../org/plan.ts';
import { copyOfData, copyOfLog, type ReferenceOrg, referenceOrg } from '../org/reference-org.ts';
import { answerOf, CLIENTS, NO_RATE_LIMIT, pathOf, ROUND_MS, writeRequests } from '../serving.ts';

/** Starts `serve`, and times it until it has answered a check. */
async function timedStart(org: ReferenceOrg, data: string, program?: string): Promise<{ server: Server; ms: number }> {
  const { allowed, ...question } = org.now.all[0] ?? { allowed: false };
  const started = performance.now();
  const server = await startServer({ data, token: org.token, program, flags: NO_RATE_LIMIT });
  const answer = await answerOf<{ allowed: boolean }>(server, pathOf('/v1/check', question));
  if (answer.allowed !== allowed) throw new Error('The first check gave the wrong answer');
  return { server, ms: performance.now() - started };
}

export async function start(size: Size): Promise<Figure[]> {
  const histories = await historiesOf(size);
  const copies = new Map([histories.short, histories.long].map((org) => [org, copyOfData(org)]));
  let rounds = 0;

  /** The server that is stopped has been writing, so that the next start has something to catch up with. */
  const startAfter =
    (signal: NodeJS.Signals) =>
    async (org: ReferenceOrg): Promise<number> => {
      const data = copies.get(org) ?? '';
      const { server } = await timedStart(org, data);
      await load(server.url, CLIENTS, await writeRequests(server, org, `Round_${++rounds}`), sleep(ROUND_MS / 2));
      await server.stop(signal);
      const next = await timedStart(org, data);
      await next.server.stop();
      return next.ms;
    };
  const row = { unit: 'ms', atMost: 1.5 };
  return [
    await growth(histories, { what: 'Start to the first check, after a clean stop', ...row }, startAfter('SIGTERM')),
    await growth(histories, { what: 'Start to the first check, after a kill', ...row }, startAfter('SIGKILL')),
  ];
}

export async function firstOpen(size: Size): Promise<Figure[]> {
  const org = await referenceOrg(size);
  const opening = (program: string) => async (): Promise<number> => {
    const { server, ms } = await timedStart(org, copyOfLog(org), program);
    await server.stop('SIGKILL');
    rmSync(server.data, { recursive: true });
    return ms;
  };
  const contenders = { release: opening((await releaseBuild()).program), ours: opening(measuredBuild().program) };
  const times = await inTurns(3, contenders, { warmUp: false });
  const what = `First open of ${eventsOf(size)} that have no index`;
  return [{ what, unit: 'ms', ours: times.ours, baseline: ["the release's start", times.release], atMost: 2 }];
}
