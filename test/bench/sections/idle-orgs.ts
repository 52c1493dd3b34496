import { setTimeout as sleep } from 'node:timers/promises';
import { logUrlIn, openLog } from '@permledger/event-log';
import { newLedger } from '../../support/program.ts';
import { type Server, startServer } from '../../support/server.ts';
import { httpRequest, load } from '../load.ts';
import { type Figure, inTurns } from '../measure.ts';
import type { Size } from '../org/plan.ts';
import { NO_RATE_LIMIT, peakMebibytes, ROUND_MS } from '../serving.ts';

/** Time for a start's work in the background, which reads each org once. */
const SETTLING_MS_PER_ORG = 30;
const SETTLING_MS = 3000;

async function serveWithIdleOrgs(count: number): Promise<Server> {
  const ledger = newLedger();
  await ledger.ok('user', 'add', 'ada@example.com');
  const log = await openLog(logUrlIn(ledger.data));
  const lines = await log.read('default', 0, 100);
  for (let index = 0; index < count; index++) await log.append(`idle-${index}`, 0, lines);
  await log.close();
  return startServer({ data: ledger.data, flags: NO_RATE_LIMIT });
}

/** One client, which waits for each answer. */
function writing(server: Server): () => Promise<number> {
  let sent = 0;
  const next = (): { bytes: string; expected: string } => {
    const commands = [{ type: sent++ % 2 === 0 ? 'DeactivateUser' : 'ActivateUser', user: 'ada@example.com' }];
    return { bytes: httpRequest('/v1/commands', server.token, { commands }), expected: '"position"' };
  };
  return async () => (await load(server.url, 1, next, sleep(ROUND_MS))).perSecond;
}

export async function idleOrgs(size: Size): Promise<Figure[]> {
  const count = size.users / 2;
  const [alone, crowded] = [await serveWithIdleOrgs(0), await serveWithIdleOrgs(count)];
  await sleep(SETTLING_MS + count * SETTLING_MS_PER_ORG);
  const rates = await inTurns(5, { alone: writing(alone), crowded: writing(crowded) });
  const memory = { alone: peakMebibytes(alone), crowded: peakMebibytes(crowded) };
  const beside = `beside ${count.toLocaleString('en')} idle orgs`;
  return [
    {
      what: `Writes ${beside}`,
      unit: 'requests/s',
      ours: rates.crowded,
      baseline: ['alone', rates.alone],
      atLeast: 0.8,
    },
    {
      what: `Peak memory of serve ${beside}`,
      unit: 'MiB',
      ours: memory.crowded,
      baseline: ['alone', memory.alone],
      atMost: 1.5,
    },
  ];
}
