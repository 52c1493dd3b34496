import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { DAY } from '@permledger/domain';
import { temporaryFolder } from '@permledger/event-log/testing';
import { ADA, addUser, assign, BOB, iso, READ, revoke, START, startOrg } from '@permledger/ledger/testing';
import { openDatabase } from '@permledger/sqlite';
import { expect, it, vi } from 'vitest';

const names = (count: number) => Array.from({ length: count }, (_, index) => `u${index}@example.com`);
const newSet = (name: string, permissions: string[]) => [
  { type: 'CreatePermissionSet', name },
  { type: 'GrantPermissions', permissionSet: name, permissions, withPrerequisites: true },
];

it('the pages of lists that are read side by side, while the org changes, make up each whole list', async () => {
  const { admin } = await startOrg();
  const policy = { type: 'DefinePolicy', name: 'Duties', mode: 'watch', allOf: [[READ], ['custom:Pay']] };
  const more = { permissionSet: 'More' };
  await admin.commit([...newSet('More', ['custom:Pay', 'custom:A', 'custom:B', 'custom:C', 'custom:D']), policy]);
  await admin.commit(names(7).flatMap((user) => [addUser(user), assign(user), assign(user, more)]));
  await admin.commit(
    names(2).flatMap((user) => [revoke(user), assign(user), revoke(user), assign(user), revoke(user)]),
  );
  const lists: [path: string, member: string, query: object][] = [
    ['who-can', 'users', { permission: READ }],
    ['who-can', 'users', { permission: 'custom:Pay' }],
    ['who-can', 'users', { permission: READ, from: 0 }],
    ['permission-set/holders', 'holders', { permissionSet: 'Sales' }],
    ['permission-set/holders', 'holders', more],
    ['permission-set/contents', 'contents', more],
    ['access', 'permissions', { user: 'u3@example.com' }],
    ['user/assignments', 'assignments', { user: 'u0@example.com' }],
    ['users', 'users', {}],
    ['permission-sets', 'permissionSets', {}],
    ['search', 'matches', { q: 'u' }],
    ['review', 'findings', {}],
    ['diff', 'changes', { from: 0 }],
    ['violations', 'violations', { from: 0 }],
  ];
  const whole = await Promise.all(lists.map(([path, , query]) => admin.read(`/v1/${path}`, query)));
  const firsts = await Promise.all(lists.map(([path, , query]) => admin.read(`/v1/${path}`, { ...query, limit: 1 })));
  await admin.commit([addUser('u00@example.com'), assign('u00@example.com'), revoke('u5@example.com')]);
  const paged = lists.map(async ([path, member, query], index) => {
    const items = [...firsts[index][member]];
    for (let { cursor } = firsts[index], limit = 1; cursor; limit++) {
      const page = await admin.read(`/v1/${path}`, { ...query, limit, cursor });
      items.push(...page[member]);
      ({ cursor } = page);
    }
    expect(items.length, path).toBeGreaterThan(2);
    expect(items, path).toEqual(whole[index][member]);
  });
  await Promise.all(paged);
});

it('a later page of a search is refused to a caller who lacks the right, or has lost it', async () => {
  const org = await startOrg();
  const auditor = { type: 'RevokeAssignment', user: BOB, permissionSet: 'Auditor' };
  await org.admin.commit([...newSet('Auditor', ['system:ViewSetup']), assign(BOB, { permissionSet: 'Auditor' })]);
  await org.admin.commit(names(3).flatMap((user) => [addUser(user), assign(user)]));
  const [ada, bob] = [org.as((await org.createToken(ADA)).token), org.as((await org.createToken(BOB)).token)];
  const question = { subject: { type: 'user' }, action: { name: 'read' }, resource: { type: 'object', id: 'Account' } };
  const page = (caller: typeof ada, token?: string) =>
    caller.send('/access/v1/search/subject', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ ...question, page: { limit: 1, token } }),
    });
  const token = (await (await page(bob)).json()).page.next_token;
  expect((await (await page(bob, token)).json()).results).toEqual([{ type: 'user', id: 'u1@example.com' }]);
  expect((await page(ada, token)).status).toBe(403);
  await org.admin.commit([auditor]);
  expect((await page(bob, token)).status).toBe(403);
});

it.each([6, 100])('review names the first set that lasts as long, for a user with %i staggered sets', async (count) => {
  const { admin } = await startOrg();
  const sets = Array.from({ length: count }, (_, index) => ({
    name: `S${index}`,
    days: 1 + ((index * 37) % 41),
    pair: index >> 1,
  }));
  await admin.commit(
    sets.flatMap(({ name, days, pair }) => [
      ...newSet(name, ['custom:Shared', `custom:Pair${pair}`]),
      assign(ADA, { permissionSet: name, expiresAt: iso(START + days * DAY) }),
    ]),
  );
  const expected = sets.flatMap((set) => {
    const lasting = sets.filter((other) => other !== set && other.days >= set.days);
    const twin = lasting.find(({ pair }) => pair === set.pair);
    return twin ? [[set.name, [...new Set([lasting[0].name, twin.name])].sort()]] : [];
  });
  const { findings } = await admin.read('/v1/review', { kind: 'adds-nothing' });
  expect(findings.map(({ permissionSet, detail }) => [permissionSet, detail.match(/S\d+/g).sort()])).toEqual(expected);
});

it('a server keeps the SOQL records level before any query, unless it is told not to', async () => {
  const [data, lazyData] = [temporaryFolder(), temporaryFolder()];
  const org = await startOrg({ data, lazySoql: false });
  await org.startProjector({ data: lazyData, lazySoql: true });
  const path = join(data, 'records', 'acme.sqlite');
  const reached = () => {
    const database = openDatabase(path, { readonly: true });
    try {
      return database.prepare('SELECT complete FROM checkpoint').pluck().get();
    } finally {
      database.close();
    }
  };
  for (const users of [names(300).slice(0, 150), names(300).slice(150)]) {
    const { position } = await org.admin.commit(users.map(addUser));
    await vi.waitFor(() => expect(reached()).toBe(position), 30_000);
  }
  expect(existsSync(join(lazyData, 'records'))).toBe(false);
});

it('explain names the latest causes after many cycles of grant and revoke, now and in the past', async () => {
  const { admin } = await startOrg();
  const grant = { type: 'GrantPermissions', permissionSet: 'Sales', permissions: ['custom:Pay'] };
  const cycle = [assign(), grant, { ...grant, type: 'RevokePermissions' }, revoke()];
  const positions: number[] = [];
  for (const cycles of [30, 10]) {
    await admin.commit(Array.from({ length: cycles }, () => cycle).flat());
    positions.push((await admin.commit(cycle.slice(0, 2))).position);
    await admin.commit(cycle.slice(2));
  }
  for (const at of positions) {
    const { paths, blocked } = await admin.read('/v1/explain', { user: ADA, permission: 'custom:Pay', at });
    expect(paths.map(({ links }) => links.map(({ position }) => position))).toEqual([[at - 1, at]]);
    expect(blocked.map(({ cause }) => at - cause.position)).toEqual([3, 7, 11, 15, 19, 23, 27, 31, 35, 39]);
  }
});
