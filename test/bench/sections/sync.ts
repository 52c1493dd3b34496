import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newLedger, type Permledger, permledger, temporaryFolder } from '../../support/program.ts';
import { startServer } from '../../support/server.ts';
import { Org, type PermissionSet } from '../../sync/stand-in/org.ts';
import { StandIn } from '../../sync/stand-in/server.ts';
import { runBaseline } from '../baselines/run.ts';
import { httpRequest, load } from '../load.ts';
import { type Figure, millisecondsOf, percentile } from '../measure.ts';
import type { Size } from '../org/plan.ts';
import { printedPeak, PRINTS_PEAK } from '../peak-memory.ts';
import { NO_RATE_LIMIT, peakMebibytes } from '../serving.ts';

const DAY = 86_400_000;
const LIMIT_MIB = 1536;

/** At full size: 50,000 users, 300,000 assignments and 250,000 field rows, with 1,000 rows in the trail. */
function largeOrg({ users, sets }: Size): Org {
  let daysAgo = 365;
  const org = new Org(() => Date.now() - daysAgo * DAY);
  const made = Array.from({ length: 2 * sets }, (_, index) => org.createSet('set', `Set${index}`));
  const setAt = (index: number): PermissionSet => made[index % made.length] as PermissionSet;
  for (const [index, { permissions }] of made.entries()) {
    for (let row = 0; row < 250; row++) {
      const object = `Object${(index + (row % 10)) % 200}__c`;
      permissions.add(`object:${object}:read`).add(`field:${object}.Field${Math.floor(row / 10)}__c:read`);
    }
  }
  for (let index = 0; index < 5 * users; index++) {
    const user = org.createUser(`user${index}@acme.example`, `User ${index}`);
    for (let held = 0; held < 6; held++) org.assign(user, setAt(index + 7 * held));
  }
  daysAgo = 30;
  for (const [index, user] of org.users.slice(1, users / 10 + 1).entries()) {
    org.as(org.admin, () => org.assign(user, setAt(index + 1)));
  }
  daysAgo = 0;
  return org;
}

async function timedSync(program: Permledger, url: string): Promise<{ ms: number; mebibytes: number }> {
  const running = program.start('sync', '--instance-url', url);
  const ms = await millisecondsOf(() => running.ended);
  const { code, stderr } = await running.ended;
  if (code !== 0) throw new Error(`sync failed: ${stderr}`);
  return { ms, mebibytes: printedPeak(stderr) };
}

export async function sync(size: Size): Promise<Figure[]> {
  const standIn = await new StandIn(largeOrg(size)).start();
  const { url, org, requests } = standIn;
  const env = { ...PRINTS_PEAK, SF_ACCESS_TOKEN: standIn.sessions.issue() };
  const ledger = newLedger({ env });
  const first = await timedSync(ledger, url);

  const plan = join(temporaryFolder(), 'requests.json');
  const firstPages = requests.filter(({ isLaterPage }) => !isLaterPage).map((request) => request.url);
  writeFileSync(plan, JSON.stringify({ url, token: env.SF_ACCESS_TOKEN, firstPages }));
  const pages = requests.length;
  const baseline = [
    'downloading and parsing it',
    await millisecondsOf(() => runBaseline('download-org.mjs', plan, pages)),
  ] as const;

  const server = await startServer({ data: ledger.data, flags: [...NO_RATE_LIMIT, '--verify-every', 'never'] });
  const check = httpRequest('/v1/check?user=user0@acme.example&permission=object:Object0__c:read', server.token);
  await server.remote.ok('check', 'user0@acme.example', 'object:Object0__c:read');
  await server.fetch('/v1/imports/sync');
  const remote = permledger(['--url', server.url, '--token', server.token], { env });
  const changeSome = (start: number): void => {
    for (const user of org.users.slice(start, start + 100)) org.as(org.admin, () => org.setFrozen(user, true));
  };
  changeSome(100);
  const later = await timedSync(remote, url);
  changeSome(200);
  const { latencies } = await load(
    server.url,
    1,
    () => ({ bytes: check, expected: '"allowed":true' }),
    timedSync(remote, url),
  );
  const serverPeak = peakMebibytes(server);
  standIn.close();

  const users = `${org.users.length.toLocaleString('en')} users`;
  return [
    { what: `First sync of ${users}, on a data folder`, unit: 'ms', ours: first.ms, baseline, atMost: 3 },
    { what: '  its peak memory', unit: 'MiB', ours: first.mebibytes, atMost: LIMIT_MIB },
    { what: 'A later sync, against a server', unit: 'ms', ours: later.ms, baseline, atMost: 3 },
    { what: '  its peak memory', unit: 'MiB', ours: later.mebibytes, atMost: LIMIT_MIB },
    { what: "  the server's peak memory", unit: 'MiB', ours: serverPeak, atMost: LIMIT_MIB },
    { what: '  a check meanwhile, 99th percentile', unit: 'ms', ours: percentile(latencies, 0.99) },
    { what: '  the slowest check', unit: 'ms', ours: percentile(latencies, 1) },
  ];
}
