import { setTimeout as sleep } from 'node:timers/promises';
import { load } from '../load.ts';
import { type Figure, millisecondsOf } from '../measure.ts';
import { eventsOf, longOf, type Size } from '../org/plan.ts';
import { answerOf, CLIENTS, indexedOrg, ROUND_MS, serveCopy, soqlPath, writeRequests } from '../serving.ts';

const WRITING_MS = 10 * ROUND_MS;
const QUERY = soqlPath(
  "SELECT PermissionSet.Name FROM PermissionSetAssignment WHERE Assignee.Username = 'user1@example.com'",
);

export async function firstQuery(size: Size): Promise<Figure[]> {
  const org = await indexedOrg(longOf(size));
  const server = await serveCopy(org);
  async function extraTime(after: string): Promise<Figure> {
    const first = await millisecondsOf(() => answerOf(server, QUERY));
    const second = await millisecondsOf(() => answerOf(server, QUERY));
    const what = `First SOQL query after ${after}, less its second run, at ${eventsOf(org.size)}`;
    return { what, unit: 'ms', ours: first - second, atMost: 1000 };
  }

  const afterStart = await extraTime('a start');
  await load(server.url, CLIENTS, await writeRequests(server, org, 'Written'), sleep(WRITING_MS));
  return [afterStart, await extraTime(`${WRITING_MS / 1000} s of writes`)];
}
