import { openLog } from '@permledger/event-log';
import { serve, type ServerOptions } from '@permledger/ledger/server';
import { expect } from 'vitest';

export const BASE = '/services/data/v64.0';
export const START = Date.parse('2026-03-04T09:00:00Z');
export const DAY = 86_400_000;

export const user = (name: string, more = {}) => ({ type: 'CreateUser', username: `${name}@example.com`, ...more });
export const assign = (name: string, permissionSet: string, more = {}) => ({
  type: 'AssignPermissionSet',
  user: `${name}@example.com`,
  permissionSet,
  ...more,
});
export const grant = (permissionSet: string, ...permissions: string[]) => ({
  type: 'GrantPermissions',
  permissionSet,
  permissions,
  withPrerequisites: true,
});
export const set = (name: string, permissions: string[] = [], more = {}) => [
  { type: 'CreatePermissionSet', name, ...more },
  ...(permissions.length > 0 ? [grant(name, ...permissions)] : []),
];

/** A record without its `attributes`, and with child queries as plain lists. */
export function plain(value) {
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== 'object' || value === null) return value;
  if ('records' in value) return plain(value.records);
  const entries = Object.entries(value).filter(([name]) => name !== 'attributes');
  return Object.fromEntries(entries.map(([name, inner]) => [name, plain(inner)]));
}

export function callerOf(url: string, token: string) {
  async function call(method: string, path: string, json?: unknown, headers = {}) {
    const reply = await fetch(url + path, {
      method,
      headers: {
        authorization: `Bearer ${token}`,
        ...(json !== undefined && { 'content-type': 'application/json' }),
        ...headers,
      },
      body: json === undefined ? undefined : JSON.stringify(json),
    });
    const text = await reply.text();
    return { status: reply.status, headers: reply.headers, body: text ? JSON.parse(text) : undefined };
  }
  async function succeed(...request: Parameters<typeof call>) {
    const { status, body } = await call(...request);
    expect(status, JSON.stringify(body)).toBeLessThan(300);
    return body;
  }
  const pathOf = (soql: string, at?: string | number, resource = 'query') =>
    `${at === undefined ? '' : `/at/${at}`}${BASE}/${resource}?q=${encodeURIComponent(soql)}`;
  async function rows(soql: string, at?: string | number, resource?: string) {
    let page = await succeed('GET', pathOf(soql, at, resource));
    const records = [...page.records];
    while (!page.done) records.push(...(page = await succeed('GET', page.nextRecordsUrl)).records);
    return plain(records);
  }
  /** The first field of each record. */
  const values = async (...query: Parameters<typeof rows>) =>
    (await rows(...query)).map((row) => Object.values(row)[0]);
  return {
    token,
    call,
    succeed,
    rows,
    values,
    query: (soql: string, at?: string | number, headers = {}) => call('GET', pathOf(soql, at), undefined, headers),
    search: (sosl: string) => call('GET', pathOf(sosl, undefined, 'search')),
    async idOf(from: string) {
      const ids = await values(`SELECT Id FROM ${from}`);
      expect(ids, from).toHaveLength(1);
      return ids[0];
    },
    create: async (object: string, record: object) => (await succeed('POST', `${BASE}/sobjects/${object}`, record)).id,
    commit: async (...commands: (object | object[])[]) =>
      (await succeed('POST', '/v1/commands', { commands: commands.flat() })).position,
    can: async (name: string, permission: string, more = {}) =>
      (await succeed('GET', `/v1/check?${new URLSearchParams({ user: `${name}@example.com`, permission, ...more })}`))
        .allowed,
  };
}

/** A real server on a free loopback port, with a clock that the test moves. Orgs are cheap; servers are not. */
export async function startLedger(options: Partial<ServerOptions> = {}) {
  const clock = { now: START };
  const log = typeof options.log === 'object' ? options.log : await openLog(':memory:');
  const logLines: string[] = [];
  const logStream = { write: (line: string) => void logLines.push(line) };
  const server = await serve({ port: 0, clock: () => clock.now, logStream, ...options, log });
  let orgs = 0;

  async function org(name = `org${++orgs}`) {
    async function as(username?: string) {
      const body = JSON.stringify({ user: username && `${username}@example.com` });
      const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body };
      const reply = await server.ledger.localFetch(name)('http://local/v1/tokens', init);
      return callerOf(server.url, (await reply.json()).token);
    }
    return { ...(await as()), name, as };
  }
  async function close() {
    await server.close();
    if (log !== options.log) await log.close();
  }
  return { url: server.url, ledger: server.ledger, log, clock, logLines, org, close };
}

export type Ledger = Awaited<ReturnType<typeof startLedger>>;
export type Org = Awaited<ReturnType<Ledger['org']>>;

export const refusal = (status: number, errorCode: string, message = '') => ({
  status,
  body: [{ errorCode, message: expect.stringContaining(message) }],
});
