import { LIMITS } from '@permledger/domain';
import { beforeAll, expect, it } from 'vitest';
import { type Server, startServer } from '../support/index.ts';

const ADMIN = 'admin@permledger.local';
const API = '/services/data/v62.0';

const over = (limit, item) => Array.from({ length: limit + 1 }, () => item);
const longer = (limit) => 'x'.repeat(limit + 1);
const addUser = { type: 'CreateUser', username: 'ada@example.com' };
const grant = (permissions) => ({ type: 'GrantPermissions', permissionSet: 'LedgerAdministrator', permissions });
const commands = (command, more = {}) => ['/v1/commands', { commands: [command], ...more }];
const soql = (where) => [
  `${API}/query?q=${encodeURIComponent(`SELECT Id FROM User WHERE ${where}`).replaceAll('%20', '+')}`,
];
const set = { kind: 'set', name: 'S', overlay: false, enabled: [], disabled: [], settings: [], members: [] };
const sets = (list) => ['/v1/imports', { metadata: { sets: list, customPermissions: [] } }];

/** For each limit: the code of its refusal, and a request just past it. */
const REFUSALS = {
  bodyBytes: ['TOO_LARGE', (n) => commands(addUser, { reason: longer(n) })],
  importBytes: ['TOO_LARGE', (n) => ['/v1/imports', { reason: longer(n) }]],
  commandsPerRequest: ['INVALID_REQUEST', (n) => ['/v1/commands', { commands: over(n, addUser) }]],
  permissionsPerCommand: ['INVALID_REQUEST', (n) => commands(grant(over(n, 'apexClass:A')))],
  checksPerBatch: ['INVALID_REQUEST', (n) => ['/v1/check', { checks: over(n, { user: ADMIN, permission: 'app:A' }) }]],
  pageSize: ['INVALID_REQUEST', (n) => [`/v1/history?limit=${n + 1}`]],
  apiNameLength: ['INVALID_REQUEST', (n) => commands({ type: 'CreatePermissionSet', name: longer(n) })],
  nameLength: ['INVALID_REQUEST', (n) => commands(addUser, { onBehalfOf: longer(n) })],
  permissionLength: ['INVALID_REQUEST', (n) => commands(grant([`app:${longer(n - 4)}`]))],
  descriptionLength: ['INVALID_REQUEST', (n) => commands({ type: 'CreateProfile', name: 'P', description: longer(n) })],
  reasonLength: ['INVALID_REQUEST', (n) => commands(addUser, { reason: longer(n) })],
  requestIdLength: ['INVALID_REQUEST', (n) => commands(addUser, { id: longer(n) })],
  importComponents: ['INVALID_REQUEST', (n) => sets(over(n, set))],
  importPermissionsPerSet: ['INVALID_REQUEST', (n) => sets([{ ...set, enabled: over(n, 'app:A') }])],
  soqlDepth: ['QUERY_TOO_COMPLICATED', (n) => soql(`${'('.repeat(n + 1)}Id = null${')'.repeat(n + 1)}`)],
  soqlConditions: ['QUERY_TOO_COMPLICATED', (n) => soql(over(n + 1, 'Id<null').join(' OR '))],
  collectionRecords: [
    'EXCEEDED_ID_LIMIT',
    (n) => [`${API}/composite/sobjects`, { records: over(n, { attributes: { type: 'User' } }) }],
  ],
};

let server: Server;
beforeAll(async () => {
  server = await startServer({ nodeFlags: ['--max-old-space-size=128'] });
});

const head = async () => (await (await server.fetch('/v1/verify')).json()).position;

it.each(Object.keys(REFUSALS))(
  'a server with a 128 MB heap refuses what is past %s, and names the limit',
  async (name) => {
    const [code, request] = REFUSALS[name];
    const [path, json] = request(LIMITS[name]);
    const before = await head();
    const [answer] = [await (await server.fetch(path, { json })).json()].flat();
    expect(answer.code ?? answer.errorCode, JSON.stringify(answer)).toBe(code);
    expect((answer.detail ?? answer.message).replaceAll(',', '')).toContain(String(LIMITS[name]));
    expect(await head()).toBe(before);
  },
);

it('a body of a hundred thousand levels is refused like any other of the wrong shape', async () => {
  const body = `{"id":"deep","commands":${'['.repeat(100_000)}${']'.repeat(100_000)}}`;
  const init = { method: 'POST', body, headers: { 'content-type': 'application/json' } };
  for (const path of ['/v1/commands', '/v1/imports', `${API}/sobjects/User`, `${API}/composite/sobjects`]) {
    expect((await server.fetch(path, init)).status, path).toBe(400);
  }
});

it('a statement past the limit, which only a data folder can be asked, is refused', async () => {
  const { code, stderr } = await server.local.run(
    'query',
    `SELECT Id FROM User WHERE Alias = '${longer(LIMITS.soqlLength)}'`,
  );
  expect([code, stderr]).toEqual([2, expect.stringContaining(`at most ${LIMITS.soqlLength} characters`)]);
});
