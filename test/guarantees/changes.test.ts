import { createClient } from '@permledger/client';
import { ADA, addUser, assign, BOB, HOUR, iso, READ, revoke, START, startOrg } from '@permledger/ledger/testing';
import { expect, it } from 'vitest';

const line = ({ username, change, permission }) => `${username} ${change} ${permission}`;

async function start() {
  const org = await startOrg();
  const client = createClient({ url: org.url, token: org.token });
  return { ...org, client, head: (await client.me()).position };
}

it('tells of a gain through a group, with its cause, and pages through one commit', async () => {
  const { admin, client, head } = await start();
  await admin.commit([
    { type: 'CreatePermissionSetGroup', name: 'G' },
    ...[ADA, BOB].map((user) => assign(user, { permissionSet: 'G' })),
  ]);
  const { position } = await admin.commit([{ type: 'AddGroupMember', group: 'G', permissionSet: 'Sales' }], {
    reason: 'Ticket 7',
  });
  const { changes, cursor } = await client.all('changes', { after: head, limit: 1 });
  expect(changes.map(line)).toEqual([`${ADA} gained ${READ}`, `${BOB} gained ${READ}`]);
  expect(changes[0]).toMatchObject({
    position,
    time: iso(START),
    cause: { type: 'GroupMemberAdded', reason: 'Ticket 7' },
  });

  await admin.commit([revoke(BOB)].map((command) => ({ ...command, permissionSet: 'G' })));
  expect((await client.changes({ after: head, cursor })).changes.map(line)).toEqual([`${BOB} lost ${READ}`]);
  expect((await client.changes({ user: ADA, permission: READ })).changes).toHaveLength(1);
});

it('lists only the dangerous permissions on request: the powerful ones, and those in a policy', async () => {
  const { admin, client, head } = await start();
  const permissions = ['system:AssignPermissionSets', 'system:ViewSetup'];
  await admin.commit([{ type: 'GrantPermissions', permissionSet: 'Sales', permissions }, assign(ADA)]);
  const dangerous = async (filter = {}) =>
    (await client.all('changes', { after: head, dangerous: true, limit: 1, ...filter })).changes.map(line);
  expect(await dangerous()).toEqual([`${ADA} gained system:AssignPermissionSets`]);
  expect(await dangerous({ permission: READ })).toEqual([]);

  await admin.commit([{ type: 'DefinePolicy', name: 'Reads', mode: 'watch', allOf: [[READ]] }]);
  expect((await dangerous()).sort()).toEqual([`${ADA} gained ${READ}`, `${ADA} gained system:AssignPermissionSets`]);
});

it('shows all the expiries of one instant with the first commit after it, though the timer needs several', async () => {
  const { admin, client, clock } = await start();
  const users = Array.from({ length: 600 }, (_, index) => `user${index}@example.com`);
  const expiresAt = iso(START + HOUR);
  await admin.commit(users.map(addUser));
  const { position: after } = await admin.commit(users.map((user) => assign(user, { expiresAt })));
  clock.now += 2 * HOUR;
  await admin.commit([addUser('late@example.com')]);
  const { changes } = await client.all('changes', { after });
  expect(changes.map(line)).toEqual(users.map((user) => `${user} lost ${READ}`));
  expect(new Set(changes.map(({ position, time, cause }) => `${position} ${time} ${cause.kind}`))).toEqual(
    new Set([`${after + 500} ${expiresAt} expiry`]),
  );
});

it('streams what the pages hold, and resumes inside a commit', async () => {
  const { admin, client, head } = await start();
  await admin.commit([assign(ADA), assign(BOB)]);
  const stream = client.changeStream({ after: head });
  const seen = [(await stream.next()).value, (await stream.next()).value];
  await admin.commit([revoke(ADA)]);
  seen.push((await stream.next()).value);
  await stream.return();
  expect(seen).toEqual((await client.changes({ after: head })).changes);

  const resumed = client.changeStream({ after: `${head}.1.1` });
  expect((await resumed.next()).value).toEqual(seen[1]);
  await resumed.return();
});

it('reports violations in dry runs, for the past and in the review, and takes the reason of an exception from its request', async () => {
  const { admin, client, clock } = await start();
  await admin.commit([assign(ADA)]);
  clock.now += HOUR;
  await admin.commit([revoke(ADA), assign(BOB)]);
  const policy = { type: 'DefinePolicy', name: 'Reads', mode: 'watch', allOf: [[READ]] };
  const usersOf = ({ violations }) => violations.map(({ username }) => username);
  expect(usersOf(await admin.commit([policy], { dryRun: true }))).toEqual([BOB]);
  await admin.commit([policy]);
  expect(usersOf(await admin.commit([assign(ADA)], { dryRun: true }))).toEqual([ADA]);
  expect((await client.all('violations', { from: iso(START), limit: 1 })).violations).toMatchObject([
    { username: ADA, from: iso(START), to: iso(START + HOUR) },
    { username: BOB, to: null },
  ]);
  expect((await client.review({ kind: 'policy-violation' })).findings).toMatchObject([
    { username: BOB, policy: 'Reads' },
  ]);

  await admin.commit([{ type: 'GrantPolicyException', policy: 'Reads', user: BOB, expiresAt: '2027-06-30' }], {
    reason: 'Audit',
  });
  expect([usersOf(await client.violations()), usersOf(await client.violations({ excused: true }))]).toEqual([
    [],
    [BOB],
  ]);
  expect((await client.policies()).policies[0].exceptions).toMatchObject([{ username: BOB, reason: 'Audit' }]);
});

it('names the permission asked about in a long grant, and runs a period that ends in the future up to now', async () => {
  const { admin, client } = await start();
  const permissions = Array.from({ length: 20 }, (_, index) => `custom:P${index}`);
  await admin.commit([assign(ADA), { type: 'GrantPermissions', permissionSet: 'Sales', permissions }]);
  const asked = { permission: 'custom:P17', to: '2999-12-31' };
  const sentences = [
    (await client.history(asked)).events[0].sentence,
    (await client.explain({ user: ADA, permission: asked.permission })).paths[0].links.at(-1).sentence,
    (await client.diff({ ...asked, from: 0 })).changes[0].cause.sentence,
  ];
  expect(sentences).toEqual(Array(3).fill('Granted custom:P17 in permission set Sales'));
  expect(await client.whoCan(asked)).toMatchObject({ instant: iso(START), users: [{ username: ADA }] });
  await expect(client.whoCan({ permission: READ, at: asked.to })).rejects.toMatchObject({ code: 'POINT_IN_FUTURE' });
});
