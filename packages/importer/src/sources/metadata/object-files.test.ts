import { evaluate, accessOf, contentsUnknownNotes, explain, unknownPermissionNotes } from '@permledger/domain/access';
import { AccessDiff, causeOf, holdingDuring, possibleHolders } from '@permledger/domain/audit';
import { TestOrg } from '@permledger/domain/testing';
import { describe, expect, it } from 'vitest';
import { element, field, groupXml, setXml, system, xml } from '../../testing/files.ts';
import { importFiles } from '../../testing/imports.ts';

const ADA = 'ada@example.com';
const row = (object, flags) => element('objectPermissions', { allowRead: true, object, ...flags });
const fieldFile = (name, ...entries) => ({
  [`objects/Job__c/fields/${name}.field-meta.xml`]: xml('CustomField', ...entries),
});

function given(files, assigned = 'S') {
  const org = new TestOrg();
  importFiles(org, files);
  org.run({ type: 'CreateUser', username: ADA }, { type: 'AssignPermissionSet', user: ADA, permissionSet: assigned });
  return org;
}

const now = ({ state }) => state.commits.atPosition(state.position);

/** The answer of the check, which every other way of asking must share. */
function can(org, text) {
  const { state } = org;
  const [user, permission] = [state.users.find(ADA), state.permissions.resolve(text)];
  const allowed = org.can(ADA, text);
  expect(evaluate(state, user, permission, now(org))).toBe(allowed);
  expect(explain(state, user, permission, now(org)).allowed).toBe(allowed);
  if (permission.subject) expect(accessOf(state, user, now(org)).includes(permission)).toBe(allowed);
  if (allowed)
    expect([
      possibleHolders(state, permission, { from: now(org), to: now(org) }).has(user),
      unknownPermissionNotes(state, permission, Infinity),
    ]).toEqual([true, []]);
  return allowed;
}

describe('a field with no security of its own', () => {
  const values = element('valueSet', element('value', { fullName: 'x' }).repeat(1000));
  const files = {
    'S.permissionset': setXml(
      row('Job__c', { allowEdit: true }),
      row('Old__c', {}),
      ...['Account.BillingAddress', 'Contact.Tier__c', 'Job__c.Site__c'].map((name) => field(name)),
    ),
    ...fieldFile('Due__c', element('required', true), values),
    ...fieldFile('Team__c', element('type', 'MasterDetail')),
    ...fieldFile('Pay__c', element('required', false)),
    'objects/Job__c/Job__c.object-meta.xml': xml('CustomObject', element('nameField', { type: 'Text' })),
    'objects/Old__c.object': xml('CustomObject', element('fields', { fullName: 'Due__c', required: true })),
  };

  it.each([
    ['Job__c.Id:read', true],
    ['Job__c.Id:edit', false],
    ['job__c.ownerid:edit', true],
    ['Job__c.Name:edit', true],
    ['Job__c.Due__c:edit', true],
    ['Job__c.Team__c:read', true],
    ['Job__c.Pay__c:read', false],
    ['Job__c.Site__Latitude__s:read', true],
    ['Old__c.Due__c:read', true],
    ['Old__c.Due__c:edit', false],
    ['Account.Id:read', false],
    ['Account.BillingCity:read', true],
    ['Account.BillingCity:edit', false],
    ['Account.ShippingCity:read', false],
    ['Account.Tier__pc:read', true],
  ])('follows its object or compound field: %s is %s', (name, allowed) => {
    expect(can(given(files), `field:${name}`)).toBe(allowed);
  });

  it('is muted along with its object', () => {
    const group = groupXml('S').replace('</permissionSets>', '$&<mutingPermissionSets>M</mutingPermissionSets>');
    const muting = xml('MutingPermissionSet', element('objectPermissions', { allowEdit: true, object: 'Job__c' }));
    const org = given({ ...files, 'G.permissionsetgroup': group, 'M.mutingpermissionset': muting }, 'G');
    expect([can(org, 'field:Job__c.Due__c:read'), can(org, 'field:Job__c.Due__c:edit')]).toEqual([true, false]);
  });

  it('does so from the import that shows it until the one that shows otherwise, and never before', () => {
    const org = given(files);
    const { state } = org;
    const from = now(org);
    importFiles(org, fieldFile('Pay__c', element('required', true)));
    const required = now(org);
    importFiles(org, fieldFile('Pay__c'));
    const [user, permission] = [state.users.find(ADA), state.permissions.resolve('field:Job__c.Pay__c:read')];
    expect(holdingDuring(state, user, permission, { from, to: now(org) }).intervals).toMatchObject([
      { from: required, to: now(org) },
    ]);
    const period = { from, to: required };
    const [gained] = new AccessDiff(state, period).changesOf(user);
    expect([gained.permission, causeOf(state, gained, period).position]).toEqual([permission, required.position]);
  });

  it('cannot be revoked by itself, which would leave the access in place', () => {
    const revoke = { type: 'RevokePermissions', permissionSet: 'S', permissions: ['field:Job__c.Due__c:read'] };
    expect(given(files).refusal(revoke)).toMatchObject({
      code: 'IMPLIED_PERMISSION',
      fields: { impliedBy: 'object:Job__c:read' },
    });
  });

  it('is covered by an export of object permissions, without one of fields', () => {
    const org = new TestOrg();
    importFiles(org, {
      'sets.csv': 'Name,Label,PermissionsModifyAllData\nS,S,false\n',
      'objects.csv': 'Parent.Name,SobjectType,PermissionsRead\nS,Account,true\n',
    });
    const isOpen = (name) =>
      contentsUnknownNotes(org.state, [org.set('S')], org.state.position, org.state.permissions.resolve(name)).length >
      0;
    expect([isOpen('field:Account.Id:read'), isOpen('field:Account.Rating:read')]).toEqual([false, true]);
  });

  it('is not guessed from a broken file, which does not stop the import', () => {
    const warnings = importFiles(new TestOrg(), {
      'S.permissionset': setXml(),
      ...fieldFile('Due__c', element('required', 'ture')),
    });
    expect(warnings.skippedFile.examples).toEqual([expect.stringContaining('<required> must be true or false')]);
  });

  it('is recorded once, and never lets a mirror of objects alone remove a set', () => {
    const org = given(files);
    importFiles(org, files, { mirror: true });
    expect(org.lastEvents).toEqual([]);
    expect(() => importFiles(org, fieldFile('Pay__c'), { mirror: true })).toThrow('There are no permission sets');
  });
});

describe('Modify All Data', () => {
  const noViewAll = { viewAllRecords: false, modifyAllRecords: false };
  const admin = { 'S.permissionset': setXml(system('ModifyAllData')) };
  const retrieved = { 'R.permissionset': setXml(system('ModifyAllData'), row('PushTopic', noViewAll)) };

  it('gives no action that a retrieved set shows an object to lack', () => {
    const org = given({ ...admin, ...retrieved });
    const answers = ['PushTopic:viewAll', 'PushTopic:delete', 'PushTopic:read'].map((name) =>
      can(org, `object:${name}`),
    );
    expect(answers).toEqual([false, true, true]);
  });

  it.each([
    ['was written by hand', setXml(system('ModifyAllData'), row('PushTopic', noViewAll), row('Account', noViewAll))],
    ['lacks Modify All Data', setXml(row('PushTopic', noViewAll))],
  ])('learns nothing from a set that %s', (_, text) => {
    expect(can(given({ ...admin, 'R.permissionset': text }), 'object:PushTopic:viewAll')).toBe(true);
  });

  it('gives the action again once any set grants it', () => {
    const org = given({ ...admin, ...retrieved });
    importFiles(org, { ...retrieved, 'T.permissionset': setXml(row('PushTopic', { viewAllRecords: true })) });
    expect([can(org, 'object:PushTopic:viewAll'), can(org, 'object:PushTopic:modifyAll')]).toEqual([true, false]);
  });
});
