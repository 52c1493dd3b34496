import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { permledger, temporaryFolder } from '../support/index.ts';
import { set, startLedger } from './testing/org.ts';

const ADA = 'ada@example.com';
let ledger;
beforeAll(async () => void (ledger = await startLedger()));
afterAll(() => ledger.close());

const entry = (tag, fields) =>
  `<${tag}>${Object.entries(fields)
    .map(([name, text]) => `<${name}>${String(text)}</${name}>`)
    .join('')}</${tag}>`;

it('shows what an import stated, and null for the rest', async () => {
  const org = await ledger.org();
  await org.commit(set('Own'));
  const folder = temporaryFolder();
  const files = {
    'users.csv': [
      'Id,Username,UserType,Department,ManagerId,FederationIdentifier,CreatedDate',
      `0055g0000000001AAA,${ADA},PowerPartner,Sales,0055g0000000002AAA,ada1,2019-03-04T10:00:00.000+0000`,
      '0055g0000000002AAA,bob@example.com,,,,,',
    ].join('\n'),
    'sets.csv': 'Id,Name,Label,Type,IsCustom\n0PS5g0000000001GAA,Api,Api,Integration,false\n',
    'Filed.permissionset': `<PermissionSet>${[
      entry('userPermissions', { enabled: true, name: 'ModifyAllData' }),
      entry('objectPermissions', { allowRead: true, object: 'Idea', viewAllRecords: false }),
      entry('fieldPermissions', { field: 'Contact.AccountId', readable: true }),
    ].join('')}</PermissionSet>`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  await permledger(['--url', ledger.url, '--token', org.token]).ok('import', folder);

  const columns = 'Name, UserType, Department, Manager.Username, FederationIdentifier, CreatedDate, CreatedById';
  const users = await org.rows(`SELECT ${columns} FROM User WHERE Username LIKE '%@example.com' ORDER BY Username`);
  expect(users.map(Object.values)).toEqual([
    [null, 'PowerPartner', 'Sales', { Username: 'bob@example.com' }, 'ada1', '2019-03-04T10:00:00.000+0000', null],
    Array(7).fill(null),
  ]);
  const sets = await org.rows(
    "SELECT Label, Type, IsCustom, CreatedDate FROM PermissionSet WHERE Name IN ('Api', 'Filed', 'Own') ORDER BY Name",
  );
  expect(sets.map(Object.values)).toEqual([
    ['Api', 'Integration', false, null],
    [null, null, null, null],
    ['Own', 'Regular', true, expect.any(String)],
  ]);
  expect(await org.values('SELECT Name FROM PermissionSet WHERE IsCustom = false')).toEqual(['Api']);
  expect(await org.values('SELECT Name FROM PermissionSet WHERE IsCustom = null')).toEqual(['Filed']);

  expect(await org.values("SELECT Field FROM FieldPermissions WHERE Field = 'contact.Account'")).toEqual([
    'Contact.AccountId',
  ]);
  const viewAll =
    "SELECT SobjectType FROM ObjectPermissions WHERE Parent.Name = 'Filed' AND PermissionsViewAllRecords = true";
  expect(await org.values(viewAll)).toEqual(['Contact']);
});

it('has a column for a common user permission that the org has not mentioned', async () => {
  const org = await ledger.org();
  expect(await org.values('SELECT PermissionsBypassMFAForUiLogins FROM PermissionSet')).toEqual([false]);
});

it("calls changes by Salesforce's action codes", async () => {
  const org = await ledger.org();
  const before = await org.values('SELECT MAX(Position) FROM SetupAuditTrail');
  const assignment = { user: ADA, permissionSet: 'Sales' };
  const grant = (...permissions) => ({ type: 'GrantPermissions', permissionSet: 'Sales', permissions });
  await org.commit(
    { type: 'CreateUser', username: ADA },
    set('Sales'),
    grant('field:Lead.Rating:read', 'system:ApiEnabled'),
    grant('apexClass:Billing'),
    { type: 'AssignPermissionSet', ...assignment, expiresAt: '2099-01-01' },
    { type: 'RevokeAssignment', ...assignment },
    { type: 'FreezeUser', user: ADA },
  );
  expect(
    await org.values(`SELECT Action FROM SetupAuditTrail WHERE Position > ${before[0]} ORDER BY Position`),
  ).toEqual([
    'createduser',
    'PermSetCreate',
    'PermSetEnableUserPerm',
    'SetupEntityAccessAudit_PermissionSet_ApexClass_Enabled',
    'PermSetAssign_HasExpiration',
    'PermSetUnassign_HasExpiration',
    'frozeuser',
  ]);
  expect(await org.values('SELECT User.Username FROM UserLogin WHERE IsFrozen = true')).toEqual([{ Username: ADA }]);
});

it("keeps the ledger's own events out of Salesforce's sections of the audit trail", async () => {
  const org = await ledger.org();
  const before = await org.values('SELECT MAX(Position) FROM SetupAuditTrail');
  await org.commit(
    { type: 'CreateUser', username: ADA },
    { type: 'LinkIdentity', user: ADA, issuer: 'https://login.example.com', subject: 'ada' },
    { type: 'DefineCustomPermission', name: 'Refunds' },
  );
  expect(
    await org.values(`SELECT Section FROM SetupAuditTrail WHERE Position > ${before[0]} ORDER BY Position`),
  ).toEqual(['Manage Users', 'Ledger', 'Custom Permissions']);
});
