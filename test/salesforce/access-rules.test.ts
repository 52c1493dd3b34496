import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { assign, BASE, callerOf, type Ledger, type Org, refusal, set, startLedger, user } from './testing/org.ts';

let ledger: Ledger;
let org: Org;
let granted: number;
const as: Record<string, Awaited<ReturnType<Org['as']>>> = {};

const ANYONE = ['Organization', 'Profile', 'User'];
const GROUPS = ['PermissionSet', 'PermissionSetGroup', 'MutingPermissionSet', 'CustomPermission'];
const READS = {
  nobody: [],
  AssignPermissionSets: [...GROUPS, 'PermissionSetAssignment', 'PermissionSetLicenseAssign'],
  ManageSessionPermissionSets: [...GROUPS, 'SessionPermSetActivation'],
  ManageProfilesPermissionsets: ['PermissionSet'],
};
const UNKNOWN = refusal(400, 'INVALID_TYPE', 'is not supported');
const FORBIDDEN = refusal(403, 'INSUFFICIENT_ACCESS');

beforeAll(async () => {
  ledger = await startLedger();
  org = await ledger.org();
  const rights = ['ViewSetup', ...Object.keys(READS).slice(1)];
  granted = await org.commit(
    user('nobody'),
    ...rights.map((right) => [user(right), ...set(right, [`system:${right}`]), assign(right, right)]),
  );
  for (const name of ['nobody', ...rights]) as[name] = await org.as(name);
});
afterAll(() => ledger.close());

describe('the Special Access Rules', () => {
  it.each(Object.entries(READS))('let %s read just these objects', async (name, objects) => {
    const readable: string[] = [];
    for (const { name: object } of (await as.ViewSetup.succeed('GET', `${BASE}/sobjects`)).sobjects) {
      const { status } = await as[name].query(`SELECT Id FROM ${object}`);
      expect((await as[name].call('GET', `${BASE}/sobjects/${object}/describe`)).status).toBe(status);
      if (status === 200) readable.push(object);
    }
    expect(readable.sort()).toEqual([...ANYONE, ...objects].sort());
    expect((await as[name].succeed('GET', `${BASE}/sobjects`)).sobjects.map((object) => object.name).sort()).toEqual(
      readable,
    );
  });

  it.each([
    'SELECT (SELECT Id FROM ObjectPerms) FROM PermissionSet',
    'SELECT PermissionSetGroup.DeveloperName FROM PermissionSet',
    "SELECT Id FROM PermissionSet WHERE License.Name = 'x'",
    'SELECT Id FROM PermissionSet ORDER BY Profile.UserLicense.Name',
    'SELECT COUNT(PermissionSetGroup.Id) FROM PermissionSet',
    'SELECT Id FROM PermissionSet WHERE Id IN (SELECT ParentId FROM FieldPermissions)',
    'SELECT Id FROM User WHERE Id NOT IN (SELECT AssigneeId FROM PermissionSetAssignment)',
  ])('hold through %s', async (soql) => {
    expect(await as.ManageProfilesPermissionsets.query(soql)).toMatchObject(UNKNOWN);
    expect(await as.ViewSetup.query(soql)).toMatchObject({ status: 200 });
  });

  it('hold for retrieve, search and later pages', async () => {
    const id = await org.idOf("PermissionSet WHERE Name = 'ViewSetup'");
    expect(await as.nobody.call('GET', `${BASE}/sobjects/PermissionSet/${id}`)).toMatchObject(UNKNOWN);
    expect(await as.nobody.search('FIND {ViewSetup} RETURNING PermissionSet')).toMatchObject(UNKNOWN);
    expect((await as.nobody.search('FIND {ViewSetup}')).body).toEqual({ searchRecords: [] });

    await org.commit(Array.from({ length: 210 }, (_, i) => set(`S${i}`)).flat());
    const { body } = await org.query('SELECT Id FROM PermissionSet', undefined, {
      'sforce-query-options': 'batchSize=200',
    });
    expect(await as.nobody.call('GET', body.nextRecordsUrl)).toMatchObject(UNKNOWN);
  });

  it('show a user without rights no user but themselves', async () => {
    expect(await as.nobody.rows('SELECT Username, CreatedBy.Username FROM User')).toEqual([
      { Username: 'nobody@example.com', CreatedBy: null },
    ]);
    const other = await org.idOf("User WHERE Name = 'Administrator'");
    expect(await as.nobody.call('GET', `${BASE}/sobjects/User/${other}`)).toMatchObject({ status: 404 });
    expect(await as.nobody.call('GET', `/id/${org.token.slice(0, 18)}/${other}`)).toMatchObject(FORBIDDEN);
  });

  it('refuse a write without its right, before saying whether the record exists', async () => {
    expect(await as.ViewSetup.call('POST', `${BASE}/sobjects/PermissionSet`, { Name: 'X', Label: 'X' })).toMatchObject(
      FORBIDDEN,
    );
    expect(
      await as.AssignPermissionSets.call('DELETE', `${BASE}/sobjects/PermissionSet/0PS000000000000`),
    ).toMatchObject(FORBIDDEN);
    const record = {
      AssigneeId: await org.idOf("User WHERE Name LIKE 'nobody%'"),
      PermissionSetId: await org.idOf("PermissionSet WHERE Name = 'S0'"),
    };
    expect(
      await as.ManageProfilesPermissionsets.call('POST', `${BASE}/sobjects/PermissionSetAssignment`, record),
    ).toMatchObject(FORBIDDEN);
  });

  it('judge a read of the past by present rights', async () => {
    expect(await as.ViewSetup.query('SELECT Id FROM ObjectPermissions', 1)).toMatchObject({ status: 200 });
    await org.commit({ type: 'RevokeAssignment', user: 'ViewSetup@example.com', permissionSet: 'ViewSetup' });
    expect(await as.ViewSetup.query('SELECT Id FROM ObjectPermissions', granted)).toMatchObject(UNKNOWN);
  });

  it("keep each org's records to itself, and want a token", async () => {
    expect(await (await ledger.org()).values('SELECT Name FROM PermissionSet')).toEqual(['LedgerAdministrator']);
    const stranger = callerOf(ledger.url, `${org.token.slice(0, -4)}AAAA`);
    expect(await stranger.query('SELECT Id FROM Profile')).toMatchObject(refusal(401, 'INVALID_SESSION_ID'));
    expect(await stranger.call('POST', `${BASE}/sobjects/User`, {})).toMatchObject(refusal(401, 'INVALID_SESSION_ID'));
  });
});
