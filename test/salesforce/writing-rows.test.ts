import { describe, expect, it } from 'vitest';
import { BASE, grant, refusal, set, user } from './testing/org.ts';
import {
  accountRow,
  ada,
  DONE,
  ledger,
  org,
  patch,
  post,
  READ_ONLY,
  remove,
  sales,
  withFreshOrgs,
} from './testing/writing.ts';

withFreshOrgs();

describe('permission rows', () => {
  it('keeps its id while it changes, is gone at no access, and comes back as another row', async () => {
    const id = await org.create('ObjectPermissions', accountRow({ PermissionsCreate: true }));
    const { CreatedDate } = await org.succeed('GET', `${BASE}/sobjects/ObjectPermissions/${id}`);
    ledger.clock.now += 1000;
    expect(await patch('ObjectPermissions', id, { PermissionsCreate: false, PermissionsEdit: true })).toMatchObject(
      DONE,
    );
    expect(
      await org.rows('SELECT Id, PermissionsCreate, CreatedDate FROM ObjectPermissions WHERE LastModifiedDate = TODAY'),
    ).toEqual([{ Id: id, PermissionsCreate: false, CreatedDate }]);
    expect(await org.can('ada', 'object:Account:edit')).toBe(true);

    expect(await patch('ObjectPermissions', id, { PermissionsRead: false, PermissionsEdit: false })).toMatchObject(
      DONE,
    );
    expect(await org.rows('SELECT Id FROM ObjectPermissions')).toEqual([]);
    expect(await org.create('ObjectPermissions', accountRow())).not.toBe(id);
    expect(await remove('ObjectPermissions', id)).toMatchObject(refusal(404, 'NOT_FOUND'));
    expect(await org.can('ada', 'object:Account:read')).toBe(true);
  });

  it('stores nothing for a new row without access', async () => {
    expect(await post('ObjectPermissions', accountRow({ PermissionsRead: false }))).toMatchObject({ status: 201 });
    expect(await org.rows('SELECT Id FROM ObjectPermissions')).toEqual([]);
  });

  it("refuses a missing prerequisite and a second row in Salesforce's words", async () => {
    expect(
      await post('ObjectPermissions', accountRow({ PermissionsRead: false, PermissionsCreate: true })),
    ).toMatchObject(
      refusal(400, 'FIELD_INTEGRITY_EXCEPTION', 'Permission Create Account depends on permission(s): Read Account'),
    );
    const id = await org.create('ObjectPermissions', accountRow({ PermissionsEdit: true }));
    expect(await patch('ObjectPermissions', id, { PermissionsRead: false })).toMatchObject(
      refusal(400, 'FIELD_INTEGRITY_EXCEPTION', 'Edit Account depends on'),
    );
    expect(await post('ObjectPermissions', accountRow({ SobjectType: 'ACCOUNT' }))).toMatchObject(
      refusal(400, 'DUPLICATE_VALUE', id),
    );
  });

  it('deletes a field row that loses Read', async () => {
    const row = accountRow({ Field: 'Account.Rating', PermissionsEdit: true });
    expect(await post('FieldPermissions', { ...row, PermissionsRead: false })).toMatchObject(
      refusal(400, 'FIELD_INTEGRITY_EXCEPTION'),
    );
    expect(
      await patch('FieldPermissions', await org.create('FieldPermissions', row), { PermissionsRead: false }),
    ).toMatchObject(DONE);
    expect(await org.can('ada', 'field:Account.Rating:edit')).toBe(false);
  });

  it('names the field that holds a name which cannot be granted', async () => {
    const { body } = await post('FieldPermissions', accountRow({ Field: 'Account.OwnerId' }));
    expect(body[0].message).toContain('Field Name: bad value for restricted picklist field: Account.OwnerId');
    expect(body[0].fields).toEqual(['Field']);
  });

  it('writes tabs and entity access', async () => {
    const tab = await org.create('PermissionSetTabSetting', {
      ParentId: sales,
      Name: 'standard-Account',
      Visibility: 'DefaultOn',
    });
    await patch('PermissionSetTabSetting', tab, { Visibility: 'DefaultOff' });
    expect(await org.rows('SELECT Id, Visibility FROM PermissionSetTabSetting')).toEqual([
      { Id: tab, Visibility: 'DefaultOff' },
    ]);
    expect([
      await org.can('ada', 'tab:standard-Account:visible'),
      await org.can('ada', 'tab:standard-Account:available'),
    ]).toEqual([false, true]);

    await org.commit(
      set('Other', ['apexClass:Billing']),
      { type: 'DefineCustomPermission', name: 'Base' },
      { type: 'DefineCustomPermission', name: 'Refunds', requires: ['Base'] },
    );
    const access = await org.create('SetupEntityAccess', {
      ParentId: sales,
      SetupEntityId: await org.idOf('ApexClass'),
    });
    await org.create('SetupEntityAccess', {
      ParentId: sales,
      SetupEntityId: await org.idOf("CustomPermission WHERE DeveloperName = 'Base'"),
    });
    expect([await org.can('ada', 'apexClass:Billing'), await org.can('ada', 'custom:Base')]).toEqual([true, true]);
    expect(await remove('SetupEntityAccess', access)).toMatchObject(DONE);
    expect(await org.can('ada', 'apexClass:Billing')).toBe(false);
    expect(
      await org.rows(
        'SELECT CustomPermission.DeveloperName, RequiredCustomPermission.DeveloperName FROM CustomPermissionDependency',
      ),
    ).toEqual([
      { CustomPermission: { DeveloperName: 'Refunds' }, RequiredCustomPermission: { DeveloperName: 'Base' } },
    ]);
  });

  it('follows a custom permission that is defined after it was granted', async () => {
    await org.commit(grant('Sales', 'custom:Late'));
    const before = await org.idOf('CustomPermission');
    await org.commit({ type: 'DefineCustomPermission', name: 'Late', label: 'Defined late' });
    expect(await org.idOf('CustomPermission')).not.toBe(before);
    expect(
      await org.rows('SELECT MasterLabel, (SELECT ParentId FROM SetupEntityAccessItems) FROM CustomPermission'),
    ).toEqual([{ MasterLabel: 'Defined late', SetupEntityAccessItems: [{ ParentId: sales }] }]);
  });

  it('shows what Modify All Data implies as rows that start with 000 and cannot be changed', async () => {
    await org.commit(grant('Sales', 'system:ModifyAllData'));
    await org.commit(set('Other', ['field:Later__c.Cost__c:read']));
    const id = await org.idOf(
      `ObjectPermissions WHERE ParentId = '${sales}' AND SobjectType = 'Later__c' AND PermissionsModifyAllRecords = true`,
    );
    expect(id).toMatch(/^000/);
    expect(await remove('ObjectPermissions', id)).toMatchObject(READ_ONLY);
    await patch('PermissionSet', sales, { PermissionsModifyAllData: false });
    expect(await org.rows("SELECT Id FROM ObjectPermissions WHERE SobjectType = 'Later__c'")).toEqual([]);
  });
});

describe('profiles and groups', () => {
  it("records a write to a child row of a profile's set as a change to the profile", async () => {
    const owned = await org.idOf('PermissionSet WHERE IsOwnedByProfile = true');
    await org.create('ObjectPermissions', accountRow({ ParentId: owned }));
    expect(await org.values('SELECT Display FROM SetupAuditTrail ORDER BY Position DESC LIMIT 1')).toEqual([
      expect.stringContaining('profile Standard'),
    ]);
    await patch('Profile', await org.idOf('Profile'), { PermissionsRunReports: true });
    expect([await org.can('ada', 'object:Account:read'), await org.can('ada', 'system:RunReports')]).toEqual([
      true,
      true,
    ]);

    expect(await patch('PermissionSet', owned, { Label: 'Mine' })).toMatchObject(READ_ONLY);
    expect(await remove('PermissionSet', owned)).toMatchObject(READ_ONLY);
    expect(
      await remove(
        'PermissionSetAssignment',
        await org.idOf(`PermissionSetAssignment WHERE PermissionSetId = '${owned}'`),
      ),
    ).toMatchObject(READ_ONLY);
    expect(await post('PermissionSetAssignment', { AssigneeId: ada, PermissionSetId: owned })).toMatchObject(
      refusal(400, 'INVALID_CROSS_REFERENCE_KEY'),
    );
    await patch('User', ada, { ProfileId: null });
    expect(await org.values(`SELECT PermissionSetId FROM PermissionSetAssignment WHERE AssigneeId = '${ada}'`)).toEqual(
      [sales],
    );
  });

  it("keeps a group's aggregate at its members' rows less what is muted", async () => {
    await org.commit(user('bob'), grant('Sales', 'object:Account:delete', 'system:RunReports'));
    const group = await org.create('PermissionSetGroup', { DeveloperName: 'Team', MasterLabel: 'Team' });
    const muting = await org.create('MutingPermissionSet', {
      DeveloperName: 'Less',
      MasterLabel: 'Less',
      PermissionsRunReports: true,
    });
    const join = (PermissionSetId: string) =>
      org.create('PermissionSetGroupComponent', { PermissionSetGroupId: group, PermissionSetId });
    await join(sales);
    const component = await join(muting);
    await org.create('ObjectPermissions', { ParentId: muting, SobjectType: 'Account', PermissionsEdit: true });
    const aggregate = await org.idOf("PermissionSet WHERE Type = 'Group'");
    await org.create('PermissionSetAssignment', {
      AssigneeId: await org.idOf("User WHERE Name LIKE 'bob%'"),
      PermissionSetId: aggregate,
    });

    const rows = () =>
      org.rows(
        `SELECT PermissionsRunReports, (SELECT PermissionsRead, PermissionsDelete FROM ObjectPerms), (SELECT PermissionSetGroupId FROM Assignments) FROM PermissionSet WHERE Id = '${aggregate}'`,
      );
    expect(await rows()).toEqual([
      {
        PermissionsRunReports: false,
        ObjectPerms: [{ PermissionsRead: true, PermissionsDelete: false }],
        Assignments: [{ PermissionSetGroupId: group }],
      },
    ]);
    expect(
      await org.rows(
        `SELECT Parent.Name, PermissionsRead, PermissionsDelete FROM ObjectPermissions WHERE ParentId = '${muting}'`,
      ),
    ).toEqual([{ Parent: null, PermissionsRead: false, PermissionsDelete: true }]);
    expect(await org.can('bob', 'object:Account:delete')).toBe(false);
    expect(
      await remove('ObjectPermissions', await org.idOf(`ObjectPermissions WHERE ParentId = '${aggregate}'`)),
    ).toMatchObject(READ_ONLY);
    expect(await patch('PermissionSet', aggregate, { Label: 'Mine' })).toMatchObject(READ_ONLY);

    await remove('PermissionSetGroupComponent', component);
    expect(await rows()).toMatchObject([{ PermissionsRunReports: true, ObjectPerms: [{ PermissionsDelete: true }] }]);
  });
});
