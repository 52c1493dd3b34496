import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@permledger/client';
import { expect, it, vi } from 'vitest';
import { newLedger, permledger, temporaryFolder } from '../support/program.ts';
import { startServer } from '../support/server.ts';
import { fakeSf } from './fake-sf.ts';
import { DAY, expectLevel, iso, startStandIn } from './scene.ts';
import { APP } from './stand-in/sessions.ts';

const PROD = ['sync', '--target-org', 'prod'];

/** An org that is a year old, in which Bob had Modify All Data for a day, a month ago. */
async function orgWithPast() {
  let daysAgo = 365;
  const given = await startStandIn(() => Date.now() - daysAgo * DAY);
  const { org, ada, bob, breakGlass } = given;
  daysAgo = 30;
  org.as(ada, () => org.assign(bob, breakGlass));
  daysAgo = 29;
  org.as(ada, () => org.unassign(bob, breakGlass));
  daysAgo = 0;
  return given;
}

it('the first run takes a git history and kept exports, and leaves no secret behind', async () => {
  const { standIn, ada, bob, sales } = await orgWithPast();
  const folder = temporaryFolder();
  const [repository, day] = [join(folder, 'project'), iso(Date.now() - 250 * DAY).slice(0, 10)];
  mkdirSync(join(repository, 'permissionsets'), { recursive: true });
  writeFileSync(
    join(repository, 'permissionsets', 'Sales_Ops.permissionset-meta.xml'),
    '<PermissionSet><label>Sales: Operations</label><userPermissions><enabled>true</enabled><name>RunReports</name></userPermissions></PermissionSet>',
  );
  const env = { ...process.env, GIT_COMMITTER_DATE: iso(Date.now() - 300 * DAY) };
  for (const args of ['init -q', 'add .', '-c user.name=Dev -c user.email=dev@acme.example commit -qm Add']) {
    execFileSync('git', args.split(' '), { cwd: repository, env });
  }
  mkdirSync(join(folder, day));
  writeFileSync(join(folder, day, 'users.csv'), `Id,Username,IsActive\n${bob.id},${bob.username},true\n`);
  writeFileSync(
    join(folder, day, 'assignments.csv'),
    `AssigneeId,PermissionSetId,PermissionSet.Name\n${bob.id},${sales.id},Sales_Ops\n`,
  );

  const sf = fakeSf(standIn);
  const ledger = newLedger({ env: { PATH: `${sf.env.PATH}:${process.env.PATH}` } });
  const first = await ledger.run(...PROD, '--git', repository, join(folder, day));
  expect(first, first.stderr).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Level with 00D.* Made \d+ API calls/),
  });
  const holders = async (permission, daysAgo) =>
    (await ledger.json('who-can', permission, '--at', iso(Date.now() - daysAgo * DAY))).users.map(
      ({ username }) => username,
    );
  expect(await holders('system:ModifyAllData', 29.5)).toContain(bob.username);
  expect(await holders('system:RunReports', 240)).toEqual([bob.username]);
  expect(await holders('system:RunReports', 0)).toEqual([ada.username]);

  const again = await ledger.run(...PROD, '--git', repository);
  expect(again.stderr).toMatch(/only in the first sync/);
  const stored = readdirSync(ledger.data, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const everything =
    JSON.stringify([first, again, sf.calls()]) +
    stored.map((file) => readFileSync(join(file.parentPath, file.name), 'latin1'));
  expect(standIn.sessions.secrets.filter((secret) => everything.includes(secret))).toEqual([]);
});

it('two syncs share a server, outlive a kill, stop in order, and show in its metrics', async () => {
  const { org, standIn, ada, bob, breakGlass } = await orgWithPast();
  const server = await startServer();
  const client = createClient({ url: server.url, token: server.token });
  const syncs = permledger(['--url', server.url, '--token', server.token], { env: { SF_CLIENT_SECRET: APP.secret } });
  const start = () =>
    syncs.start(
      'sync',
      '--instance-url',
      standIn.url,
      '--client-id',
      APP.clientId,
      '--every',
      '1s',
      '--full-every',
      '3s',
      '--api-share',
      '95',
    );
  standIn.usage.allowed = 1e9;

  const killed = start();
  await killed.waitFor(/cannot answer for any moment before/);
  await killed.stop('SIGKILL');
  org.as(ada, () => org.assign(bob, breakGlass));
  const both = [start(), start()];
  await Promise.any(both.map((each) => each.waitFor(/Level with|error/)));
  // One that has signed in is ready to stop in order.
  await vi.waitUntil(() => standIn.sessions.grants.length >= 3, 60_000);
  for (const ended of await Promise.all(both.map((each) => each.stop()))) {
    expect(ended).toMatchObject({ code: 0, stderr: expect.not.stringContaining('error') });
  }

  await expectLevel(client, org);
  const { events } = await client.history({ user: bob.username, permissionSet: breakGlass.name });
  expect(events.map(({ type, onBehalfOf }) => `${type} ${onBehalfOf}`)).toEqual(
    ['PermissionSetAssigned', 'AssignmentRevoked', 'PermissionSetAssigned'].map((type) => `${type} ${ada.username}`),
  );
  expect(await (await server.fetch('/metrics')).text()).toMatch(/^permledger_synced_orgs 1$/m);
});
