import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { assign, BASE, DAY, grant, type Ledger, type Org, refusal, set, startLedger, user } from './testing/org.ts';

let ledger: Ledger;
let org: Org;
let ada: string;
let sales: string;

beforeAll(async () => void (ledger = await startLedger()));
afterAll(() => ledger.close());
beforeEach(async () => {
  org = await ledger.org();
  await org.commit(
    { type: 'CreateProfile', name: 'Standard' },
    user('ada', { profile: 'Standard' }),
    set('Sales'),
    assign('ada', 'Sales'),
  );
  ada = await org.idOf("User WHERE Username = 'ada@example.com'");
  sales = await org.idOf("PermissionSet WHERE Name = 'Sales'");
});

const post = (object: string, record: unknown, headers = {}) =>
  org.call('POST', `${BASE}/sobjects/${object}`, record, headers);
const patch = (object: string, id: string, record: object) =>
  org.call('PATCH', `${BASE}/sobjects/${object}/${id}`, record);
const remove = (object: string, id: string) => org.call('DELETE', `${BASE}/sobjects/${object}/${id}`);
const accountRow = (more = {}) => ({ ParentId: sales, SobjectType: 'Account', PermissionsRead: true, ...more });
const DONE = { status: 204 };
const READ_ONLY = refusal(400, 'INSUFFICIENT_ACCESS_OR_READONLY');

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

describe('assignments', () => {
  it('returns one only while it is in force, and to queryAll at any time', async () => {
    await org.commit(user('bob'));
    const AssigneeId = await org.idOf("User WHERE Name LIKE 'bob%'");
    const [start, end] = [ledger.clock.now + DAY, ledger.clock.now + 2 * DAY];
    const text = (instant: number) => new Date(instant).toISOString().replace('Z', '+0000');
    const id = await org.create('PermissionSetAssignment', {
      AssigneeId,
      PermissionSetId: sales,
      StartDate: text(start),
      ExpirationDate: text(end + DAY),
    });
    await patch('PermissionSetAssignment', id, { ExpirationDate: text(end) });
    const soql = `SELECT IsActive FROM PermissionSetAssignment WHERE Id = '${id}'`;
    for (const [now, active] of [
      [start - 1, false],
      [start, true],
      [end - 1, true],
      [end, false],
    ] as const) {
      ledger.clock.now = now;
      expect(await org.values(soql)).toEqual(active ? [true] : []);
      expect(await org.values(soql, undefined, 'queryAll')).toEqual([active]);
    }
    expect(await post('PermissionSetAssignment', { AssigneeId, PermissionSetId: sales })).toMatchObject(
      refusal(400, 'DUPLICATE_VALUE', 'Duplicate PermissionSetAssignment'),
    );
    expect(await remove('PermissionSetAssignment', id)).toMatchObject(DONE);
  });

  it('activates a session-based set by record and by standard action', async () => {
    await org.commit(
      grant('Sales', 'custom:Refunds'),
      { type: 'UpdatePermissionSet', permissionSet: 'Sales', activationRequired: true },
      { type: 'AssignPermissionSet', user: 'admin@permledger.local', permissionSet: 'Sales' },
    );
    const id = await org.create('SessionPermSetActivation', {
      AuthSessionId: 's1',
      PermissionSetId: sales,
      UserId: ada,
    });
    expect(await org.can('ada', 'custom:Refunds', { session: 's1' })).toBe(true);
    await remove('SessionPermSetActivation', id);
    expect(await org.can('ada', 'custom:Refunds', { session: 's1' })).toBe(false);

    const act = (action: string) =>
      org.succeed('POST', `${BASE}/actions/standard/${action}`, { inputs: [{ PermSetName: 'Sales' }] });
    expect(await act('activateSessionPermSet')).toMatchObject([{ isSuccess: true, errors: null }]);
    expect(await org.values('SELECT AuthSessionId FROM SessionPermSetActivation')).toEqual([
      expect.stringMatching(/^0Ak/),
    ]);
    await act('deactivateSessionPermSet');
    expect(await org.rows('SELECT Id FROM SessionPermSetActivation')).toEqual([]);
  });

  it('counts the seats of a licence', async () => {
    await org.commit({ type: 'DefinePermissionSetLicense', name: 'Cpq', seats: 1 });
    const PermissionSetLicenseId = await org.idOf('PermissionSetLicense');
    const seat = await org.create('PermissionSetLicenseAssign', { AssigneeId: ada, PermissionSetLicenseId });
    const AssigneeId = await org.create('User', { Username: 'bob@example.com' });
    expect(await post('PermissionSetLicenseAssign', { AssigneeId, PermissionSetLicenseId })).toMatchObject(
      refusal(400, 'LICENSE_LIMIT_EXCEEDED'),
    );
    expect(await org.values('SELECT UsedLicenses FROM PermissionSetLicense')).toEqual([1]);
    await remove('PermissionSetLicenseAssign', seat);
    expect(await org.values('SELECT UsedLicenses FROM PermissionSetLicense')).toEqual([0]);
  });
});

describe('any write', () => {
  it('keeps its reason in the history, and takes effect once for one request id', async () => {
    const headers = {
      'permledger-reason': encodeURIComponent('Für Ticket 7'),
      'permledger-on-behalf-of': 'cy',
      'permledger-request-id': 'r1',
    };
    const first = await post('PermissionSet', { Name: 'New', Label: 'New' }, headers);
    expect(first.headers.get('location')).toBe(`${BASE}/sobjects/PermissionSet/${first.body.id}`);
    expect(await post('PermissionSet', { Name: 'New', Label: 'New' }, headers)).toMatchObject({
      status: 201,
      body: first.body,
    });
    expect(await post('PermissionSet', { Name: 'Other', Label: 'New' }, headers)).toMatchObject(
      refusal(409, 'REQUEST_ID_REUSED'),
    );
    expect(
      await org.rows("SELECT Action, Reason, CreatedBy.Username FROM SetupAuditTrail WHERE DelegateUser = 'cy'"),
    ).toEqual([{ Action: 'PermSetCreate', Reason: 'Für Ticket 7', CreatedBy: { Username: 'admin@permledger.local' } }]);
  });

  it('is refused with the code that Salesforce uses, and changes nothing', async () => {
    const events = (await org.query('SELECT COUNT() FROM SetupAuditTrail')).body.totalSize;
    const cases = [
      [post('PermissionSet', { Name: 'X' }), 400, 'REQUIRED_FIELD_MISSING'],
      [post('PermissionSet', { Name: 'X__y_', Label: 'X' }), 400, 'FIELD_INTEGRITY_EXCEPTION'],
      [post('PermissionSet', { Name: 'X', Label: 'a\nb' }), 400, 'FIELD_INTEGRITY_EXCEPTION'],
      [post('PermissionSet', { Name: 'SALES', Label: 'X' }), 400, 'DUPLICATE_DEVELOPER_NAME'],
      [post('PermissionSet', { Name: 'X', Label: 'x'.repeat(81) }), 400, 'STRING_TOO_LONG'],
      [
        post('PermissionSet', { Name: 'X', Label: 'X', PermissionsViewAllData: true }),
        400,
        'FIELD_INTEGRITY_EXCEPTION',
      ],
      [post('PermissionSet', { Name: 'X', Label: 'X', IsCustom: true }), 400, 'INVALID_FIELD_FOR_INSERT_UPDATE'],
      [post('PermissionSet', JSON.parse('{"Name":"X","Label":"X","__proto__":{}}')), 400, 'INVALID_FIELD'],
      [post('PermissionSet', { Name: 'X', Label: 'X', HasActivationRequired: 'yes' }), 400, 'JSON_PARSER_ERROR'],
      [post('PermissionSet', []), 400, 'JSON_PARSER_ERROR'],
      [post('User', { Username: 'ADA@example.com' }), 400, 'DUPLICATE_USERNAME'],
      [post('ObjectPermissions', accountRow({ ParentId: 'x' })), 400, 'MALFORMED_ID'],
      [post('ObjectPermissions', accountRow({ ParentId: ada })), 400, 'INVALID_CROSS_REFERENCE_KEY'],
      [
        post('ObjectPermissions', accountRow({ SobjectType: 'Account:read' })),
        400,
        'INVALID_OR_NULL_FOR_RESTRICTED_PICKLIST',
      ],
      [post('FieldPermissions', accountRow({ Field: 'Lead.Rating' })), 400, 'INVALID_OR_NULL_FOR_RESTRICTED_PICKLIST'],
      [
        post('FieldPermissions', accountRow({ Field: 'Account.OwnerId' })),
        400,
        'INVALID_OR_NULL_FOR_RESTRICTED_PICKLIST',
      ],
      [patch('PermissionSet', sales, { Label: null }), 400, 'REQUIRED_FIELD_MISSING'],
      [patch('PermissionSet', ada, {}), 400, 'MALFORMED_ID'],
      [patch('PermissionSet', 'Label/X', {}), 404, 'NOT_FOUND'],
      [
        patch('User', await org.idOf("User WHERE Name = 'Administrator'"), { IsActive: false }),
        400,
        'FIELD_INTEGRITY_EXCEPTION',
      ],
      [remove('PermissionSet', sales), 400, 'DELETE_FAILED'],
      [remove('ObjectPermissions', '110zzzzzzzzzzzz'), 404, 'NOT_FOUND'],
      [remove('User', ada), 405, 'METHOD_NOT_ALLOWED'],
      [post('UserLicense', {}), 405, 'METHOD_NOT_ALLOWED'],
      [post('Account', {}), 404, 'NOT_FOUND'],
      [org.call('PUT', `${BASE}/sobjects/PermissionSet/${sales}`, {}), 405, 'METHOD_NOT_ALLOWED'],
      [org.call('POST', `/at/1${BASE}/sobjects/PermissionSet`, { Name: 'X', Label: 'X' }), 405, 'METHOD_NOT_ALLOWED'],
    ] as const;
    for (const [index, [answer, status, code]] of cases.entries())
      expect(await answer, `case ${index}`).toMatchObject(refusal(status, code));
    expect((await org.query('SELECT COUNT() FROM SetupAuditTrail')).body.totalSize).toBe(events);
  });

  it('saves the valid records of a collection, or under allOrNone none', async () => {
    const record = (Name: string, more = {}) => ({ attributes: { type: 'PermissionSet' }, Name, Label: Name, ...more });
    const records = [record('A'), record('B', { PermissionsExportReport: true }), record('C')];
    const save = async (allOrNone: boolean) =>
      (await org.succeed('POST', `${BASE}/composite/sobjects`, { allOrNone, records })).map(
        ({ errors }) => errors[0]?.statusCode,
      );
    const names = () => org.values("SELECT Name FROM PermissionSet WHERE Name LIKE '_'");

    expect(await save(true)).toEqual([
      'ALL_OR_NONE_OPERATION_ROLLED_BACK',
      'FIELD_INTEGRITY_EXCEPTION',
      'ALL_OR_NONE_OPERATION_ROLLED_BACK',
    ]);
    expect(await names()).toEqual([]);
    expect(await save(false)).toEqual([undefined, 'FIELD_INTEGRITY_EXCEPTION', undefined]);
    expect(await names()).toEqual(['A', 'C']);
    expect(
      await org.call('POST', `${BASE}/composite/sobjects`, { records: Array(201).fill(record('D')) }),
    ).toMatchObject(refusal(400, 'EXCEEDED_ID_LIMIT'));
  });
});
