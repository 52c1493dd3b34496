import { routes as table } from '@permledger/api';
import { readProviders } from '@permledger/auth/oidc';
import { temporaryFolder } from '@permledger/event-log/testing';
import { ADA, BOB, HOUR, iso, START, startServer } from '@permledger/ledger/testing';
import { afterAll, describe, expect, it } from 'vitest';
import { startProvider } from '../sign-in/provider.ts';
import { recordRoutes } from './record-routes.ts';
import { PUBLIC } from './samples.ts';
import { SECRET, send, setScene } from './scene.ts';

const provider = await startProvider();
afterAll(provider.close);
const oidc = readProviders(JSON.stringify({ issuer: provider.issuer, audience: provider.settings.audience }), 'acme');

const guarded = (routes) => routes.filter((route) => !PUBLIC.includes(route));

/** Sends every route's request with a token, and gives the routes whose answers are not as they must be. */
async function offenders(scene, server, token, isRight, mayRead = false) {
  const before = await scene.head();
  const found = [];
  for (const route of guarded(server.routes)) {
    const sample = scene.sampleOf(route);
    const answer = await send(server.as(token), route, sample);
    if (!isRight(answer, sample, route) || (!mayRead && answer.text.includes(SECRET))) found.push({ route, ...answer });
  }
  expect(await scene.head(), 'the position of the org').toBe(before);
  return found;
}

/** Salesforce's API refuses with 400, as if the object did not exist, and refuses each record of a collection with 200. */
function isRefusal({ status, text }) {
  return status === 403 || /"(INVALID_TYPE|INSUFFICIENT_ACCESS\w*)"/.test(text);
}

/** These only ask, though their method is POST. */
const QUESTIONS =
  /^POST (\/v1\/(check|impact|verify|checkpoint|proof|evidence)$|\/access\/|.*\/composite\/sobjects\/:object\/?$)/;
/** These begin a sync, which should learn at once that it could not write. */
const FIRST_STEPS = /^GET \/v1\/imports\/(names|sync)$/;
const isWrite = (route) => (route.startsWith('GET ') ? FIRST_STEPS.test(route) : !QUESTIONS.test(route));

const withoutRights = (answer, { needsNoRight, neverSucceeds }) =>
  needsNoRight ? answer.status === 200 : isRefusal(answer) || (neverSucceeds && answer.status >= 400);

/** A route that only ever refuses looks at no state, so it may give its own refusal until the end has been heard of. */
const isRightOnceEnded = ({ status }, { neverSucceeds }) =>
  status === 401 || (neverSucceeds && [400, 404, 405].includes(status));

describe.each(['all', 'command', 'projector'])('every route of role %s', (role) => {
  async function start(options = {}) {
    const scene = await setScene(options);
    if (role === 'all') return { scene, server: { ...scene.org, routes: scene.routes } };
    const commandUrl = role === 'projector' ? scene.org.url : undefined;
    const [server, routes] = await recordRoutes(() =>
      startServer(scene.org.store, { role, commandUrl, data: temporaryFolder(), ...options }),
    );
    return { scene, server: { ...server, routes } };
  }
  const is401 = ({ status }) => status === 401;

  it('refuses a request with no token, or with a made-up one', async () => {
    const { scene, server } = await start();
    const other = (await scene.org.createToken(undefined, 'globex')).token;
    const spliced = scene.org.token.slice(0, -43) + other.slice(-43);
    for (const token of [
      undefined,
      'nonsense',
      spliced,
      other.replace('globex', 'acme'),
      other.replace('globex', 'none'),
    ]) {
      expect(await offenders(scene, server, token, is401)).toEqual([]);
    }
  });

  it('refuses a token that has just been revoked', async () => {
    const { scene, server } = await start();
    const { token, id } = await scene.org.createToken();
    expect((await server.as(token).send('/metrics')).status).toBe(200);
    await scene.org.admin.commit([{ type: 'RevokeToken', token: id }]);
    expect(await offenders(scene, server, token, isRightOnceEnded)).toEqual([]);
  });

  it("tells another org's administrator nothing of this org, and changes nothing in it", async () => {
    const { scene, server } = await start();
    const { token } = await scene.org.createToken(undefined, 'globex');
    const isRight = ({ status, text }) =>
      status < 500 && (status >= 400 || !text.includes(BOB) || /no user/.test(text));
    expect(await offenders(scene, server, token, isRight)).toEqual([]);
  });

  it('refuses a user with too few rights', async () => {
    const { scene, server } = await start();
    expect(await offenders(scene, server, scene.adaToken, withoutRights)).toEqual([]);
  });

  it('refuses a delegate everything that is not about their own sets', async () => {
    const { scene, server } = await start();
    await scene.org.admin.commit([
      { type: 'CreatePermissionSet', name: 'Support' },
      { type: 'DelegateAssignment', to: ADA, permissionSets: ['Support'] },
    ]);
    expect(await offenders(scene, server, scene.adaToken, withoutRights)).toEqual([]);
  });

  it('refuses a token that has just expired', async () => {
    const { scene, server } = await start();
    const { token } = (await scene.org.admin.call('POST', '/v1/tokens', { expiresAt: iso(START + HOUR) })).body;
    expect((await server.as(token).send('/metrics')).status).toBe(200);
    server.clock.now += HOUR;
    expect(await offenders(scene, server, token, is401)).toEqual([]);
  });

  it("answers an administrator's read-only token, and refuses its every write", async () => {
    const { scene, server } = await start();
    const { token } = (await scene.org.admin.call('POST', '/v1/tokens', { readOnly: true })).body;
    const isRight = ({ status, text }, { neverSucceeds }, route) => {
      if (neverSucceeds) return status < 500;
      return isWrite(route) ? status >= 400 && /read-only/.test(text) : status === 200;
    };
    expect(await offenders(scene, server, token, isRight, true)).toEqual([]);
  });

  it("gives a provider's token nothing until it is linked, then its user's rights, until they are deactivated", async () => {
    const { scene, server } = await start({ oidc });
    const token = await provider.serviceToken();
    const forAnother = await provider.serviceToken('https://other.example.com');
    const isNotLinked = ({ status, text }) => status === 403 && text.includes('permledger identity link');
    expect(await offenders(scene, server, token, isNotLinked)).toEqual([]);

    await scene.org.admin.commit([provider.link(ADA, 'hr-service')]);
    expect(await offenders(scene, server, forAnother, is401)).toEqual([]);
    expect(await offenders(scene, server, token, withoutRights)).toEqual([]);

    await scene.org.admin.commit([{ type: 'DeactivateUser', user: ADA }]);
    expect(await offenders(scene, server, token, isRightOnceEnded)).toEqual([]);
  });
});

async function withProvidersToken() {
  const scene = await setScene({ oidc });
  await scene.org.admin.commit([provider.link('admin@permledger.local', 'hr-service')]);
  return { ...scene, org: { ...scene.org, admin: scene.org.as(await provider.serviceToken()) } };
}

it.each([
  ['a ledger token', setScene],
  ["a provider's token", withProvidersToken],
])('the requests are good ones: each succeeds for the administrator with %s', async (_, newScene) => {
  let scene = await newScene();
  for (const route of guarded(scene.routes).filter((each) => !each.endsWith('/'))) {
    const sample = scene.sampleOf(route);
    const before = await scene.head();
    const answer = await send(scene.org.admin, route, sample);
    expect.soft(answer.status, `${route}: ${answer.text}`).toBeLessThan(sample.neverSucceeds ? 500 : 300);
    expect.soft(isRefusal(answer), `${route}: ${answer.text}`).toBe(false);
    if ((await scene.head()) !== before) scene = await newScene();
  }
});

it('every route of the table is served, and only the public ones need no token', async () => {
  const { org, routes } = await setScene();
  expect(routes).toEqual(expect.arrayContaining(Object.values(table).map(({ method, path }) => `${method} ${path}`)));
  for (const route of PUBLIC) {
    const { status, text } = await send(org.as(), route, { path: route.split(' ')[1] });
    expect([route, status, text.includes('acme')]).toEqual([route, 200, false]);
  }
});
