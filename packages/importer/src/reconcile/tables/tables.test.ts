import { revertCommit } from '@permledger/domain/commits';
import { TestOrg } from '@permledger/domain/testing';
import { beforeEach, describe, expect, it } from 'vitest';
import { readPaths } from '../../read-paths.ts';
import { csv, element, field, folderWith, id, setXml, system } from '../../testing/files.ts';
import { importFiles, importTwice, recordBatch, refusalOf, snapshotOf } from '../../testing/imports.ts';

const [ADA, BO, APP] = ['ada@example.com', 'bo@example.com', 'app@example.com'];
const [U1, U2, SALES, AGGREGATE] = ['005', '0PS'].flatMap((prefix) => [id(prefix, 1), id(prefix, 2)]);
const [TEAM, MUTES, CLASS, CPQ] = ['0PG', '0QM', '01p', '0PL'].map((prefix) => id(prefix, 1));
const mirror = true;
let org: TestOrg;

const whole = {
  'User.csv': csv(
    'Id,Username,IsActive,UserType,ManagerId,Department,FederationIdentifier',
    `${U1},${ADA},true,Guest,${U2},Sales,E1`,
    `${U2},${BO},true,Standard,,,`,
  ),
  'UserLogin.csv': csv('UserId', U2),
  'PermissionSet.csv': csv(
    'Id,Name,Type,PermissionSetGroupId,CreatedDate,PermissionsSell,PermissionsRefund',
    `${SALES},Sales,Regular,,2018-08-07T11:00:00.000+0000,true,true`,
    `${AGGREGATE},Team,Group,${TEAM},,true,false`,
  ),
  'MutingPermissionSet.csv': csv('Id,DeveloperName,PermissionsRefund', `${MUTES},Mutes,true`),
  'components.csv': csv('PermissionSetGroupId,PermissionSetId', `${TEAM},${SALES}`, `${TEAM},${MUTES}`),
  'objects.csv': csv(
    'ParentId,SobjectType,PermissionsRead,PermissionsEdit',
    `${SALES},Case,true,true`,
    `${MUTES},Case,false,true`,
  ),
  'tabs.csv': csv('ParentId,Name,Visibility', `${SALES},standard-Case,DefaultOn`),
  'access.csv': csv('ParentId,SetupEntityType,SetupEntityId', `${SALES},ApexClass,${CLASS}`),
  'classes.csv': csv('Id,Name,NamespacePrefix', `${CLASS.slice(0, 15)},Quote,pkg`),
  'licences.csv': csv('Id,DeveloperName,TotalLicenses', `${CPQ},Cpq,1`),
  'seats.csv': csv('AssigneeId,PermissionSetLicenseId', `${U1},${CPQ}`, `${U2},${CPQ}`),
  'assignments.csv': csv(
    'AssigneeId,PermissionSetId,PermissionSetGroupId',
    `${U1},${AGGREGATE},${TEAM}`,
    `${U2},${SALES},`,
  ),
};
const headerOf = (name) => csv(whole[name].split('\n')[0]);
const send = (files, more = {}) => recordBatch(org, { ...readPaths([folderWith(files)]).batch, ...more });
const can = (user, ...permissions) => permissions.map((permission) => org.can(user, permission));

beforeEach(() => {
  org = new TestOrg();
  importTwice(org, whole, { mirror });
});

describe('an org known from exports alone', () => {
  it('gives access through groups, less what they mute', () => {
    expect(
      can(ADA, 'system:Sell', 'object:Case:read', 'tab:standard-Case:visible', 'apexClass:pkg__Quote'),
    ).not.toContain(false);
    expect(can(ADA, 'system:Refund', 'object:Case:edit')).toEqual([false, false]);
    expect(org.state.allSets.filter((set) => set.details.current.contentsUnknown)).toEqual([]);
    expect(org.user(ADA).licenses.current.map(({ license }) => license.details.current)).toEqual([
      { name: 'Cpq', seats: 1 },
    ]);
  });

  it('gives a frozen user nothing, until a mirror lacks them', () => {
    importFiles(org, { 'UserLogin.csv': headerOf('UserLogin.csv') });
    expect(org.can(BO, 'system:Sell')).toBe(false);
    importFiles(org, { 'UserLogin.csv': headerOf('UserLogin.csv') }, { mirror });
    expect(org.can(BO, 'system:Sell')).toBe(true);
  });

  it('keeps what the export states', () => {
    expect(org.user(ADA).details.current).toMatchObject({
      userType: 'Guest',
      managerId: U2,
      department: 'Sales',
      federationId: 'E1',
    });
    expect(org.set('Sales').details.current).toMatchObject({ type: 'Regular', createdAt: '2018-08-07T11:00:00.000Z' });
  });
});

describe('a mirror never revokes what its columns cannot tell', () => {
  it('leaves an action without a column, unless the object has no row at all', () => {
    importTwice(org, { 'o.csv': csv('ParentId,SobjectType,PermissionsRead', `${SALES},Case,true`) }, { mirror });
    importTwice(org, { 'o.csv': csv('ParentId,SobjectType,PermissionsDelete', `${SALES},Lead,true`) }, { mirror });
    expect(org.stored('Sales')).toEqual(expect.arrayContaining(['object:Case:edit', 'system:Refund']));
    importTwice(org, { 'o.csv': csv('ParentId,SobjectType,PermissionsRead', `${SALES},Lead,true`) }, { mirror });
    expect(org.stored('Sales').filter((text) => text.includes('Case:'))).toEqual([
      'tab:standard-Case:available',
      'tab:standard-Case:visible',
    ]);
    expect(org.stored('Mutes')).toContain('object:Case:edit');
  });

  it('leaves a named class when a row has only an id, and drops the id once it has the name', () => {
    const classes = () => org.stored('Sales').filter((text) => text.startsWith('apexClass'));
    expect(importTwice(org, { 'access.csv': whole['access.csv'] }, { mirror }).unnamedEntity.count).toBe(1);
    expect(classes()).toEqual([`apexClass:${CLASS}`, 'apexClass:pkg__Quote']);
    importTwice(org, whole);
    expect(classes()).toEqual(['apexClass:pkg__Quote']);
  });

  it("leaves a group's muting set when the components are listed by name", () => {
    importTwice(org, { 'c.csv': csv('PermissionSetGroup.DeveloperName,PermissionSet.Name', 'Team,Sales') }, { mirror });
    expect(org.can(ADA, 'system:Refund')).toBe(false);
    importTwice(org, { 'c.csv': headerOf('components.csv') }, { mirror });
    expect(org.can(ADA, 'system:Sell')).toBe(false);
  });
});

describe("the ledger's own", () => {
  const grant = (user, permissionSet) => ({ type: 'AssignPermissionSet', user, permissionSet });
  const held = (user) => org.user(user).assignments.current.map(({ set }) => set.details.current.name);
  const none = { 'a.csv': headerOf('assignments.csv') };

  beforeEach(() => {
    org.run(
      { type: 'CreateUser', username: APP },
      { type: 'CreatePermissionSet', name: 'Checker' },
      grant(ADA, 'Checker'),
      grant(APP, 'Sales'),
    );
  });

  it('sets and accounts are spared by a snapshot, which names whom it revoked', () => {
    org.run({ type: 'SetKafkaUser', user: APP });
    const { revoked } = send({ ...whole, ...none, 'assignments.csv': none['a.csv'] }, { snapshot: true });
    expect(revoked).toEqual([
      { username: ADA, set: 'Team' },
      { username: BO, set: 'Sales' },
    ]);
    expect([held(ADA), org.can(APP, 'system:Sell')]).toEqual([['Checker'], true]);
  });

  it('include an account that signs in through a provider', () => {
    org.run({ type: 'LinkIdentity', user: APP, issuer: 'https://id.example.com', subject: 'app' });
    send(none, { mirror });
    expect(held(APP)).toEqual(['Sales']);
  });

  it('do not include a set that an export has named, or a user who never calls the ledger', () => {
    importFiles(org, { 'a.csv': csv('Username,PermissionSet.Name', `${ADA},Checker`) });
    importFiles(org, none, { mirror });
    expect([held(ADA), held(APP)]).toEqual([[], []]);
  });
});

describe('a snapshot', () => {
  it('deactivates the users and deletes the sets that it lacks, which a plain mirror leaves', () => {
    const files = {
      'u.csv': csv('Id,Username', `${U2},${BO}`),
      's.csv': csv('Id,Name,Type', `${id('0PS', 9)},Other,Regular`),
    };
    importFiles(org, { ...files, 'Draft.permissionset': setXml() });
    importFiles(org, files, { mirror });
    expect(org.can(ADA, 'system:Sell')).toBe(true);
    send(files, { snapshot: true });
    expect(org.user(ADA).status.current.active).toBe(false);
    expect(Object.keys(snapshotOf(org)).sort()).toEqual([
      'group:Team',
      'muting:Mutes',
      'set:Draft',
      'set:LedgerAdministrator',
      'set:Other',
    ]);
  });

  it('outranks a file', () => {
    const files = {
      'Sales.permissionset': setXml(field('A.B'), field('A.C')),
      'f.csv': csv('ParentId,Field,PermissionsRead', `${SALES},A.C,true`),
    };
    send(files, { snapshot: true });
    expect(org.stored('Sales')).toEqual(['field:A.C:read']);
  });
});

describe('the guard against mass removals', () => {
  const names = Array.from({ length: 150 }, (_, n) => `user${n}@example.com`);
  const holders = (count) => ({
    'a.csv': csv(
      'Username,PermissionSet.Name',
      `${ADA},Team`,
      `${BO},Sales`,
      ...names.slice(0, count).map((name) => `${name},Sales`),
    ),
  });

  beforeEach(() => {
    importFiles(org, { 'u.csv': csv('Username', ...names), ...holders(150) });
  });

  it('stops a snapshot at over a fifth, and says what would allow it', () => {
    const refusal = refusalOf(() => send(holders(119), { snapshot: true }));
    expect([refusal.code, refusal.message]).toEqual([
      'TOO_MANY_REMOVALS',
      expect.stringMatching(/31 of 153 assignments.*--max-removals 31/),
    ]);
    expect(send(holders(120), { snapshot: true }).revoked).toHaveLength(30);
    expect(send(holders(0), { snapshot: true, maxRemovals: 120 }).revoked).toHaveLength(100);
  });

  it('only warns a mirror, unless it has a limit', () => {
    expect(refusalOf(() => importFiles(org, holders(149), { mirror, maxRemovals: 0 })).code).toBe('TOO_MANY_REMOVALS');
    expect(importFiles(org, holders(0), { mirror }).manyRemovals.examples).toEqual(['150 of 153 assignments']);
  });

  it('is joined by errors that are summed up by their cause', () => {
    const rows = names.map((name, n) => `${name},${n < 100 ? 'Sails' : `Gone${n}`}`);
    const { message, fields } = refusalOf(() =>
      importFiles(org, { 'a.csv': csv('Username,PermissionSet.Name', ...rows, 'x@example.com,Sales') }),
    );
    expect(fields.rows).toHaveLength(151);
    expect(message.split('\n')).toHaveLength(13);
    expect(message).toMatch(
      /"Sails".* \(also in 99 more rows\)[^]*and 40 rows more like it[^]*no user "x@example.com"/,
    );
  });
});

it('says who gains rights in the ledger', () => {
  const { gainedRights } = send({ 's.csv': csv('Id,PermissionsManageUsers', `${SALES},true`) });
  expect(gainedRights).toEqual({ count: 1, people: [{ username: ADA, rights: ['ManageUsers'] }] });
  expect(send({ 's.csv': csv('Id,PermissionsOther', `${SALES},true`) }).gainedRights).toBeUndefined();
});

it('reverts an import that removed what no command could have made, also after later commits', () => {
  const odd = setXml(element('license', 'Salesforce'), system('ManageUsers'));
  importFiles(org, {
    'Odd.permissionset': odd,
    'a.csv': csv('Username,PermissionSet.Name,ExpirationDate', `${ADA},Odd,2099-01-01`),
  });
  const before = snapshotOf(org);
  const emptied = Object.fromEntries(
    ['assignments.csv', 'seats.csv', 'components.csv', 'objects.csv', 'UserLogin.csv'].map((name) => [
      name,
      headerOf(name),
    ]),
  );
  importFiles(org, emptied, { mirror });
  const events = org.lastEvents;
  org.run({ type: 'CreateUser', username: APP });
  org.write((draft) => [...revertCommit(draft, events)]);
  expect(snapshotOf(org)).toEqual(before);
  expect([...can(ADA, 'system:ManageUsers', 'object:Case:read'), org.can(BO, 'system:Sell')]).toEqual([
    true,
    true,
    false,
  ]);
  expect(org.user(BO).licenses.current).toHaveLength(1);
});
