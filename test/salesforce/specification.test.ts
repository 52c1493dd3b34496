import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { assign, BASE, DAY, grant, type Ledger, type Org, set, startLedger, user } from './testing/org.ts';

// The 13 queries of Salesforce's reference page for PermissionSet, letter for letter.

let ledger: Ledger;
let org: Org;
let past: number;
const id: Record<string, string> = {};

beforeAll(async () => {
  ledger = await startLedger();
  org = await ledger.org();
  past = await org.commit(
    { type: 'DefineUserLicense', name: 'Salesforce' },
    { type: 'CreateProfile', name: 'Standard', userLicense: 'Salesforce' },
    { type: 'GrantProfilePermissions', profile: 'Standard', permissions: ['object:Lead:read'] },
    user('ada', { firstName: 'Ada', lastName: 'Byron', profile: 'Standard' }),
    user('bob', { lastName: 'Noyce' }),
    set('Merch', ['object:Merchandise__c:read', 'field:Merchandise__c.Price__c:read']),
    set('Root', ['system:ModifyAllData']),
    assign('ada', 'Merch'),
    assign('bob', 'Root'),
  );
  for (const name of ['Merch', 'Root', 'LedgerAdministrator'])
    id[name] = await org.idOf(`PermissionSet WHERE Name = '${name}'`);
  for (const name of ['ada', 'bob', 'admin']) id[name] = await org.idOf(`User WHERE Username LIKE '${name}@%'`);
  id.profile = await org.idOf('Profile');
  id.owned = await org.idOf('PermissionSet WHERE ProfileId != null');
  id.license = await org.idOf('UserLicense');

  ledger.clock.now += DAY;
  await org.commit(
    { type: 'RevokeAssignment', user: 'bob@example.com', permissionSet: 'Root' },
    { type: 'DeletePermissionSet', permissionSet: 'Root' },
    grant('Merch', 'object:Merchandise__c:edit'),
    { type: 'GrantProfilePermissions', profile: 'Standard', permissions: ['object:Merchandise__c:read'] },
    { type: 'ChangeUserProfile', user: 'bob@example.com', profile: 'Standard' },
  );
});
afterAll(() => ledger.close());

const anyId = (prefix: string) => expect.stringMatching(new RegExp(`^${prefix}\\w{15}$`));
const merchRow = (ParentId: string) => ({ SobjectType: 'Merchandise__c', ParentId, PermissionsRead: true });
const plainSet = (name: string, Label = name) => ({ Id: id[name], Label, ProfileId: null, Profile: null });
const admin = () => plainSet('LedgerAdministrator', 'Ledger Administrator');
const owned = () => ({ Id: id.owned, Label: 'Standard', ProfileId: id.profile, Profile: { Name: 'Standard' } });
const unowned = (row: object) => ({ ...row, IsOwnedByProfile: false });
const profileRow = (SobjectType: string) => ({
  Id: anyId('110'),
  ParentId: id.owned,
  PermissionsRead: true,
  SobjectType,
  Parent: { ProfileId: id.profile },
});
const holder = (Name: string, Id: string) => ({
  Assignee: { Name },
  PermissionSet: { Id, IsOwnedByProfile: Id === id.owned },
});
const withProfile = (name: string) => ({ Id: id[name], Profile: { UserLicenseId: id.license } });
const reads = (...objects: string[]) =>
  expect.arrayContaining(objects.map((SobjectType) => ({ SobjectType, PermissionsRead: true })));
const nested = (Label: string, ObjectPerms = null, more = {}) => ({
  Label,
  PermissionsTransferAnyLead: false,
  ObjectPerms,
  FieldPerms: null,
  ...more,
});
const merch = () =>
  nested('Merch', reads('Merchandise__c'), {
    FieldPerms: [{ SobjectType: 'Merchandise__c', Field: 'Merchandise__c.Price__c', PermissionsRead: true }],
  });

const QUERIES: [soql: string, before: () => object[], now: () => object[]][] = [
  [
    'SELECT Name, PermissionsModifyAllData\nFROM PermissionSet\nWHERE PermissionsModifyAllData=true',
    () => [{ Name: 'Root', PermissionsModifyAllData: true }],
    () => [],
  ],
  [
    'SELECT Name, (SELECT AssigneeId FROM Assignments)\nFROM PermissionSet\nWHERE PermissionsModifyAllData=true',
    () => [{ Name: 'Root', Assignments: [{ AssigneeId: id.bob }] }],
    () => [],
  ],
  [
    'SELECT Id, Name\nFROM UserLicense',
    () => [{ Id: id.license, Name: 'Salesforce' }],
    () => [{ Id: id.license, Name: 'Salesforce' }],
  ],
  [
    'SELECT Id, Profile.UserLicenseId\nFROM User',
    () => [{ Id: id.admin, Profile: null }, withProfile('ada'), { Id: id.bob, Profile: null }],
    () => [{ Id: id.admin, Profile: null }, withProfile('ada'), withProfile('bob')],
  ],
  [
    "SELECT SobjectType, ParentId, PermissionsRead\nFROM ObjectPermissions\nWHERE PermissionsRead = True AND SobjectType = 'Merchandise__c'",
    () => [merchRow(id.Merch), merchRow(id.Root)],
    () => [merchRow(id.Merch), merchRow(id.owned)],
  ],
  [
    "SELECT SobjectType, ParentId, PermissionsRead\nFROM ObjectPermissions\nWHERE PermissionsRead = False AND SobjectType = 'Merchandise__c'",
    () => [],
    () => [],
  ],
  [
    "SELECT ParentId, PermissionsRead, PermissionsEdit\nFROM ObjectPermissions\nWHERE PermissionsEdit = False AND SobjectType = 'Merchandise__c'",
    () => [{ ParentId: id.Merch, PermissionsRead: true, PermissionsEdit: false }],
    () => [{ ParentId: id.owned, PermissionsRead: true, PermissionsEdit: false }],
  ],
  [
    "SELECT Id\nFROM ObjectPermissions\nWHERE SobjectType = 'Merchandise__c'",
    () => [{ Id: anyId('110') }, { Id: anyId('000') }],
    () => [{ Id: anyId('110') }, { Id: anyId('110') }],
  ],
  [
    'SELECT Label, PermissionsTransferAnyLead,\n(SELECT SobjectType, PermissionsRead FROM ObjectPerms),\n(SELECT SobjectType, Field, PermissionsRead FROM FieldPerms)\nFROM PermissionSet',
    () => [
      nested('Ledger Administrator'),
      nested('Standard', reads('Lead')),
      merch(),
      nested('Root', reads('Lead', 'Merchandise__c'), { PermissionsTransferAnyLead: true }),
    ],
    () => [nested('Ledger Administrator'), nested('Standard', reads('Lead', 'Merchandise__c')), merch()],
  ],
  [
    'SELECT Id, Label, ProfileId, Profile.Name\nFROM PermissionSet',
    () => [admin(), owned(), plainSet('Merch'), plainSet('Root')],
    () => [admin(), owned(), plainSet('Merch')],
  ],
  [
    'SELECT Id, Label, ProfileId, Profile.Name, IsOwnedByProfile\nFROM PermissionSet\nWHERE IsOwnedByProfile = FALSE',
    () => [admin(), plainSet('Merch'), plainSet('Root')].map(unowned),
    () => [admin(), plainSet('Merch')].map(unowned),
  ],
  [
    'SELECT Id,ParentId, PermissionsRead, SobjectType, Parent.ProfileId\nFROM ObjectPermissions\nWHERE Parent.IsOwnedByProfile = TRUE',
    () => [profileRow('Lead')],
    () => [profileRow('Lead'), profileRow('Merchandise__c')],
  ],
  [
    "SELECT Assignee.Name, PermissionSet.Id, PermissionSet.isOwnedByProfile\nFROM PermissionSetAssignment\nWHERE PermissionSetId\nIN (SELECT ParentId\nFROM ObjectPermissions\nWHERE SObjectType = 'Merchandise__c' AND PermissionsRead = true)",
    () => [holder('Ada Byron', id.Merch), holder('Noyce', id.Root)],
    () => [holder('Ada Byron', id.Merch), holder('Ada Byron', id.owned), holder('Noyce', id.owned)],
  ],
];

function expectRows(found: object[], expected: object[]) {
  expect(found).toEqual(expect.arrayContaining(expected));
  expect(found).toHaveLength(expected.length);
}

describe("the specification's queries", () => {
  it.each(QUERIES.map((query, i) => [i + 1, ...query] as const))(
    'query %i is right now and in the past',
    async (_, soql, before, now) => {
      expectRows(await org.rows(soql), now());
      expectRows(await org.rows(soql, past), before());
      expectRows(await org.rows(soql, '2026-03-04'), before());
    },
  );

  it('takes access away when the rows that a query found are deleted', async () => {
    const find = "SELECT Id\nFROM ObjectPermissions\nWHERE SobjectType = 'Merchandise__c'";
    const position = Number((await org.query(find)).headers.get('permledger-position'));
    expect(await org.can('ada', 'object:Merchandise__c:read')).toBe(true);

    for (const row of await org.values(find)) await org.succeed('DELETE', `${BASE}/sobjects/ObjectPermissions/${row}`);

    expect(await org.rows(find)).toEqual([]);
    expect(await org.can('ada', 'object:Merchandise__c:read')).toBe(false);
    expect(await org.rows(find, position)).toHaveLength(2);
    expect(await org.can('ada', 'object:Merchandise__c:read', { at: position })).toBe(true);
  });
});
