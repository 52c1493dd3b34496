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

const DELETE = 'object:Account:delete';
const hour = (n: number) => iso(START + n * HOUR);

/** The usual org, with a way to commit at a given hour of its first day. */
async function org() {
  const server = await startOrg();
  const { admin, clock } = server;
  const at = (n: number, commands: object[], reason?: string) => {
    clock.now = START + n * HOUR;
    return admin.commit(commands, { reason });
  };
  return { ...server, at, read: admin.read };
}

const TEAM = [
  { type: 'GrantPermissions', permissionSet: 'Sales', permissions: [DELETE], withPrerequisites: true },
  { type: 'CreatePermissionSetGroup', name: 'Team', permissionSets: ['Sales'] },
  { type: 'MutePermissions', group: 'Team', permissions: [DELETE] },
];

describe('search', () => {
  it('offers whole names, then beginnings, then beginnings of words, then the rest', async () => {
    const { at, read } = await org();
    await at(
      1,
      ['Presales', 'EU_Sales', 'Sales_Ops'].map((name) => ({ type: 'CreatePermissionSet', name })),
    );
    const { matches } = await read('/v1/search', { q: ' SALES ', kind: 'set' });
    expect(matches.map(({ name }) => name)).toEqual(['Sales', 'Sales_Ops', 'EU_Sales', 'Presales']);
  });

  it('finds a user by their full name, and a permission by its words in any order', async () => {
    const { at, read } = await org();
    await at(1, [{ ...addUser('c@example.com'), firstName: 'Zoë', lastName: 'Kim' }]);
    expect((await read('/v1/search', { q: 'kim zoë' })).matches).toEqual([
      { kind: 'user', name: 'c@example.com', label: 'Zoë Kim' },
    ]);
    expect((await read('/v1/search', { q: 'read account' })).matches).toEqual([{ kind: 'permission', name: READ }]);
    expect((await read('/v1/search', { q: '.*' })).matches).toEqual([]);
  });

  it('knows only what existed at the moment', async () => {
    const { at, read } = await org();
    await at(1, [
      { type: 'CreatePermissionSet', name: 'Pilot' },
      { type: 'GrantPermissions', permissionSet: 'Pilot', permissions: ['object:Pilot__c:read'] },
    ]);
    await at(2, [{ type: 'DeletePermissionSet', permissionSet: 'Pilot' }]);
    const kinds = async (point) => [
      ...new Set((await read('/v1/search', { q: 'pilot', at: point })).matches.map(({ kind }) => kind)),
    ];
    expect([await kinds(hour(0)), await kinds(hour(1)), await kinds(hour(2))]).toEqual([
      [],
      ['set', 'permission'],
      ['permission'],
    ]);
  });
});

describe('the timeline', () => {
  it('counts each event in one bucket, those at both ends too', async () => {
    const { at, read } = await org();
    const founding = (await read('/v1/me')).position;
    await at(2.5, [assign(ADA), assign(BOB)]);
    await at(4, [revoke(ADA)]);
    const { buckets, from, to } = await read('/v1/timeline', { buckets: 4 });
    expect([from, to]).toEqual([hour(0), hour(4)]);
    expect(buckets.map(({ events }) => events)).toEqual([founding, 0, 2, 1]);
    expect((await read('/v1/timeline', { from: hour(2), to: hour(3), buckets: 1 })).buckets).toEqual([
      { from: hour(2), commits: 1, events: 2 },
    ]);
  });

  it('steps through commits that share an instant', async () => {
    const { at, read } = await org();
    const [first, second, third] = [
      await at(1, [assign(ADA), assign(BOB)]),
      await at(1, [revoke(ADA)]),
      await at(1, [revoke(BOB)]),
    ];
    const commit = ({ position }) => ({ position, time: hour(1) });
    expect(await read('/v1/timeline', { at: second.position })).toMatchObject({
      previous: commit(first),
      current: commit(second),
      next: commit(third),
    });
    expect(await read('/v1/timeline')).toMatchObject({ current: commit(third), next: null });
    expect(await read('/v1/timeline', { at: 0 })).toMatchObject({
      previous: null,
      current: null,
      next: { time: hour(0) },
    });
  });

  it('refuses a period that ends before it starts', async () => {
    const { at, admin } = await org();
    await at(2, [assign()]);
    expect((await admin.get('/v1/timeline', { from: hour(2), to: hour(1) })).body.code).toBe('INVALID_PERIOD');
  });
});

describe("a user's assignments", () => {
  const stretches = ({ assignments }) => assignments.map(({ name, status, from, to }) => [name, status, from, to]);

  it('are those known at the moment, with who gave and took each', async () => {
    const { at, read } = await org();
    await at(1, [assign(ADA, { startsAt: hour(2), expiresAt: hour(9) })], 'Cover');
    await at(3, [revoke()], 'Back early');
    const asOf = (n) => read('/v1/user/assignments', { user: ADA, at: hour(n) });
    expect(stretches(await asOf(0))).toEqual([]);
    expect(stretches(await asOf(1))).toEqual([['Sales', 'scheduled', hour(2), hour(9)]]);
    expect(stretches(await asOf(2))).toEqual([['Sales', 'in-force', hour(2), hour(9)]]);
    expect((await asOf(3)).assignments).toMatchObject([
      { status: 'revoked', to: hour(3), granted: { reason: 'Cover' }, revoked: { reason: 'Back early' } },
    ]);
  });

  it('are in force exactly when a check says yes, across an expiry and a late extension', async () => {
    const { at, read, admin, clock } = await org();
    const extend = (expiresAt) => ({ ...assign(), type: 'ChangeAssignmentExpiry', expiresAt });
    await at(1, [assign(ADA, { expiresAt: hour(3) })]);
    await at(2, [extend(hour(4))]);
    await at(6, [extend(hour(8))], 'Needed again');
    await at(9, [revoke()]);
    clock.now = START + 10 * HOUR;
    const { assignments } = await read('/v1/user/assignments', { user: ADA });
    expect(stretches({ assignments })).toEqual([
      ['Sales', 'expired', hour(1), hour(4)],
      ['Sales', 'expired', hour(6), hour(8)],
    ]);
    expect(assignments[1].granted.reason).toBe('Needed again');
    for (let n = 0; n <= 10; n++) {
      expect(
        assignments.some(({ from, to }) => from <= hour(n) && hour(n) < to),
        hour(n),
      ).toBe(await admin.allowed({ at: hour(n) }));
    }
  });

  it('include profiles, and the times when the user was inactive', async () => {
    const { at, read } = await org();
    const profile = (name) => [
      { type: 'CreateProfile', name },
      { type: 'ChangeUserProfile', user: ADA, profile: name },
    ];
    await at(1, profile('Clerk'));
    await at(2, [{ type: 'DeactivateUser', user: ADA }]);
    await at(3, profile('Chief'));
    await at(4, [{ type: 'ActivateUser', user: ADA }]);
    const answer = await read('/v1/user/assignments', { user: ADA });
    expect(stretches(answer)).toEqual([
      ['Clerk', 'revoked', hour(1), hour(3)],
      ['Chief', 'in-force', hour(3), null],
    ]);
    expect(answer).toMatchObject({
      user: { profile: 'Chief', active: true },
      inactive: [{ from: hour(2), to: hour(4) }],
    });
    expect(await read('/v1/user/assignments', { user: ADA, at: hour(2) })).toMatchObject({
      user: { profile: 'Clerk', active: false },
      inactive: [{ to: null }],
    });
  });

  it('show in the list of users only while they are in force', async () => {
    const { at, read } = await org();
    await at(1, [assign(ADA, { expiresAt: hour(2) })]);
    await at(2, [assign(BOB)]);
    const holders = async (n) =>
      (await read('/v1/users', { at: hour(n) })).users
        .filter((user) => user.permissionSets[0]?.name === 'Sales')
        .map((user) => user.username);
    expect([await holders(1), await holders(2)]).toEqual([[ADA], [BOB]]);
  });
});

describe('a set', () => {
  it('shows what a group mutes, and that its member still grants it', async () => {
    const { at, read } = await org();
    await at(1, TEAM);
    const group = await read('/v1/permission-set/contents', { permissionSet: 'team' });
    expect(group.permissionSet).toMatchObject({
      kind: 'group',
      members: [{ kind: 'set', name: 'Sales' }, { kind: 'muting' }],
    });
    expect(group.contents).toContainEqual({ permission: READ, via: ['Sales'], muted: false });
    expect(group.contents).toContainEqual({ permission: DELETE, via: ['Sales'], muted: true });
    const member = await read('/v1/permission-set/contents', { permissionSet: 'Sales' });
    expect(member.permissionSet.groups).toEqual(['Team']);
    expect(member.contents).toContainEqual({ permission: DELETE, via: ['Sales'], muted: false });
    expect((await read('/v1/permission-set/contents', { permissionSet: 'Sales', at: hour(0) })).contents).toHaveLength(
      1,
    );
  });

  it('is listed under a permission that it gives, unless it mutes it', async () => {
    const { at, read } = await org();
    await at(1, TEAM);
    const givers = async (permission) =>
      (await read('/v1/permission-sets', { permission })).permissionSets.map(({ name }) => name);
    expect([await givers(READ), await givers(DELETE)]).toEqual([['Sales', 'Team'], ['Sales']]);
  });

  it('is held directly and through groups, and counts once each holder who is active and not frozen', async () => {
    const { at, read } = await org();
    await at(
      1,
      [...TEAM, assign(ADA), assign(ADA, { permissionSet: 'Team' }), assign(BOB, { startsAt: hour(5) })],
      'Launch',
    );
    const { holders } = await read('/v1/permission-set/holders', { permissionSet: 'Sales' });
    expect(holders.map(({ username, group, status, granted }) => [username, group, status, granted.reason])).toEqual([
      [ADA, undefined, 'in-force', 'Launch'],
      [ADA, 'Team', 'in-force', 'Launch'],
      [BOB, undefined, 'scheduled', 'Launch'],
    ]);
    await at(2, [{ type: 'DeactivateUser', user: ADA }]);
    const counted = async (n) =>
      (await read('/v1/permission-sets', { at: hour(n) })).permissionSets.find(({ name }) => name === 'Sales').holders;
    await at(3, [
      { type: 'ActivateUser', user: ADA },
      { type: 'FreezeUser', user: ADA },
    ]);
    await at(4, [{ type: 'UnfreezeUser', user: ADA }]);
    expect(await Promise.all([0, 1, 2, 3, 4].map(counted))).toEqual([0, 1, 0, 0, 1]);
  });

  it('is never guessed at when a profile shares its name, nor found before it existed', async () => {
    const { at, admin, read } = await org();
    await at(1, [
      { type: 'CreateProfile', name: 'Sales' },
      { type: 'ChangeUserProfile', user: BOB, profile: 'Sales' },
    ]);
    expect((await admin.get('/v1/permission-set/holders', { permissionSet: 'Sales' })).body.choices).toEqual([
      'set:Sales',
      'profile:Sales',
    ]);
    expect((await read('/v1/permission-set/holders', { permissionSet: 'profile:Sales' })).holders).toMatchObject([
      { username: BOB },
    ]);
    expect(
      await admin.get('/v1/permission-set/holders', { permissionSet: 'profile:Sales', at: hour(0) }),
    ).toMatchObject(refusal(404, 'NOT_FOUND'));
  });
});

describe.each([
  ['/v1/search', 'matches', {}],
  ['/v1/users', 'users', {}],
  ['/v1/user/assignments', 'assignments', { user: ADA }],
  ['/v1/permission-sets', 'permissionSets', {}],
  ['/v1/permission-set/contents', 'contents', { permissionSet: 'Sales' }],
  ['/v1/permission-set/holders', 'holders', { permissionSet: 'Sales' }],
  ['/v1/timeline', undefined, {}],
])('%s', (path, list, query) => {
  it('takes ViewSetup, even about oneself', async () => {
    const { as, createToken } = await org();
    expect((await as((await createToken(ADA)).token).get(path, query)).status).toBe(403);
    expect((await as().get(path, query)).status).toBe(401);
  });

  if (list === undefined) return;
  it('keeps its pages at the moment of the first', async () => {
    const { at, read } = await org();
    await at(1, [...TEAM, assign(ADA), assign(ADA, { permissionSet: 'Team' }), assign(BOB)]);
    const whole = await read(path, query);
    let page = await read(path, { ...query, limit: 1 });
    await at(2, [
      revoke(ADA),
      revoke(BOB),
      addUser('aaa@example.com'),
      { type: 'CreatePermissionSet', name: 'Aaa' },
      { type: 'RevokePermissions', permissionSet: 'Sales', permissions: [DELETE] },
    ]);
    const items = [...page[list]];
    while (page.cursor) {
      page = await read(path, { ...query, limit: 1, cursor: page.cursor });
      items.push(...page[list]);
    }
    expect(items.length).toBeGreaterThan(1);
    expect(items).toEqual(whole[list]);
  });
});
