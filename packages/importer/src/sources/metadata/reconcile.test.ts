import { isMentioned } from '@permledger/domain';
import { ADMIN_USERNAME } from '@permledger/domain/org';
import { TestOrg } from '@permledger/domain/testing';
import { beforeEach, describe, expect, it } from 'vitest';
import { element, field, groupXml, profileXml, setXml, system, xml } from '../../testing/files.ts';
import { importFiles, refusalOf, settingsOf, snapshotOf } from '../../testing/imports.ts';

const ADA = 'ada@example.com';
const mirror = true;
let org: TestOrg;

beforeEach(() => {
  org = new TestOrg();
  org.run({ type: 'CreateUser', username: ADA });
});

const assign = (permissionSet) => org.run({ type: 'AssignPermissionSet', user: ADA, permissionSet });
const names = () => Object.keys(snapshotOf(org)).slice(1).sort();

describe('an import', () => {
  it("takes a set's file for its whole truth, and records only the differences", () => {
    importFiles(org, {
      'S.permissionset': setXml(element('description', 'x'), field('A.B', true, true), field('A.C')),
    });
    importFiles(org, { 's.permissionset': setXml(field('a.b'), field('A.D')) });
    expect(org.lastEvents.map(({ type, data }) => [type, data.permissions ?? data.changes])).toEqual([
      ['PermissionSetUpdated', { description: null }],
      ['PermissionsRevoked', ['field:A.B:edit', 'field:A.C:read']],
      ['PermissionsGranted', ['field:A.D:read']],
    ]);
  });

  it("lays a profile's file over what is there, unless it mirrors", () => {
    const range = (startAddress) => element('loginIpRanges', { startAddress });
    const layout = (name) => element('layoutAssignments', { layout: name });
    importFiles(org, {
      'P.profile': profileXml(system('A'), system('B'), range('1'), range('2'), layout('X-1'), layout('Y-1')),
    });
    const later = { 'P.profile': profileXml(system('B', false), system('C'), range('3'), layout('X-2')) };
    importFiles(org, later);
    expect(org.stored('P')).toEqual(['system:A', 'system:C']);
    const settings = { 'loginIpRanges/': '{"startAddress":"3"}', 'layoutAssignments/X': 'X-2' };
    expect(settingsOf(org, 'P')).toEqual({ ...settings, 'layoutAssignments/Y': 'Y-1' });
    importFiles(org, later, { mirror });
    expect(org.stored('P')).toEqual(['system:C']);
    expect(settingsOf(org, 'P')).toEqual(settings);
  });

  it('records a grant that breaks the rules as it is, and warns', () => {
    const row = element('objectPermissions', { allowRead: true, allowDelete: true, object: 'Log__b' });
    const warnings = importFiles(org, { 'S.permissionset': setXml(row) });
    expect(org.stored('S')).toEqual(['object:Log__b:delete', 'object:Log__b:read']);
    expect(warnings.missingPrerequisite.examples).toEqual(['object:Log__b:delete without object:Log__b:edit in S']);
  });

  it('knows a permission that the files only switch off', () => {
    importFiles(org, { 'S.permissionset': setXml(field('A.B', false)) });
    expect(org.stored('S')).toEqual([]);
    expect(isMentioned(org.state.permissions.resolve('field:A.B:edit'), org.state.position)).toBe(true);
  });

  it('marks a member without a file "contents unknown", until its file comes', () => {
    const warnings = importFiles(org, { 'G.permissionsetgroup': groupXml('force__X') });
    expect(warnings.contentsUnknown.count).toBe(1);
    expect(org.set('force__X').details.current!.contentsUnknown).toBe(true);
    importFiles(org, { 'force__X.permissionset': setXml(system('A')) });
    expect(org.set('force__X').details.current!.contentsUnknown).toBeUndefined();
    assign('G');
    expect(org.can(ADA, 'system:A')).toBe(true);
  });

  it('creates an unknown licence without a seat limit, of the kind that its name suggests', () => {
    importFiles(org, {
      'A.permissionset': setXml(element('license', 'Salesforce Platform')),
      'B.permissionset': setXml(element('license', 'Employee360.ConciergePsl')),
      'P.profile': profileXml(element('userLicense', 'Salesforce Platform')),
    });
    const { user, permissionSet } = org.state.licenses;
    expect(user.at().map((each) => each.details.current)).toEqual([{ name: 'Salesforce Platform' }]);
    expect(permissionSet.at().map((each) => each.details.current)).toEqual([{ name: 'Employee360.ConciergePsl' }]);
  });

  it("records a custom permission's dependencies and other elements", () => {
    const required = element('requiredPermission', { customPermission: 'B', dependency: true });
    importFiles(org, { 'A.customPermission': xml('CustomPermission', required, element('connectedApp', 'App')) });
    expect(snapshotOf(org)['custom:A']).toMatchObject({ requires: ['B'], settings: [['connectedApp', 'App']] });
  });

  it("never touches the ledger's administrator, nor hands out its set through a group", () => {
    const before = org.stored('LedgerAdministrator');
    const files = {
      'ledgeradministrator.permissionset': setXml(),
      'G.permissionsetgroup': groupXml('LedgerAdministrator'),
    };
    expect(importFiles(org, files, { mirror }).protected.count).toBe(2);
    assign('G');
    expect(org.stored('LedgerAdministrator')).toEqual(before);
    expect([org.can(ADMIN_USERNAME, 'system:ManageUsers'), org.can(ADA, 'system:ManageUsers')]).toEqual([true, false]);
  });

  it('needs the right to manage sets, even if it would change nothing', () => {
    const files = { 'S.permissionset': setXml() };
    importFiles(org, files);
    expect(refusalOf(() => importFiles(org, files, { actor: ADA })).code).toBe('FORBIDDEN');
  });
});

describe('a mirror', () => {
  const kept = { 'Kept.permissionset': setXml() };
  const files = {
    ...kept,
    'S.permissionset': setXml(system('A')),
    'G.permissionsetgroup': groupXml('S', 'Unknown'),
    'P.profile': profileXml(system('B')),
    'C.customPermission': xml('CustomPermission'),
  };

  it('removes what was imported and is gone, and nothing else; a plain import removes nothing', () => {
    org.run({ type: 'CreatePermissionSet', name: 'ByHand' });
    importFiles(org, files);
    importFiles(org, kept);
    expect(org.lastEvents).toEqual([]);
    importFiles(org, kept, { mirror });
    expect(names()).toEqual(['set:ByHand', 'set:Kept']);
  });

  it.each(['S', 'G'])('empties %s if it is assigned, and warns once', (name) => {
    importFiles(org, files);
    assign(name);
    expect(org.can(ADA, 'system:A')).toBe(true);
    expect(importFiles(org, kept, { mirror }).emptied.count).toBe(1);
    expect(org.can(ADA, 'system:A')).toBe(false);
    expect(names().filter((each) => each !== 'set:Kept')).toEqual([expect.stringMatching(`:${name}$`)]);
    expect(importFiles(org, kept, { mirror })).toEqual({});
    expect(org.lastEvents).toEqual([]);
  });

  it('turns a member whose file is gone into one that never had a file', () => {
    importFiles(org, files);
    const rest = { ...kept, 'G.permissionsetgroup': files['G.permissionsetgroup'] };
    importFiles(org, rest, { mirror });
    const fresh = new TestOrg();
    importFiles(fresh, rest);
    expect(snapshotOf(org)).toEqual(snapshotOf(fresh));
  });
});
