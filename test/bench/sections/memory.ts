import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { growth, historiesOf } from '../growth.ts';
import { load } from '../load.ts';
import type { Figure } from '../measure.ts';
import type { Size } from '../org/plan.ts';
import type { ReferenceOrg } from '../org/reference-org.ts';
import { answerOf, checkRequests, CLIENTS, peakMebibytes, ROUND_MS, serveCopy, writeRequests } from '../serving.ts';
import { PATHS } from './questions.ts';

const BUSY_MS = 8 * ROUND_MS;

/** Checks now and in the past, writes and the other questions all run at once. */
async function peakWhileBusy(org: ReferenceOrg): Promise<number> {
  const server = await serveCopy(org);
  const writes = await writeRequests(server, org, 'Written');
  const end = performance.now() + BUSY_MS;
  async function ask(): Promise<void> {
    for (const question of org.past.all) {
      for (const pathFor of Object.values(PATHS)) await answerOf(server, pathFor(question));
      if (performance.now() > end) return;
    }
  }
  const until = Promise.all([sleep(BUSY_MS), ask()]);
  await Promise.all([
    load(server.url, CLIENTS / 4, checkRequests(org.now.all, server.token), until),
    load(server.url, CLIENTS / 4, checkRequests(org.past.all, server.token), until),
    load(server.url, CLIENTS / 4, writes, until),
  ]);
  const peak = peakMebibytes(server);
  await server.stop('SIGKILL');
  rmSync(server.data, { recursive: true });
  return peak;
}

export async function memory(size: Size): Promise<Figure[]> {
  const row = { what: 'Peak memory of serve, under checks, writes and questions', unit: 'MiB', atMost: 1.5, rounds: 1 };
  const figure = await growth(await historiesOf(size), row, peakWhileBusy);
  return [figure, { what: '  the same', unit: 'MiB', ours: figure.ours, atMost: 600 }];
}
