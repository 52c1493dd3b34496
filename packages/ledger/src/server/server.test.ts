import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { LedgerError } from '@permledger/domain';
import { problem, temporaryFolder } from '@permledger/event-log/testing';
import { describe, expect, it, vi } from 'vitest';
import { addUser, assign, refusal, startOrg, startServer } from '../testing/harness.ts';

describe('a projector that runs alone', () => {
  it('forwards writes and their refusals, and reads its own writes', async () => {
    const org = await startOrg();
    const command = await startServer(org.store, { role: 'command' });
    const { admin } = await org.startProjector({ commandUrl: command.url });
    await admin.commit([assign()]);
    expect(await admin.allowed()).toBe(true);
    const again = await admin.call('POST', '/v1/commands', { commands: [assign()] });
    expect(again).toMatchObject(refusal(409, 'DUPLICATE_ASSIGNMENT'));
    expect((await admin.read('/v1/tokens')).tokens).toHaveLength(1);
    expect(await command.as(org.token).check()).toMatchObject(refusal(404, 'ROUTE_NOT_FOUND'));
  });

  it('refuses a body over the limit in words, while its sender is still sending', async () => {
    const org = await startOrg();
    const { admin } = await org.startProjector({ commandUrl: org.url });
    const answer = await admin.call('POST', '/v1/commands', { reason: 'x'.repeat(32 * 2 ** 20) });
    expect(answer).toMatchObject(refusal(413, 'TOO_LARGE'));
  });

  it('says why it cannot take a write', async () => {
    const org = await startOrg();
    const command = await startServer(org.store, { role: 'command' });
    await command.close();
    const write = async (options) =>
      (await org.startProjector(options)).admin.call('POST', '/v1/commands', { commands: [assign()] });
    expect(await write({ commandUrl: command.url })).toMatchObject(refusal(503, 'SERVER_UNREACHABLE'));
    expect((await write({})).body.detail).toContain('--command-url');
  });

  it('serves an org that was created after it started', async () => {
    const org = await startOrg();
    const projector = await org.startProjector();
    const { token } = await org.createToken(undefined, 'globex');
    expect((await projector.as(token).read('/v1/me')).org).toBe('globex');
  });
});

describe('/readyz', () => {
  it.each(['all', 'command', 'projector'])('of role %s follows the log, while /healthz stays up', async (role) => {
    const server = await startServer((await startOrg()).store, { role });
    await vi.waitUntil(async () => (await server.as().get('/readyz')).status === 200, 20_000);
    server.faults.isDown = true;
    expect(await server.as().get('/readyz')).toMatchObject(refusal(503, 'LOG_UNAVAILABLE'));
    expect((await server.as().get('/healthz')).status).toBe(200);
  });

  it('says no until the log has been read', async () => {
    const store = await (await startOrg()).copyOfLog();
    const lines = await store.read('acme', 0, 1000);
    let release;
    vi.spyOn(store, 'read').mockImplementationOnce(() => new Promise((resolve) => (release = () => resolve(lines))));
    const anyone = (await startServer(store, { role: 'projector' })).as();
    await vi.waitUntil(() => release, 20_000);
    expect(await anyone.get('/readyz')).toMatchObject(refusal(503, 'NOT_READY'));
    release();
    await vi.waitUntil(async () => (await anyone.get('/readyz')).status === 200, 20_000);
  });
});

it('a drain says so on /readyz, waits for no silent connection, and answers the write that it has in hand', async () => {
  const org = await startOrg({ drainDelayMs: 2000 });
  const append = org.store.append.bind(org.store);
  let release;
  vi.spyOn(org.store, 'append').mockImplementationOnce(async (...args) => {
    await new Promise((resolve) => (release = resolve));
    return append(...args);
  });
  const writing = org.admin.commit([addUser('late@example.com')]);
  await vi.waitUntil(() => release, 20_000);
  const silentEnds = once(connect(Number(new URL(org.url).port), '127.0.0.1'), 'close');
  const closing = org.close();
  expect(await org.as().get('/readyz')).toMatchObject(refusal(503, 'NOT_READY'));
  await vi.waitUntil(() => !org.ledger.app.server.listening, 20_000);
  await silentEnds;
  release();
  const { position } = await writing;
  await closing;
  expect((await org.store.head('acme')).position).toBe(position);
});

it('a port that is taken is named, with the remedy', async () => {
  const org = await startOrg();
  const port = Number(new URL(org.url).port);
  await expect(startServer(org.store, { port })).rejects.toEqual(problem('INVALID_CONFIGURATION', /in use.*--port/));
});

it('logs are JSON lines that hold no token, wherever one turns up', async () => {
  const org = await startOrg({ logLevel: 'debug' });
  await org.as().get('/id/00D/005', { oauth_token: org.token });
  await org.admin.get(`/v1/${org.token}`);
  vi.spyOn(org.store, 'readAt').mockRejectedValueOnce(new Error(`a bug that quotes ${encodeURIComponent(org.token)}`));
  expect(await org.admin.get('/v1/history')).toMatchObject(refusal(500, 'INTERNAL'));
  expect(org.logLines.map((line) => JSON.parse(line).msg)).toEqual(
    expect.arrayContaining(['request', 'request failed']),
  );
  expect(org.logLines.join()).not.toContain(org.token.slice(-43));
});

describe('/metrics', () => {
  it('counts requests by route, shows lag, and names no org', async () => {
    const org = await startOrg();
    const { admin, faults } = await org.startProjector();
    await Promise.all([admin.check(), admin.check(), admin.get('/made-up-1'), admin.get('/made-up-2')]);
    // The projector learns of the new head, and then cannot read up to it.
    faults.store = {
      orgs: () => org.store.orgs(),
      head: (name) => org.store.head(name),
      readAt: (name, positions) => org.store.readAt(name, positions),
      read: () => Promise.reject(new LedgerError('LOG_UNAVAILABLE', 'Cut off.')),
    };
    await org.admin.commit([assign(), addUser('cy@example.com')]);
    await admin.check();
    const text = await (await admin.send('/metrics')).text();
    expect(text).toContain('permledger_http_requests_total{method="GET",route="/v1/check",status="200"} 2\n');
    expect(text).toContain('permledger_projector_lag_events 2\n');
    expect(text).not.toMatch(/acme|made-up/);
  });

  it('needs no token only when the operator says so', async () => {
    const org = await startOrg({ publicMetrics: true });
    expect((await org.as().send('/metrics')).status).toBe(200);
    expect((await (await org.startProjector()).as().send('/metrics')).status).toBe(401);
  });
});

it("the console's files are served without a token under a strict policy, and nothing beside them", async () => {
  const consoleFolder = join(temporaryFolder(), 'console');
  mkdirSync(join(consoleFolder, 'assets'), { recursive: true });
  for (const file of ['index.html', 'assets/app-1.js', '../secret']) writeFileSync(join(consoleFolder, file), file);
  const { send } = (await startOrg({ consoleFolder })).as();
  const [page, asset] = [await send('/'), await send('/assets/app-1.js')];
  expect([await page.text(), page.headers.get('cache-control')]).toEqual(['index.html', 'no-cache']);
  expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(asset.headers.get('cache-control')).toContain('immutable');
  expect((await send('/..%2fsecret')).status).toBe(404);
});
