import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Webhook } from 'standardwebhooks';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ADA, assign, BOB, HOUR, iso, READ, revoke, START, startOrg, startServer } from '../../testing/harness.ts';
import { messagesOf } from './alert.ts';
import { readAlertSettings } from './settings.ts';

const [SECRET, OLD_SECRET] = [1, 2].map((byte) => `whsec_${Buffer.alloc(32, byte).toString('base64')}`);
const SOON = { timeout: 30_000, interval: 20 };
const POLICY = { type: 'DefinePolicy', name: 'Reads', mode: 'watch', allOf: [[READ]] };

/** A receiver on loopback. `status` undefined never answers. */
async function receiver() {
  const state = { status: 200, received: [], tries: [] };
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    state.tries.push(request.headers['webhook-id']);
    if (state.status === 200) state.received.push({ body, headers: request.headers });
    if (state.status) response.writeHead(state.status).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const alerts = (secret = SECRET) =>
    state.received.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
  const lines = () => alerts().map(({ type, data }) => `${type} ${data.username ?? ''}`.trim());
  const url = `http://127.0.0.1:${server.address().port}/`;
  return Object.assign(state, {
    url,
    alerts,
    has: (...expected) => vi.waitFor(() => expect(lines()).toEqual(expected), SOON),
  });
}

function settings(content) {
  const data = mkdtempSync(join(tmpdir(), 'permledger-test-'));
  onTestFinished(() => rmSync(data, { recursive: true, force: true }));
  const alerts = join(data, 'alerts.yaml');
  writeFileSync(alerts, typeof content === 'string' ? content : JSON.stringify(content));
  return { data, alerts };
}

/** An org with the policy, whose first look has been taken. */
async function watchedOrg(hook, ...others) {
  const options = settings({
    destinations: [...others, { name: 'main', url: hook.url, secrets: [OLD_SECRET, SECRET] }],
  });
  const org = await startOrg();
  await org.admin.commit([POLICY]);
  const watcher = await startServer(org.store, { ...options, role: 'projector' });
  await vi.waitFor(async () => {
    await org.admin.commit([assign(BOB)]);
    const { position } = await org.admin.commit([revoke(BOB)]);
    // The alert of an earlier try would not show that nothing more is on its way.
    const ended = { type: 'violation.ended', data: { position } };
    await vi.waitFor(() => expect(hook.alerts().at(-1)).toMatchObject(ended), { timeout: 3000, interval: 20 });
  }, SOON);
  await vi.waitFor(
    async () => expect(await (await watcher.as(org.token).send('/metrics')).text()).toContain('{destination="main"} 0'),
    SOON,
  );
  hook.received.length = hook.tries.length = 0;
  return { ...org, watcher, options };
}

it('signs new and ended violations with each secret, past a dead receiver, also when only an exception expires', async () => {
  const [hook, dead] = [await receiver(), Object.assign(await receiver(), { status: undefined })];
  const { admin, watcher } = await watchedOrg(hook, { name: 'dead', url: dead.url, format: 'slack' });
  await admin.commit([assign(ADA)], { reason: 'Ticket 7' });
  await admin.commit([
    { type: 'GrantPolicyException', policy: 'Reads', user: ADA, expiresAt: iso(START + HOUR), reason: 'Audit' },
  ]);
  await hook.has(`violation.started ${ADA}`, `violation.ended ${ADA}`);
  expect(hook.alerts(OLD_SECRET)[0].data).toMatchObject({
    org: 'acme',
    policy: 'Reads',
    commit: { reason: 'Ticket 7' },
  });
  watcher.clock.now += HOUR;
  await hook.has(`violation.started ${ADA}`, `violation.ended ${ADA}`, `violation.started ${ADA}`);
});

it('delivers in order across a restart, with the same id, and tells of what came and went meanwhile', async () => {
  const hook = await receiver();
  const { admin, watcher, store, options } = await watchedOrg(hook);
  hook.status = 503;
  await admin.commit([assign(ADA)]);
  await vi.waitUntil(() => hook.tries.length > 0, SOON);
  await watcher.close();
  for (const command of [assign(BOB), revoke(BOB)]) await admin.commit([command]);
  hook.status = 200;
  await startServer(store, { ...options, role: 'projector' });
  await hook.has(`violation.started ${ADA}`, `violation.started ${BOB}`, `violation.ended ${BOB}`);
  expect(hook.received[0].headers['webhook-id']).toBe(hook.tries[0]);
});

it('tells of a log that went backwards', async () => {
  const hook = await receiver();
  const { watcher, copyOfLog } = await watchedOrg(hook);
  watcher.faults.store = await copyOfLog((lines) => lines.slice(0, -1));
  await hook.has('log.rolled_back');
});

it('tells of a broken chain', async () => {
  const hook = await receiver();
  const { copyOfLog } = await startOrg();
  const damaged = await copyOfLog((lines) => lines.map((line) => line.replace(BOB, 'eve@example.com')));
  await startServer(damaged, {
    ...settings({ destinations: [{ name: 'main', url: hook.url, secrets: [SECRET] }] }),
    role: 'projector',
  });
  await hook.has('chain.broken');
});

it('tells of a stale sync once, and of its return', async () => {
  const hook = await receiver();
  const { admin, clock } = await startOrg(
    settings({ destinations: [{ name: 'main', url: hook.url, secrets: [SECRET] }], staleAfterMinutes: 30 }),
  );
  const tables = [{ file: 'User', object: 'User', rows: [], faults: [] }];
  const observed = { source: 'salesforce', salesforceOrgId: '00D000000000001EAA' };
  let follows = null;
  async function sync() {
    const time = iso(clock.now);
    const start = {
      salesforceOrgId: observed.salesforceOrgId,
      readFrom: time,
      readTo: time,
      isFull: true,
      apiCalls: 1,
      follows,
    };
    expect((await admin.call('POST', '/v1/imports/sync', start)).status).toBe(200);
    const steps = { late: 'record', steps: [{ time, tables, observed }] };
    expect((await admin.call('POST', '/v1/imports/steps', steps)).status).toBe(200);
    follows = time;
  }
  await sync();
  clock.now += HOUR;
  await hook.has('sync.stale');
  await sync();
  await hook.has('sync.stale', 'sync.resumed');
});

it("keeps users' text from mentioning or linking in Slack", () => {
  const [{ body }] = messagesOf(
    [{ type: 'violation.started', timestamp: '', data: { org: 'acme', summary: '<!channel>\n&' } }],
    'slack',
  );
  expect(JSON.parse(body).text).toBe('[acme] &lt;!channel&gt; &amp;');
});

it.each([
  [{ destinations: [{ name: 'a', url: 'http://hooks.example.com/hidden', secrets: [SECRET] }] }, /Use https/],
  [{ destinations: [{ name: 'a', url: 'https://hooks.example.com/hidden', secrets: ['hidden'] }] }, /whsec_BASE64/],
  [{ destinations: [{ name: 'a', url: { env: 'UNSET' }, format: 'slack' }] }, /the variable UNSET/],
  ['destinations: [hidden', /not valid YAML/],
])('refuses %j without showing a secret', (content, message) => {
  const read = () => readAlertSettings(settings(content).alerts, {});
  expect(read).toThrow(message);
  expect(read).not.toThrow(/hidden/);
});
