import { createClient } from '@permledger/client';
import { signInFrom, Sync } from '@permledger/importer';
import { buildLedgerApp } from '@permledger/ledger/app';
import { ADA, addUser, assign, BOB, revoke, startOrg } from '@permledger/ledger/testing';
import { expect, it, onTestFinished } from 'vitest';

const CYD = 'cyd@example.com';

it('follows another permledger, whose administrators get no right to change this one', async () => {
  const source = await startOrg({ clock: Date.now });
  const permissions = [
    'object:Case:read',
    'field:Case.Subject:read',
    'field:Case.Subject:edit',
    'system:RunReports',
    'apexClass:Billing',
    'tab:Case:visible',
  ];
  await source.admin.commit([
    assign(ADA),
    { type: 'CreatePermissionSet', name: 'Support' },
    { type: 'GrantPermissions', permissionSet: 'Support', permissions, withPrerequisites: true },
    { type: 'CreatePermissionSetGroup', name: 'Team', permissionSets: ['Sales', 'Support'] },
    { type: 'MutePermissions', group: 'Team', permissions: ['field:Case.Subject:edit'] },
    { type: 'CreateProfile', name: 'Staff' },
    { type: 'GrantProfilePermissions', profile: 'Staff', permissions: ['system:ApiEnabled'] },
    { ...addUser(CYD), profile: 'Staff' },
    assign(BOB, { permissionSet: 'Team', expiresAt: '2099-01-01' }),
    assign(CYD, { permissionSet: 'LedgerAdministrator' }),
  ]);
  const ledger = await buildLedgerApp({ log: ':memory:' });
  onTestFinished(() => ledger.close());
  const client = createClient({ url: 'http://localhost', fetch: ledger.localFetch('copy'), retries: 0 });
  const syncWith = (token) =>
    new Sync(signInFrom({ instanceUrl: source.url }, { SF_ACCESS_TOKEN: token }), client).full();
  async function expectSame(...users: string[]) {
    for (const user of users) {
      expect((await client.access({ user })).permissions).toEqual(
        (await source.admin.read('/v1/access', { user })).permissions,
      );
    }
  }

  await expect(syncWith((await source.createToken(ADA)).token)).rejects.toMatchObject({
    code: 'SALESFORCE_RIGHTS_MISSING',
  });
  expect(await syncWith(source.token)).toMatchObject({ groupDifferences: [], read: { groupsCompared: 1 } });
  await expectSame(ADA, BOB, CYD);
  const asCyd = createClient({
    url: 'http://localhost',
    fetch: ledger.localFetch('copy'),
    ...(await client.createToken({ user: CYD })),
  });
  expect((await asCyd.me()).rights).toEqual(['ViewSetup']);

  await source.admin.commit([
    revoke(ADA),
    { type: 'FreezeUser', user: CYD },
    { type: 'UnmutePermissions', group: 'Team', permissions: ['field:Case.Subject:edit'] },
    { type: 'UpdatePermissionSet', permissionSet: 'Support', name: 'Service' },
  ]);
  await syncWith(source.token);
  await expectSame(ADA, BOB, CYD);
});
