import { createClient } from '@permledger/client';
import { ADA, assign, BOB, READ, refusal, startOrg } from '@permledger/ledger/testing';
import { describe, expect, it } from 'vitest';

const SUBJECT = 'auth0|12345';

async function given(options = {}) {
  const org = await startOrg(options);
  await org.admin.commit([{ type: 'UpdateUser', user: ADA, externalId: SUBJECT }, assign(SUBJECT)]);
  return { ...org, client: createClient({ url: org.url, token: org.token }) };
}

describe('an external id', () => {
  it('gives the same answers as the username on every route that names a user', async () => {
    const { admin, createToken, as } = await given();
    const { token } = await createToken(SUBJECT);
    await admin.commit([{ type: 'DelegateAssignment', to: SUBJECT, permissionSets: ['Sales'] }]);
    for (const [path, query] of Object.entries({
      '/v1/check': { permission: READ },
      '/v1/explain': { permission: READ },
      '/v1/access': {},
      '/v1/history': {},
      '/v1/diff': { from: 1 },
      '/v1/changes': { after: 0 },
      '/v1/user/assignments': {},
      '/v1/tokens': {},
      '/v1/delegations': {},
    })) {
      const answerFor = async (user) => ({ ...(await admin.read(path, { ...query, user })), cursor: undefined });
      expect(await answerFor(SUBJECT), path).toEqual(await answerFor(ADA));
    }
    expect(await as(token).allowed({ user: SUBJECT })).toBe(true);
    const question = { action: { name: 'read' }, resource: { type: 'object', id: 'Account' } };
    const evaluation = { ...question, subject: { type: 'user', id: SUBJECT } };
    expect((await admin.call('POST', '/access/v1/evaluation', evaluation)).body.decision).toBe(true);
  });

  it("is FederationIdentifier in Salesforce's API, and a key for upserts", async () => {
    const { admin, client } = await given();
    const upsert = (id, record) =>
      admin.call('PATCH', `/services/data/v62.0/sobjects/User/FederationIdentifier/${encodeURIComponent(id)}`, record);
    expect((await upsert(SUBJECT, { Alias: 'ada' })).body).toMatchObject({ created: false });
    expect((await upsert('7', { Username: 'cy@example.com' })).body).toMatchObject({ created: true });
    const soql = 'SELECT Username, Alias, FederationIdentifier FROM User WHERE FederationIdentifier != null';
    expect((await client.query(`${soql} ORDER BY Username`)).records).toMatchObject([
      { Username: ADA, Alias: 'ada', FederationIdentifier: SUBJECT },
      { Username: 'cy@example.com', FederationIdentifier: '7' },
    ]);
  });
});

it('a batch check answers an unknown user by itself only when asked to, and only with ViewSetup', async () => {
  const { admin, createToken, as } = await given();
  const checks = [SUBJECT, 'nobody', BOB].map((user) => ({ user, permission: READ }));
  expect(await admin.call('POST', '/v1/check', { checks })).toMatchObject(refusal(404, 'NOT_FOUND'));
  expect((await admin.call('POST', '/v1/check', { checks, unknownUsers: 'deny' })).body.results).toEqual([
    { allowed: true },
    { allowed: false, error: { code: 'NOT_FOUND', detail: 'There is no user "nobody".' } },
    { allowed: false },
  ]);
  const ada = as((await createToken(ADA)).token);
  const probe = { checks: checks.slice(0, 2), unknownUsers: 'deny' };
  expect(await ada.call('POST', '/v1/check', probe)).toMatchObject(refusal(403, 'FORBIDDEN'));
});

it('the client sends a Date as an instant, and refuses an invalid one, which JSON would send as "never"', async () => {
  const { client } = await given();
  const until = (expiresAt) => client.commands({ commands: [{ ...assign(), type: 'EnsureAssignment', expiresAt }] });
  await until(new Date('2030-01-01T00:00:00Z'));
  await expect(until(new Date('soon'))).rejects.toThrow('expiresAt is an invalid Date.');
  expect((await client.userAssignments({ user: ADA })).assignments).toMatchObject([{ to: '2030-01-01T00:00:00.000Z' }]);
});

describe('--cors-origin', () => {
  const ORIGIN = 'https://app.example.com';
  const allowedBy = (reply) => reply.headers.get('access-control-allow-origin');
  const preflight = (server, origin) =>
    server.as().send('/v1/commands', {
      method: 'OPTIONS',
      headers: { origin, 'access-control-request-method': 'POST', 'access-control-request-headers': 'authorization' },
    });

  it("lets that origin's pages read answers, refusals and forwarded writes, and no other's", async () => {
    const org = await given();
    const server = await org.startProjector({ corsOrigins: ['HTTPS://App.example.com:443/'], commandUrl: org.url });
    const asked = await preflight(server, ORIGIN);
    expect([asked.status, asked.headers.get('access-control-allow-headers')]).toEqual([204, 'authorization']);
    const headers = { origin: ORIGIN };
    const replies = [
      asked,
      await server.admin.send('/v1/me', { headers }),
      await server.as().send('/v1/me', { headers }),
      await server.admin.send('/v1/tokens', { headers }),
    ];
    expect(replies.map(({ status }) => status)).toEqual([204, 200, 401, 200]);
    expect(replies.map(allowedBy)).toEqual(replies.map(() => ORIGIN));
    expect(allowedBy(await preflight(server, 'https://app.example.com.example.org'))).toBeNull();
    expect(allowedBy(await preflight(org, ORIGIN))).toBeNull();
  });

  it.each(['app.example.com', 'https://app.example.com/page', 'https://*.example.com'])('refuses %s', async (text) => {
    await expect(startOrg({ corsOrigins: [text] })).rejects.toThrow(/is not an origin/);
  });
});
