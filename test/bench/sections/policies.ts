import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from '@permledger/client';
import type { Server } from '../../support/server.ts';
import { type Figure, inTurns } from '../measure.ts';
import type { Size } from '../org/plan.ts';
import type { ReferenceOrg } from '../org/reference-org.ts';
import { answerOf, indexedOrg, requestsPerSecond, serveCopy, writeRequests } from '../serving.ts';

const POLICIES = 20;
const HOLDERS = 10_000;

export async function policies(size: Size): Promise<Figure[]> {
  const org = await indexedOrg(size);
  const [plain, guarded] = [await serveCopy(org), await serveCopy(org)];
  const known = [...new Set(org.provided.flatMap(([, permissions]) => permissions))];
  const commands = Array.from({ length: POLICIES }, (_, index) => ({
    type: 'DefinePolicy',
    name: `Duties_${index}`,
    mode: 'forbid',
    // The assigned set gives the first list of one policy, so that each assignment is really judged.
    allOf: [[`custom:Duty${index}`], ['custom:Nobody', ...(index > 0 ? known.slice(index * 2, index * 2 + 2) : [])]],
  }));
  await answerOf(guarded, '/v1/commands', { commands });
  const [without, withPolicies] = [
    await writeRequests(plain, org, 'Judged'),
    await writeRequests(guarded, org, 'Judged'),
  ];
  const grant = { commands: [{ type: 'GrantPermissions', permissionSet: 'Judged', permissions: ['custom:Duty0'] }] };
  for (const server of [plain, guarded]) await answerOf(server, '/v1/commands', grant);
  const rates = await inTurns(5, {
    without: () => requestsPerSecond(plain.url, without),
    with: () => requestsPerSecond(guarded.url, withPolicies),
  });
  await guarded.stop();
  return [
    {
      what: `Commands with ${POLICIES} policies`,
      unit: 'requests/s',
      ours: rates.with,
      baseline: ['no policies', rates.without],
      atLeast: 0.8,
    },
    ...(await wideEdit(await serveCopy(org), org)),
  ];
}

/** One grant in a set that everyone holds, until a reader of the feed has all its changes. */
async function wideEdit(server: Server, org: ReferenceOrg): Promise<Figure[]> {
  const client = createClient({ url: server.url, token: server.token });
  const holders = Math.min(HOLDERS, org.size.users);
  await client.commands({ commands: [{ type: 'CreatePermissionSet', name: 'Everyone' }] });
  for (let first = 0; first < holders; first += 1000) {
    const users = Array.from(
      { length: Math.min(1000, holders - first) },
      (_, index) => `user${first + index}@example.com`,
    );
    await client.commands({
      commands: users.map((user) => ({ type: 'AssignPermissionSet', user, permissionSet: 'Everyone' })),
    });
  }
  let edits = 0;
  async function edit(): Promise<number> {
    const start = performance.now();
    const { position } = await client.commands({
      commands: [{ type: 'GrantPermissions', permissionSet: 'Everyone', permissions: [`custom:Wide${edits++}`] }],
    });
    await client.all('changes', { after: position - 1, limit: HOLDERS });
    return performance.now() - start;
  }
  async function slowestCheckDuring(work: Promise<unknown>): Promise<number> {
    let isDone = false;
    let slowest = 0;
    void work.finally(() => (isDone = true));
    do {
      const start = performance.now();
      await client.check({ user: 'user0@example.com', permission: 'custom:Wide0' });
      slowest = Math.max(slowest, performance.now() - start);
    } while (!isDone);
    return slowest;
  }
  const times = await inTurns(5, {
    edit,
    busy: () => slowestCheckDuring(edit()),
    idle: () => slowestCheckDuring(sleep(500)),
  });
  const what = `An edit of a set with ${holders.toLocaleString('en-US')} holders`;
  return [
    {
      what: `${what}, until the feed has given it all`,
      unit: 'ms',
      ours: times.edit,
      baseline: ['one second', 1000],
      atMost: 1,
    },
    {
      what: `${what}: the slowest check meanwhile`,
      unit: 'ms',
      ours: times.busy,
      baseline: ['an idle server', times.idle],
    },
  ];
}
