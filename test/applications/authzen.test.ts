import { createClient } from '@permledger/client';
import { beforeAll, describe, expect, it } from 'vitest';
import { startServer } from '../support/index.ts';

const user = (name) => ({ type: 'user', id: `${name}@example.com` });
const [ada, ben, cy] = ['ada', 'ben', 'cy'].map(user);
const account = { type: 'object', id: 'Account' };
const [read, edit, use] = ['read', 'edit', 'use'].map((name) => ({ name }));
const adaEdits = { subject: ada, action: edit, resource: account };

let server, client, whileCyHeldIt, adasToken;
const post = (path, json, headers) => server.fetch(`/access/v1/${path}`, { json, headers });
const decisions = async (batch) => (await client.authzenEvaluations(batch)).evaluations.map(({ decision }) => decision);

beforeAll(async () => {
  server = await startServer();
  client = createClient({ url: server.url, token: server.token });
  const permissions = ['object:Account:edit', 'object:Contact:read', 'custom:Refunds'];
  const granted = await client.commands({
    commands: [
      { type: 'CreatePermissionSet', name: 'Sales' },
      { type: 'GrantPermissions', permissionSet: 'Sales', permissions, withPrerequisites: true },
      ...[ada, ben, cy].flatMap(({ id }) => [
        { type: 'CreateUser', username: id },
        { type: 'AssignPermissionSet', user: id, permissionSet: 'Sales' },
      ]),
    ],
  });
  whileCyHeldIt = granted.position;
  await client.commands({ commands: [{ type: 'RevokeAssignment', user: cy.id, permissionSet: 'Sales' }] });
  adasToken = (await client.createToken({ user: ada.id })).token;
});

describe('evaluation', () => {
  it('permits and denies with 200, ignores unknown members, and echoes the request id', async () => {
    const extras = { ...adaEdits, future: 1, context: { time: '1985-10-26T01:22-07:00' } };
    const permitted = await post('evaluation', extras, { 'x-request-id': 'r-1' });
    expect(permitted.headers.get('x-request-id')).toBe('r-1');
    expect(await permitted.json()).toMatchObject({ decision: true, context: { position: expect.any(Number) } });
    const denied = await post('evaluation', { ...adaEdits, subject: cy });
    expect([denied.status, (await denied.json()).decision]).toEqual([200, false]);
  });

  it.each(['evaluation', 'evaluations', 'search/subject'])(
    "ignores a caller's own session object in %s",
    async (path) => {
      const context = { session: { id: 'theirs', mfa: true } };
      const answer = await post(path, { ...adaEdits, context, evaluations: [{}, { context }] });
      expect(answer.status).toBe(200);
      expect(await answer.text()).not.toContain('false');
    },
  );

  it('answers for the past, and for kinds without actions', async () => {
    const question = { subject: cy, action: use, resource: { type: 'custom', id: 'Refunds' } };
    expect((await client.authzenEvaluation({ ...question, context: { at: whileCyHeldIt } })).decision).toBe(true);
  });

  it.each([
    ['user', { subject: user('nobody') }],
    ['type of subject', { subject: { ...ada, type: 'group' } }],
    ['type of resource', { resource: { type: 'constructor', id: 'Account' } }],
    ['action', { action: { name: 'revoke' }, resource: { type: 'custom', id: 'Refunds' } }],
    ['resource', { resource: { type: 'object', id: 'Account:read' } }],
  ])('denies, with a reason, when it does not know the %s', async (_, change) => {
    const answer = await client.authzenEvaluation({ ...adaEdits, ...change });
    expect(answer).toMatchObject({ decision: false, context: { reason: expect.any(String) } });
  });

  it.each([
    ['a missing key', 'application/json', JSON.stringify({ subject: ada, action: edit })],
    ['a wrong type', 'application/json', JSON.stringify({ ...adaEdits, subject: 'ada' })],
    ['a future point', 'application/json', JSON.stringify({ ...adaEdits, context: { at: '2999-01-01' } })],
    ['bad JSON', 'application/json', '{'],
    ['an empty body', 'application/json', ''],
    ['another content type', 'text/plain', JSON.stringify(adaEdits)],
  ])('answers %s with 400 and a message', async (_, type, body) => {
    const headers = { 'content-type': type, 'x-request-id': 'r-2' };
    const response = await server.fetch('/access/v1/evaluation', { method: 'POST', body, headers });
    expect([response.status, response.headers.get('x-request-id')]).toEqual([400, 'r-2']);
    expect(await response.text()).toMatch(/^[A-Z_]+: /);
  });

  it('lets a user without ViewSetup ask about themselves alone', async () => {
    const headers = { authorization: `Bearer ${adasToken}` };
    const statusOf = async (path, change) => (await post(path, { ...adaEdits, ...change }, headers)).status;
    expect(await statusOf('evaluation', {})).toBe(200);
    for (const path of ['evaluation', 'evaluations', 'search/subject', 'search/resource', 'search/action']) {
      expect([await statusOf(path, { subject: ben }), await statusOf(path, { subject: user('nobody') })]).toEqual([
        403, 403,
      ]);
    }
    const batch = await (await post('evaluations', { ...adaEdits, evaluations: [{ subject: ben }] }, headers)).json();
    expect(batch.evaluations).toMatchObject([{ decision: false, context: { error: { status: 403 } } }]);
    expect((await post('evaluation', adaEdits, { authorization: 'Bearer wrong' })).status).toBe(401);
  });
});

describe('evaluations', () => {
  const evaluations = [{ subject: cy }, {}, { subject: cy }, {}];

  it("replaces each default whole with an item's own", async () => {
    const batch = { ...adaEdits, subject: cy, context: { at: whileCyHeldIt }, evaluations: [{}, { context: {} }] };
    expect(await decisions(batch)).toEqual([true, false]);
  });

  it.each([
    ['execute_all', [false, true, false, true]],
    ['deny_on_first_deny', [false]],
    ['permit_on_first_permit', [false, true]],
  ])('follows %s', async (evaluations_semantic, expected) => {
    expect(await decisions({ ...adaEdits, evaluations, options: { evaluations_semantic } })).toEqual(expected);
  });

  it('denies an incomplete item and goes on', async () => {
    const answer = await client.authzenEvaluations({
      subject: ada,
      action: edit,
      evaluations: [{}, { resource: account }],
    });
    expect(answer.evaluations).toMatchObject([
      { decision: false, context: { error: { status: 400 } } },
      { decision: true },
    ]);
  });

  it.each([
    { subject: 'ada' },
    { action: { name: '' } },
    { context: { at: false } },
    { resource: null },
    null,
    7,
    [[]],
  ])('fails the malformed item %j alone', async (bad) => {
    const answer = await client.authzenEvaluations({ ...adaEdits, evaluations: [bad, {}] });
    expect(answer.evaluations).toMatchObject([
      { decision: false, context: { error: { status: 400 } } },
      { decision: true },
    ]);
  });

  it('acts as the single endpoint without items', async () => {
    expect((await client.authzenEvaluations({ ...adaEdits, evaluations: [] })).decision).toBe(true);
  });
});

describe('search', () => {
  it('finds resources and actions, and nothing for what it does not know', async () => {
    const resources = await client.authzenSearchResource({ subject: ada, action: read, resource: account });
    expect(resources.results).toEqual([account, { type: 'object', id: 'Contact' }]);
    expect((await client.authzenSearchAction({ subject: ada, resource: account })).results).toEqual([read, edit]);
    expect((await client.authzenSearchAction({ subject: user('nobody'), resource: account })).results).toEqual([]);
    expect((await client.authzenSearchSubject({ ...adaEdits, subject: { type: 'robot' } })).results).toEqual([]);
  });

  it('pages subjects at the moment of the first page, for that search only', async () => {
    const first = await client.authzenSearchSubject({ ...adaEdits, page: { limit: 1 } });
    expect(first).toMatchObject({ results: [ada], page: { count: 1, total: 2 } });
    await client.commands({ commands: [{ type: 'DeactivateUser', user: ben.id }] });
    const page = { token: first.page.next_token };
    expect(await client.authzenSearchSubject({ ...adaEdits, page })).toMatchObject({
      results: [ben],
      page: { next_token: '' },
    });
    await expect(client.authzenSearchSubject({ ...adaEdits, action: read, page })).rejects.toMatchObject({
      code: 'INVALID_CURSOR',
    });
  });
});

it('tells anyone where its endpoints are', async () => {
  const metadata = await (await fetch(`${server.url}/.well-known/authzen-configuration`)).json();
  expect(metadata).toMatchObject({
    policy_decision_point: server.url,
    access_evaluation_endpoint: `${server.url}/access/v1/evaluation`,
    search_action_endpoint: `${server.url}/access/v1/search/action`,
  });
});
