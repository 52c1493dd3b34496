import { describe, expect, it } from 'vitest';
import { BASE, DAY, grant, refusal, set, user } from './testing/org.ts';
import { accountRow, ada, DONE, ledger, org, patch, post, remove, sales, withFreshOrgs } from './testing/writing.ts';

withFreshOrgs();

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

  it("refuses a set of another user licence in Salesforce's words", async () => {
    await org.commit({ type: 'DefineUserLicense', name: 'Platform' }, set('Apps', [], { license: 'Platform' }));
    const PermissionSetId = await org.idOf("PermissionSet WHERE Name = 'Apps'");
    expect(await post('PermissionSetAssignment', { AssigneeId: ada, PermissionSetId })).toMatchObject(
      refusal(400, 'FIELD_INTEGRITY_EXCEPTION', "user license doesn't match"),
    );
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
      [post('ObjectPermissions', accountRow({ ParentId: ada })), 400, 'MALFORMED_ID'],
      [post('ObjectPermissions', accountRow({ ParentId: await org.idOf('Profile') })), 400, 'MALFORMED_ID'],
      [post('ObjectPermissions', accountRow({ ParentId: '0PS000000000000' })), 400, 'INVALID_CROSS_REFERENCE_KEY'],
      [org.call('GET', `${BASE}/sobjects/PermissionSet/${ada}`), 400, 'MALFORMED_ID'],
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

  it('takes a moment in the Permledger-At header, or refuses the request: it never answers for the present', async () => {
    const count = `${BASE}/query?q=SELECT+COUNT()+FROM+PermissionSet`;
    const get = (path, point) => org.call('GET', path, undefined, { 'permledger-at': point });
    const first = (await org.call('GET', `/at/1${count}`)).headers.get('permledger-position');
    expect((await org.call('GET', count)).headers.get('permledger-position')).not.toBe(first);
    for (const path of [count, `/at/1${count}`])
      expect((await get(path, '1')).headers.get('permledger-position')).toBe(first);
    const refused = [get(`/at/2${count}`, '1'), get(count, ''), get(count, 'March'), get('/v1/users', '1')];
    expect((await Promise.all(refused)).map(({ status }) => status)).toEqual([400, 400, 400, 400]);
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
