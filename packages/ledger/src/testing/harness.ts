import { LedgerError } from '@permledger/domain';
import type { EventLog } from '@permledger/event-log';
import { logHolding, openForTest } from '@permledger/event-log/testing';
import { expect, onTestFinished, vi } from 'vitest';
import { serve, type ServerOptions } from '../server/index.ts';

export const ADA = 'ada@example.com';
export const BOB = 'bob@example.com';
export const READ = 'object:Account:read';
export const START = Date.parse('2026-03-01T09:00:00Z');
export const HOUR = 3_600_000;

export const iso = (instant: number) => new Date(instant).toISOString();
export const assign = (user = ADA, more = {}) => ({
  type: 'AssignPermissionSet',
  user,
  permissionSet: 'Sales',
  ...more,
});
export const revoke = (user = ADA) => ({ type: 'RevokeAssignment', user, permissionSet: 'Sales' });
export const addUser = (username: string) => ({ type: 'CreateUser', username });
export const refusal = (status: number, code: string) => ({ status, body: { code } });

/** A real server on a free loopback port, with a clock that the test moves and a log that it can interfere with. */
export async function startServer(store: EventLog, options: Partial<ServerOptions> = {}) {
  const clock = { now: START };
  const faults = { store, isDown: false, isDeaf: false, headLookUps: 0 };
  const log = new Proxy(store, {
    get: (_, name) => {
      if (name === 'watch') return (org, wake) => faults.store.watch(org, () => faults.isDeaf || wake());
      if (typeof store[name] !== 'function') return store[name];
      return async (...args) => {
        if (faults.isDown) throw new LedgerError('LOG_UNAVAILABLE', 'The test has cut the log off.');
        if (name === 'head') faults.headLookUps += 1;
        return faults.store[name](...args);
      };
    },
  });
  const logLines: string[] = [];
  const logStream = { write: (line: string) => void logLines.push(line) };
  const server = await serve({
    log,
    port: 0,
    clock: () => clock.now,
    logStream,
    verifyEveryMs: Infinity,
    lazySoql: true,
    ...options,
  });
  onTestFinished(() => server.close());

  async function createToken(user?: string, org = 'acme') {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ user }) };
    const reply = await server.ledger.localFetch(org)('http://local/v1/tokens', init);
    expect(reply.status).toBe(200);
    return reply.json();
  }
  return { ...server, clock, faults, logLines, createToken, as: (token?: string) => callerOf(server.url, token) };
}

export function callerOf(url: string, token: string | undefined) {
  const send = (path: string, init: Omit<RequestInit, 'headers'> & { headers?: Record<string, string> } = {}) =>
    fetch(url + path, { ...init, headers: { ...(token && { authorization: `Bearer ${token}` }), ...init.headers } });
  async function call(method: string, path: string, json?: unknown) {
    const content = json && { body: JSON.stringify(json), headers: { 'content-type': 'application/json' } };
    const reply = await send(path, { method, ...content });
    return { status: reply.status, headers: reply.headers, body: await reply.json() };
  }
  const get = (path: string, query = {}) => {
    const given = Object.entries(query).filter(([, value]) => value !== undefined);
    return call('GET', `${path}?${new URLSearchParams(given)}`);
  };
  async function succeed(answer: ReturnType<typeof call>) {
    const { status, body } = await answer;
    expect(status, JSON.stringify(body)).toBe(200);
    return body;
  }
  return {
    send,
    call,
    get,
    read: (path: string, query = {}) => succeed(get(path, query)),
    check: (query = {}) => get('/v1/check', { user: ADA, permission: READ, ...query }),
    allowed: async (query = {}) => (await succeed(get('/v1/check', { user: ADA, permission: READ, ...query }))).allowed,
    commit: (commands: object[], more = {}) => succeed(call('POST', '/v1/commands', { commands, ...more })),
  };
}

/** The org acme, where Ada and Bob exist and the set Sales gives READ, on a server that has both roles. */
export async function startOrg(options: Partial<ServerOptions> = {}) {
  const store = await openForTest(':memory:');
  const server = await startServer(store, options);
  const { token } = await server.createToken();
  const admin = server.as(token);
  await admin.commit([
    addUser(ADA),
    addUser(BOB),
    { type: 'CreatePermissionSet', name: 'Sales' },
    { type: 'GrantPermissions', permissionSet: 'Sales', permissions: [READ] },
  ]);

  /** Another process, as it were, on the same log. */
  async function startProjector(more: Partial<ServerOptions> = {}) {
    const projector = await startServer(store, { role: 'projector', ...more });
    await vi.waitUntil(async () => (await projector.as().get('/readyz')).status === 200, 20_000);
    return { ...projector, admin: projector.as(token) };
  }
  /** A copy of the log as it is now, with whatever `change` does to its lines. */
  const copyOfLog = async (change = (lines: string[]) => lines) => logHolding(change(await store.read('acme', 0, 1e6)));
  return { ...server, store, token, admin, startProjector, copyOfLog };
}
