import { join } from 'node:path';
import { startServer } from '../../support/server.ts';
import { runBaseline } from '../baselines/run.ts';
import { type Figure, inTurns, millisecondsOf } from '../measure.ts';
import type { Size } from '../org/plan.ts';
import { referenceOrg } from '../org/reference-org.ts';
import { answerOf, pathOf } from '../serving.ts';

export async function start(size: Size): Promise<Figure[]> {
  const org = await referenceOrg(size);
  const { data, token } = org;
  const { allowed, ...question } = org.now.all[0] ?? { allowed: false };

  async function ours(): Promise<number> {
    const started = performance.now();
    const server = await startServer({ data, token });
    const answer = await answerOf<{ allowed: boolean }>(server, pathOf('/v1/check', question));
    const took = performance.now() - started;
    if (answer.allowed !== allowed) throw new Error('The first check gave the wrong answer');
    await server.stop('SIGKILL');
    return took;
  }
  const rows = (): Promise<number> =>
    millisecondsOf(() => runBaseline('read-rows.mjs', join(data, 'log.sqlite'), org.head + 1));
  const times = await inTurns(3, { rows, ours }, { warmUp: false });
  return [
    {
      what: 'Start, to the first check',
      unit: 'ms',
      ours: times.ours,
      baseline: ['reading the rows', times.rows],
      atMost: 4,
    },
  ];
}
