import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { newLedger, startServer, temporaryFolder } from '../support/index.ts';

const ADA = 'ada@example.com';
const PERIOD = ['--from', '2020-04-01', '--to', '2020-06-30'];
let server;

beforeAll(async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'users.csv'), `Id,Username,IsActive\n005000000000001,${ADA},true\n`);
  writeFileSync(join(folder, 'assignments.csv'), `Assignee.Username,PermissionSet.Name\n${ADA},Sales_Ops\n`);
  const ledger = newLedger();
  await ledger.ok('import', 'examples/salesforce-project');
  await ledger.ok('import', folder);
  server = await startServer({ data: ledger.data });
});

const codes = (notes) => notes?.map(({ code }) => code);

it('says "not known", not "nobody", of a time before the first export, and fails it under --strict', async () => {
  const { code, stdout, stderr } = await server.remote.run('who-can', 'system:ModifyAllData', ...PERIOD, '--strict');
  expect(stdout).toMatch(/not known/);
  expect(stdout).not.toMatch(/nobody/i);
  expect(stderr).toMatch(/no source tells the users and assignments before 20/);
  expect(code).toBe(2);
});

it('does not say that a user did not exist yet, and keeps the exit code of a denial', async () => {
  const { code, stdout, stderr } = await server.remote.run('check', ADA, 'object:Account:read', '--at', '2020-05-01');
  expect([code, stdout]).toEqual([1, expect.stringContaining('not known')]);
  expect(stderr).not.toContain('did not exist');
});

it('passes under --strict at the position of the export', async () => {
  const { kinds } = await (await server.fetch('/v1/coverage')).json();
  const [, snapshot] = kinds.find(({ kind }) => kind === 'assignments').stretches;
  expect(snapshot).toMatchObject({ known: 'snapshot', source: 'export' });
  const at = ['--at', String(snapshot.position), '--strict'];
  expect(await server.remote.ok('check', ADA, 'object:Account:read', ...at)).toMatch(/^allowed/);
  expect(await server.remote.ok('coverage')).toMatch(/users, assignments:\nFROM.*\nthe start +20\S+ +not known/);
});

it.each([
  `/v1/check?user=${ADA}&permission=object:Account:read`,
  `/v1/explain?user=${ADA}&permission=object:Account:read`,
  `/v1/access?user=${ADA}`,
  '/v1/who-can?permission=object:Account:read',
  '/v1/diff?from=1',
  '/v1/review',
  '/v1/history',
  '/v1/users',
])('%s says that the present lies after the last export', async (path) => {
  expect(codes((await (await server.fetch(path)).json()).notes)).toContain('BETWEEN_OBSERVATIONS');
});

it.each(['evaluation', 'search/subject', 'search/resource', 'search/action'])(
  'AuthZEN %s says so too',
  async (path) => {
    const json = {
      subject: { type: 'user', id: ADA },
      action: { name: 'read' },
      resource: { type: 'object', id: 'Account' },
    };
    const { context } = await (await server.fetch(`/access/v1/${path}`, { json })).json();
    expect(codes(context.notes)).toEqual(['BETWEEN_OBSERVATIONS']);
  },
);

it('an AuthZEN search does not take a user who was never seen for one without access', async () => {
  const json = { subject: { type: 'user', id: 'new@example.com' }, resource: { type: 'object', id: 'Account' } };
  const { context } = await (await server.fetch('/access/v1/search/action', { json })).json();
  expect(codes(context.notes)).toEqual(['BETWEEN_OBSERVATIONS']);
});

it('SOQL says so in a header, and only of the records that it reads', async () => {
  const header = async (soql) => {
    const response = await server.fetch(`/services/data/v62.0/query?q=${encodeURIComponent(soql)}`);
    return codes(JSON.parse(response.headers.get('permledger-notes')));
  };
  expect(await header('SELECT Id FROM PermissionSetAssignment')).toEqual(['BETWEEN_OBSERVATIONS']);
  expect(await header('SELECT SobjectType FROM ObjectPermissions')).toBeUndefined();
  expect((await server.remote.run('query', 'SELECT Id FROM User', '--strict')).code).toBe(2);
});
