import { routes } from '@permledger/api';
import { describe, expect, it } from 'vitest';
import {
  ADA,
  addUser,
  assign,
  BOB,
  HOUR,
  iso,
  READ,
  refusal,
  revoke,
  START,
  startOrg,
} from '@permledger/ledger/testing';

const AUDITOR = [
  { type: 'CreatePermissionSet', name: 'Auditor' },
  { type: 'GrantPermissions', permissionSet: 'Auditor', permissions: ['system:ViewSetup'], withPrerequisites: true },
  assign(BOB, { permissionSet: 'Auditor', expiresAt: iso(START + HOUR) }),
];

describe('a caller without ViewSetup', () => {
  it('may check themselves and list their own access, by name in any case or by id', async () => {
    const org = await startOrg();
    await org.admin.commit([assign()]);
    const ada = org.as((await org.createToken(ADA)).token);
    const me = await ada.read('/v1/me');
    expect(me).toMatchObject({ org: 'acme', username: ADA, rights: [] });
    expect([await ada.allowed({ user: ADA.toUpperCase() }), await ada.allowed({ user: me.userId })]).toEqual([
      true,
      true,
    ]);
    expect((await ada.read('/v1/access', { user: ADA })).permissions).toEqual([READ]);
  });

  it('cannot tell a user who exists from one who does not', async () => {
    const org = await startOrg();
    const ada = org.as((await org.createToken(ADA)).token);
    const [real, unreal] = [await ada.check({ user: BOB }), await ada.check({ user: 'bot@example.com' })];
    expect(real).toMatchObject(refusal(403, 'FORBIDDEN'));
    expect(unreal.body).toEqual(real.body);
    expect(await org.admin.check({ user: 'bot@example.com' })).toMatchObject(refusal(404, 'NOT_FOUND'));
  });

  it("gets nothing of a batch that holds someone else's check", async () => {
    const org = await startOrg();
    const ada = org.as((await org.createToken(ADA)).token);
    const checks = [ADA, BOB].map((user) => ({ user, permission: READ }));
    expect(await ada.call('POST', '/v1/check', { checks })).toMatchObject(refusal(403, 'FORBIDDEN'));
  });
});

it("the caller's present rights decide, also about a past in which they had others", async () => {
  const org = await startOrg();
  const { token, position: before } = await org.createToken(BOB);
  const { position: during } = await org.admin.commit(AUDITOR);
  expect((await org.as(token).check({ at: before })).status).toBe(200);
  org.clock.now += HOUR;
  expect(await org.as(token).check({ at: during })).toMatchObject(refusal(403, 'FORBIDDEN'));
});

it("an inactive user's token is refused", async () => {
  const org = await startOrg();
  const ada = org.as((await org.createToken(ADA)).token);
  await org.admin.commit([{ type: 'DeactivateUser', user: ADA }]);
  expect(await ada.check()).toMatchObject(refusal(401, 'UNAUTHENTICATED'));
});

describe('a denial has a note', () => {
  it('with the nearest name, for a permission that the org has never mentioned', async () => {
    const { admin } = await startOrg();
    for (const [path, query] of Object.entries({
      check: { user: ADA },
      explain: { user: ADA },
      'who-can': {},
      history: {},
    })) {
      const { notes } = await admin.read(`/v1/${path}`, { ...query, permission: 'object:Acount:read' });
      expect(notes).toMatchObject([{ code: 'UNKNOWN_PERMISSION', nearest: READ }]);
    }
  });

  it('for a user who was created later', async () => {
    const { admin } = await startOrg();
    const { position } = await admin.commit([addUser('cy@example.com')]);
    const { body } = await admin.check({ user: 'cy@example.com', at: position - 1 });
    expect(body).toMatchObject({ allowed: false, notes: [{ code: 'USER_NOT_YET_CREATED' }] });
  });
});

it('a batch is answered in order, at one moment', async () => {
  const { admin } = await startOrg();
  const { position } = await admin.commit([assign(BOB)]);
  await admin.commit([revoke(BOB)]);
  const checks = [ADA, BOB].map((user) => ({ user, permission: READ }));
  const answer = { results: [{ allowed: false }, { allowed: true }], position, instant: iso(START) };
  expect((await admin.call('POST', '/v1/check', { checks, at: position })).body).toEqual(answer);
  expect((await admin.call('POST', `/v1/check?at=${position}`, { checks })).body).toEqual(answer);
  expect((await admin.call('POST', '/v1/check?at=1', { checks, at: position })).status).toBe(400);
});

it('explain tells who made each link, when and why, and who ended it', async () => {
  const { admin, clock } = await startOrg();
  clock.now += HOUR;
  const { position } = await admin.commit([assign()], { reason: 'Joins sales', onBehalfOf: 'hr' });
  await admin.commit([revoke()], { reason: 'Leaves sales' });
  const explain = async (at?) =>
    routes.explain.answer.parse(await admin.read('/v1/explain', { user: ADA, permission: READ, at }));

  const granted = { actor: 'admin@permledger.local', onBehalfOf: 'hr', reason: 'Joins sales', time: iso(START + HOUR) };
  const links = [
    { kind: 'assignment', from: ADA, to: 'Sales', ...granted },
    { kind: 'grant', from: 'Sales', to: READ, reason: null, time: iso(START) },
  ];
  expect(await explain(position)).toMatchObject({ allowed: true, paths: [{ links }] });
  expect(await explain()).toMatchObject({
    allowed: false,
    denial: { reason: 'revoked', cause: { reason: 'Leaves sales' } },
    blocked: [{ links }],
  });
});

describe('a cursor', () => {
  it('stays at the position and the instant of its first page, on any projector', async () => {
    const org = await startOrg();
    await org.admin.commit([assign(ADA), assign(BOB, { expiresAt: iso(START + HOUR) })]);
    const query = { permission: READ, limit: 1 };
    const first = await org.admin.read('/v1/who-can', query);
    org.clock.now += 2 * HOUR;
    await org.admin.commit([revoke(ADA)]);

    const second = await (
      await org.startProjector({ clock: () => org.clock.now })
    ).admin.read('/v1/who-can', { ...query, cursor: first.cursor });
    expect(first.users).toEqual([{ username: ADA, via: ['Sales'] }]);
    expect(second).toEqual({ ...first, users: [{ username: BOB, via: ['Sales'] }], cursor: undefined });
  });

  it('is refused with another question, or when it is made up', async () => {
    const { admin } = await startOrg();
    const { cursor } = await admin.read('/v1/access', { user: 'admin@permledger.local', limit: 1 });
    for (const each of [cursor, 'nonsense']) {
      expect(await admin.get('/v1/access', { user: ADA, cursor: each })).toMatchObject(refusal(400, 'INVALID_CURSOR'));
    }
  });
});

it('__proto__ and constructor are ordinary names', async () => {
  const { admin } = await startOrg();
  await admin.commit([
    { type: 'CreatePermissionSet', name: 'constructor' },
    { type: 'GrantPermissions', permissionSet: 'constructor', permissions: ['apexClass:__proto__'] },
    assign(ADA, { permissionSet: 'constructor' }),
  ]);
  expect(await admin.allowed({ permission: 'apexClass:__proto__', session: '__proto__' })).toBe(true);
  expect((await admin.read('/v1/history', { permissionSet: 'constructor' })).events).toHaveLength(3);
  expect(await admin.check({ user: '__proto__' })).toMatchObject(refusal(404, 'NOT_FOUND'));
});
