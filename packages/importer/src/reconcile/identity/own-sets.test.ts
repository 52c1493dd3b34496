import { issueToken } from '@permledger/domain/commits';
import { nameAt } from '@permledger/domain/org';
import { TestOrg } from '@permledger/domain/testing';
import { runToEnd } from '@permledger/scheduler';
import { beforeEach, describe, expect, it } from 'vitest';
import { readPaths } from '../../read-paths.ts';
import { csv, folderWith, groupXml, id, setXml, system } from '../../testing/files.ts';
import { importFiles, importTwice } from '../../testing/imports.ts';
import { reconcileStep } from '../step.ts';

const [ADA, OPS] = ['ada@example.com', 'ops@example.com'];
const SET_ID = id('0PS', 1);
const sets = (...rows) => csv('Id,Name,Label,PermissionsSell', ...rows);
const exported = (name, setId = SET_ID) => ({
  'sets.csv': sets(`${setId},${name},${name},true`),
  'a.csv': csv('Assignee.Username,PermissionSetId,PermissionSet.Name', `${ADA},${setId},${name}`),
});
let org: TestOrg;

const step = (content) => org.write((draft) => runToEnd(reconcileStep(draft, content)));
const snapshot = (files, options = {}) => step({ ...readPaths([folderWith(files)], options).batch, snapshot: true });
const names = () => org.state.sets.set.at().map((set) => nameAt(set));

function ownSet(name, permission) {
  org.run(
    { type: 'CreatePermissionSet', name },
    { type: 'GrantPermissions', permissionSet: name, permissions: [permission], withPrerequisites: true },
    { type: 'AssignPermissionSet', user: OPS, permissionSet: name },
  );
  const stored = org.stored(name);
  return function expectUntouched() {
    expect(org.stored(name)).toEqual(stored);
    expect(org.set(name).details.current.imported).toBeUndefined();
    expect([OPS, ADA].map((user) => org.can(user, permission))).toEqual([true, false]);
    expect(org.can(OPS, 'system:Sell')).toBe(false);
  };
}

beforeEach(() => {
  org = new TestOrg();
  org.run(...[ADA, OPS].map((username) => ({ type: 'CreateUser', username })));
});

describe("a sync or a backfill keeps Salesforce's set apart from the ledger's own of that name", () => {
  it('while it comes, is made again, and goes', () => {
    const expectUntouched = ownSet('Operators', 'system:Operate');
    expect(snapshot(exported('Operators')).warnings).toMatchObject([{ kind: 'keptApart' }, { kind: 'spared' }]);
    expect(org.can(ADA, 'system:Sell')).toBe(true);
    expectUntouched();
    snapshot(exported('Operators'));
    expect(org.lastEvents).toEqual([]);
    snapshot(exported('Operators', id('0PS', 2)));
    expect(names()).toEqual(['LedgerAdministrator', 'Operators', 'Operators (imported)']);
    snapshot({ 'sets.csv': sets() });
    expect(names()).toEqual(['LedgerAdministrator', 'Operators']);
    expectUntouched();
  });

  it.each([undefined, SET_ID])('through rows of the trail (id %s)', (setId) => {
    const expectUntouched = ownSet('Operators', 'system:Operate');
    const set = { kind: 'set', id: setId, name: 'Operators' };
    step({ changes: [{ type: 'set', set, create: true, isNew: true }] });
    step({ changes: [{ type: 'permissions', set, enabled: ['system:Sell'], disabled: [] }] });
    step({ changes: [{ type: 'assignment', user: { name: ADA }, set, held: true }] });
    expect(org.can(ADA, 'system:Sell')).toBe(true);
    expectUntouched();
    step({ changes: [{ type: 'setDeleted', set }] });
    expectUntouched();
  });

  it('when it is renamed to that name', () => {
    const expectUntouched = ownSet('Operators', 'system:Operate');
    snapshot(exported('Sales'));
    snapshot(exported('Operators'));
    expect(names()).toEqual(['LedgerAdministrator', 'Operators', 'Operators (imported)']);
    step({ changes: [{ type: 'set', set: { id: SET_ID }, name: 'Sales' }] });
    step({ changes: [{ type: 'set', set: { id: SET_ID }, name: 'Operators' }] });
    expect(nameAt(org.set(SET_ID))).toBe('Operators (imported)');
    expectUntouched();
  });

  it('for a profile', () => {
    org.run({ type: 'CreateProfile', name: 'Staff' });
    snapshot({ 'users.csv': csv('Username,ProfileId,Profile.Name', `${ADA},${id('00e', 1)},Staff`) });
    expect(nameAt(org.user(ADA).status.current.profile)).toBe('Staff (imported)');
  });

  it('for the first administrator', () => {
    snapshot(exported('LedgerAdministrator'));
    expect(['Sell', 'ManageUsers'].map((name) => org.can(ADA, `system:${name}`))).toEqual([true, false]);
  });

  it('unless --match says that they are one', () => {
    ownSet('Operators', 'system:Operate');
    snapshot(exported('Operators'), { match: [[SET_ID, 'Operators']] });
    snapshot(exported('Operators'));
    expect(names()).toEqual(['LedgerAdministrator', 'Operators']);
  });
});

describe('a plain import', () => {
  const files = { 'Operators.permissionset': setXml(system('Sell')), 'Team.permissionsetgroup': groupXml('Operators') };

  it('takes over a set of the same name, and says so', () => {
    ownSet('Operators', 'system:ViewSetup');
    expect(importFiles(org, files).takenOver.examples).toEqual(['permission set Operators']);
    expect(org.stored('Operators')).toEqual(['system:Sell']);
  });

  it('changes a set that gives a right to change the ledger, as 0.1.0 did', () => {
    ownSet('Operators', 'system:AssignPermissionSets');
    expect(importFiles(org, files).takenOver.examples).toEqual(['permission set Operators']);
    expect(org.can(OPS, 'system:AssignPermissionSets')).toBe(false);
  });

  it.each([
    ['files', files],
    ['exports', exported('Operators')],
    ['both', { ...files, ...exported('Operators') }],
  ])('that mirrors %s leaves alone a set that gives a right to change the ledger', (_, given) => {
    const expectUntouched = ownSet('Operators', 'system:AssignPermissionSets');
    importTwice(org, given, { mirror: true });
    expect(org.stored('Operators (imported)')).toEqual(['system:Sell']);
    expectUntouched();
    importFiles(org, { 'Other.permissionset': setXml() }, { mirror: true });
    expectUntouched();
  });

  it('that mirrors leaves alone a set by which the holder of a token reads the ledger', () => {
    const expectUntouched = ownSet('Operators', 'system:ViewSetup');
    org.write((draft) => issueToken(draft, { user: OPS, hash: 'a'.repeat(64) }));
    importTwice(org, files, { mirror: true });
    expectUntouched();
  });

  it('still assigns such a set from a list without ids, and a later mirror revokes it from nobody', () => {
    ownSet('Operators', 'system:AssignPermissionSets');
    const list = (...rows) => ({ 'a.csv': csv('Username,PermissionSet.Name', ...rows) });
    importFiles(org, list(`${ADA},Operators`));
    importFiles(org, list(), { mirror: true });
    expect([ADA, OPS].map((user) => org.can(user, 'system:AssignPermissionSets'))).toEqual([true, true]);
  });
});
