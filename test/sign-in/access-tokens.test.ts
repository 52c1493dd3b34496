import { readProviders } from '@permledger/auth/oidc';
import { createClient } from '@permledger/client';
import { ADA, addUser, assign, BOB, HOUR, refusal, START, startOrg } from '@permledger/ledger/testing';
import { exportSPKI, UnsecuredJWT } from 'jose';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { AUDIENCE, newKey, startProvider } from './provider.ts';

const ADMIN = 'admin@permledger.local';
const provider = await startProvider();
const { issuer, link, sign } = provider;
const [firstKey] = provider.state.keys;
const otherKey = await newKey();
const seconds = (instant: number) => Math.floor(instant / 1000);

beforeEach(() => provider.configure({ keys: [firstKey], isDown: false, requests: [] }));
afterAll(provider.close);

/** Ada's account is "ada-1". The server's clock stands still, long before the provider's tokens expire. */
async function start(...settings: object[]) {
  const given = (settings.length > 0 ? settings : [{}]).map((each) => ({ ...provider.settings, ...each }));
  const oidc = readProviders(JSON.stringify(given), 'acme');
  const org = await startOrg({ oidc });
  const { results } = await org.admin.commit([link(ADA, 'ada-1')]);
  const me = async (token: string | Promise<string>) => org.as(await token).get('/v1/me');
  return { ...org, oidc, me, identityId: results[0].id };
}
const ada = (claims = {}, header = {}, key?) => sign({ sub: 'ada-1', ...claims }, header, key);
const rejection = (detail: string) => ({
  status: 401,
  body: { code: 'TOKEN_REJECTED', detail: expect.stringContaining(detail) },
});

describe('an access token', () => {
  it('acts as the linked user, adds nothing to the history, and shows in what it writes', async () => {
    const { admin, as, store } = await start();
    const { results, position } = await admin.commit([link(ADMIN, 'hr-service')]);
    const service = as(await provider.serviceToken());
    expect(await service.read('/v1/me')).toMatchObject({ username: ADMIN, org: 'acme', identityId: results[0].id });
    expect((await store.head('acme')).position).toBe(position);

    await service.commit([assign()]);
    const [event] = (await admin.read('/v1/history', { from: position + 1 })).events;
    expect(event).toMatchObject({ type: 'PermissionSetAssigned', actor: ADMIN, identityId: results[0].id });
    expect(Object.keys(event).filter((field) => /tokenId|By$/.test(field))).toEqual([]);
  });

  it('is refused with the reason when anything about it is wrong', async () => {
    const { me, logLines } = await start();
    const published = new TextEncoder().encode(await exportSPKI(firstKey.publicKey));
    const [header, , signature] = (await ada()).split('.');
    const wrong: [string, string | Promise<string>][] = [
      ['does not trust', ada({ iss: `${issuer}/` })],
      ['does not trust', ada({ iss: undefined })],
      ["not this server's audience", provider.serviceToken('https://other.example.com')],
      ["not this server's audience", ada({ aud: undefined })],
      [
        'not signed with one of',
        new UnsecuredJWT({ iss: issuer, aud: AUDIENCE, sub: 'ada-1' }).setExpirationTime('1h').encode(),
      ],
      ['not signed with one of', ada({}, { alg: 'HS256' }, published)],
      ['not signed by a key', ada({}, {}, otherKey.privateKey)],
      ['not signed by a key', ada({}, { kid: otherKey.kid }, otherKey.privateKey)],
      ['not signed by a key', `${header}.${(await sign({ sub: 'bob-1' })).split('.')[1]}.${signature}`],
      ['expired at', ada({ exp: seconds(START - HOUR) })],
      ['expired at', ada({ exp: seconds(START) })],
      ['has no "exp"', ada({ exp: undefined })],
      ['not valid yet', ada({ nbf: seconds(START + HOUR) })],
      ['has no "sub"', ada({ sub: undefined })],
      ['not one line', ada({ sub: 'ada-1\nforged' })],
      ['"at+jwt"', ada({}, { typ: 'JWT' })],
      ['bound to a key', ada({ cnf: { jkt: 'thumbprint' } })],
      ['not a whole JWT', 'eyJhbGc.eyJpc3M.c2ln'],
    ];
    for (const [detail, token] of wrong) expect.soft(await me(token), detail).toMatchObject(rejection(detail));
    expect((await me(ada({ nbf: seconds(START) + 30, aud: ['other', AUDIENCE] }))).status).toBe(200);
    expect(logLines.join()).not.toContain('eyJ');
  });

  it('may lack the type only where the provider is excused, and never have another', async () => {
    const { me } = await start({ allowUntypedTokens: true, subjectClaim: 'oid' });
    const claims = { sub: 'pairwise', oid: 'ada-1' };
    for (const typ of [undefined, 'JWT', 'application/at+JWT'])
      expect((await me(sign(claims, { typ }))).body.username).toBe(ADA);
    expect(await me(sign(claims, { typ: 'logout+jwt' }))).toMatchObject(rejection('"at+jwt"'));
    expect(await me(ada())).toMatchObject(rejection('has no "oid"'));
  });

  it('reaches only the org of its audience', async () => {
    const { me, createToken } = await start(
      {},
      { audience: 'urn:globex', org: 'globex' },
      { audience: 'urn:none', org: 'none' },
    );
    await createToken(undefined, 'globex');
    for (const aud of ['urn:globex', 'urn:none'])
      expect(await me(ada({ aud }))).toMatchObject(refusal(403, 'NOT_LINKED'));
    expect(await me(ada({ aud: [AUDIENCE, 'urn:globex'] }))).toMatchObject(rejection('several audiences'));
  });

  it('expires although it has been seen before, and ends its stream, which a client with getToken resumes', async () => {
    const { admin, clock, me, url } = await start();
    await admin.commit([link(ADMIN, 'root')]);
    const short = await sign({ sub: 'root', exp: seconds(START + HOUR) });
    const long = await sign({ sub: 'root' });
    const getToken = () => (clock.now < START + HOUR ? short : long);
    const after = (await me(short)).body.position - 1;
    const signal = AbortSignal.timeout(60_000);
    const [fixed, renewing] = [{ token: short }, { getToken }].map((each) =>
      createClient({ url, ...each }).events({ after }, { signal }),
    );
    await Promise.all([fixed.next(), renewing.next()]);

    clock.now += HOUR;
    await admin.commit([assign()]);
    expect(await me(short)).toMatchObject(rejection('expired at'));
    await expect(fixed.next()).rejects.toMatchObject({ code: 'TOKEN_REJECTED' });
    expect((await renewing.next()).value).toMatchObject({ type: 'PermissionSetAssigned' });
    await renewing.return(undefined);
  });
});

describe('a link', () => {
  it('is never made from a name, and the refusal gives the command that makes it', async () => {
    const { me } = await start();
    for (const sub of [ADA, 'ADA-1']) {
      expect(await me(sign({ sub, email: ADA, preferred_username: ADA }))).toMatchObject(refusal(403, 'NOT_LINKED'));
    }
    expect((await me(sign({ sub: "auth0|o'hara" }))).body.detail).toContain(
      `permledger identity link USERNAME --org acme --issuer ${issuer} --subject='auth0|o'\\''hara'`,
    );
  });

  it('takes ManageUsers, also to oneself, while anyone may list and end their own', async () => {
    const { admin, as, me, identityId } = await start();
    const bobs = (await admin.commit([link(BOB, 'bob-1')])).results[0].id;
    const own = as(await ada());
    for (const command of [link(ADMIN, 'ada-2'), link(ADA, 'ada-2'), { type: 'UnlinkIdentity', identity: bobs }]) {
      expect(await own.call('POST', '/v1/commands', { commands: [command] })).toMatchObject(refusal(403, 'FORBIDDEN'));
    }
    expect((await own.read('/v1/identities')).identities).toMatchObject([{ id: identityId, issuer, subject: 'ada-1' }]);

    const { commit } = await own.commit([{ type: 'UnlinkIdentity', identity: identityId }]);
    expect(await me(ada())).toMatchObject(refusal(403, 'NOT_LINKED'));
    expect((await admin.read('/v1/history', { from: commit })).events).toMatchObject([
      { actor: ADA, identityId, identityLinkedBy: ADMIN },
    ]);
    expect((await admin.read('/v1/identities')).identities).toMatchObject([{ id: bobs }]);

    expect((await admin.call('POST', '/v1/revert', { commit })).status).toBe(200);
    expect((await me(ada())).body.username).toBe(ADA);
  });

  it('is to one user at a time, and making it again changes nothing', async () => {
    const { admin, identityId } = await start();
    expect((await admin.commit([link(ADA, 'ada-1')])).results).toMatchObject([{ id: identityId, changed: false }]);
    for (const command of [link(BOB, 'ada-1'), link(ADA, 'ada-1', { readOnly: true })]) {
      expect(await admin.call('POST', '/v1/commands', { commands: [command] })).toMatchObject(
        refusal(409, 'ALREADY_LINKED'),
      );
    }
  });

  it('can be read-only', async () => {
    const { admin, as } = await start();
    await admin.commit([link(ADMIN, 'auditor', { readOnly: true })]);
    const auditor = as(await sign({ sub: 'auditor' }));
    expect(await auditor.allowed()).toBe(false);
    expect(await auditor.call('POST', '/v1/commands', { commands: [assign()] })).toMatchObject(
      refusal(403, 'READ_ONLY_TOKEN'),
    );
  });

  it('keeps naming its maker through a token that was issued with it', async () => {
    const { admin, as } = await start();
    await admin.commit([
      {
        type: 'GrantPermissions',
        permissionSet: 'Sales',
        permissions: ['system:ManageUsers'],
        withPrerequisites: true,
      },
      assign(),
    ]);
    const { token } = (await as(await ada()).call('POST', '/v1/tokens', {})).body;
    const { commit } = await as(token).commit([addUser('cy@example.com')]);
    expect((await admin.read('/v1/history', { from: commit })).events).toMatchObject([
      { actor: ADA, tokenIssuedBy: ADMIN },
    ]);
  });

  it.each(['DeactivateUser', 'FreezeUser', 'UnlinkIdentity'])(
    'gives nothing on any projector or stream after %s',
    async (type) => {
      const { admin, oidc, startProjector, identityId } = await start();
      const viewSetup = {
        type: 'GrantPermissions',
        permissionSet: 'Sales',
        permissions: ['system:ViewSetup'],
        withPrerequisites: true,
      };
      const { position } = await admin.commit([viewSetup, assign()]);
      const [other, token] = [await startProjector({ oidc }), await ada()];
      const events = createClient({ url: other.url, token }).events(
        { after: position - 1 },
        { signal: AbortSignal.timeout(60_000) },
      );
      await events.next();

      await admin.commit([type === 'UnlinkIdentity' ? { type, identity: identityId } : { type, user: ADA }]);
      const code = type === 'UnlinkIdentity' ? 'NOT_LINKED' : 'UNAUTHENTICATED';
      expect((await other.as(token).check()).body.code).toBe(code);
      await expect(events.next()).rejects.toMatchObject({ code });
    },
  );
});

describe("the provider's keys", () => {
  it('rotate without a restart: a new one works at once, and a withdrawn one stops', async () => {
    const { me, providers } = await start();
    const old = await ada();
    expect((await me(old)).status).toBe(200);
    provider.configure({ keys: [otherKey, firstKey] });
    for (const token of [await ada(), old, old]) expect((await me(token)).status).toBe(200);

    provider.configure({ keys: [otherKey] });
    await providers!.refresh();
    expect(await me(old)).toMatchObject(rejection('not signed by a key'));
  });

  it('are read once for many tokens that name unknown keys', async () => {
    const { me } = await start();
    await me(ada());
    const tokens = await Promise.all(Array.from({ length: 10 }, (_, index) => ada({}, { kid: `unknown-${index}` })));
    provider.state.requests = [];
    await Promise.all(tokens.map(me));
    expect(provider.state.requests.filter((path) => path === '/jwks').length).toBeLessThanOrEqual(2);
  });

  it('outlast an outage by a day, and ledger tokens outlast all of it', async () => {
    const { me, providers, token, as, clock, logLines } = await start();
    await me(ada());
    provider.state.isDown = true;
    await providers!.refresh();
    expect((await me(ada({ jti: 'new' }))).status).toBe(200);
    expect(await as().read('/readyz')).toEqual({ status: 'ready', impaired: ['identity-provider'] });
    expect(logLines.join()).toContain("cannot read the identity provider's keys");

    clock.now += 25 * HOUR;
    await providers!.refresh();
    expect(await me(ada({ jti: 'new' }))).toMatchObject(refusal(503, 'PROVIDER_UNAVAILABLE'));
    expect((await me(token)).status).toBe(200);
  });

  it('are not needed to start, and are found when the provider is back', async () => {
    provider.state.isDown = true;
    const { me } = await start();
    expect(await me(ada())).toMatchObject(refusal(503, 'PROVIDER_UNAVAILABLE'));
    provider.state.isDown = false;
    expect((await me(ada())).status).toBe(200);
  });
});

it.each([
  [{ issuer: 'http://login.example.com' }, 'issuer: must begin with https://'],
  [{ audiences: [] }, 'audiences'],
  [{ subjectClaim: 'email' }, 'subjectClaim'],
  [{ audience: 'console', allowUntypedTokens: true }, 'ID tokens would pass'],
  [{}, 'twice'],
])('the settings %j are refused', (settings, detail) => {
  expect(() =>
    readProviders(JSON.stringify([provider.settings, { ...provider.settings, ...settings }]), 'acme'),
  ).toThrow(detail);
});
