import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../limits.ts';
import { assign, createSet, createUser, grant, revoke, setWith, TestOrg } from '../../testing/index.ts';
import { recordPermissions } from './grant-events.ts';

const ADA = 'ada@example.com';
const account = (...actions) => actions.map((action) => `object:Account:${action}`);

/** Ada holds the set S, which has these permissions and all that they need. */
function given(...permissions) {
  const org = new TestOrg();
  org.run(
    createUser(ADA),
    ...(permissions.length > 0 ? setWith('S', ...permissions) : [createSet('S')]),
    assign(ADA, 'S'),
  );
  return org;
}

describe('granting', () => {
  it.each([
    ['object:Account:create', account('read')],
    ['object:Account:edit', account('read')],
    ['object:Account:delete', account('read', 'edit')],
    ['object:Account:viewAll', account('read')],
    ['object:Account:viewAllFields', account('read')],
    ['object:Account:modifyAll', account('read', 'edit', 'delete', 'viewAll')],
    ['field:Account.Rating:edit', ['field:Account.Rating:read']],
    ['system:EditMyReports', ['system:CreateCustomizeReports', 'system:RunReports']],
    ['system:TransferAnyLead', ['object:Lead:read', 'object:Lead:create']],
  ])('refuses %s alone, naming %j, and adds them when asked to', (permission, missing) => {
    const org = given();
    const refusal = org.refusal(grant('S', permission));
    expect(refusal).toMatchObject({ code: 'MISSING_PREREQUISITE', fields: { missing } });
    expect(refusal.message).toBe(`In "S", ${permission} needs ${missing.join(', ')}.`);
    org.run({ ...grant('S', permission), withPrerequisites: true });
    expect(org.stored('S')).toEqual([permission, ...missing].sort());
  });

  it('takes prerequisites from the same command, in any order and case, and keeps the first spelling', () => {
    const org = given();
    org.run(grant('S', 'object:Merch__c:edit', 'OBJECT:merch__C:READ', 'object:MERCH__c:edit'));
    expect(org.stored('S')).toEqual(['object:Merch__c:edit', 'object:Merch__c:read']);
  });

  it('wants prerequisites in the same set, whatever else its holders have', () => {
    const org = given('object:Account:read');
    expect(org.refusal(createSet('T'), assign(ADA, 'T'), grant('T', 'object:Account:edit')).code).toBe(
      'MISSING_PREREQUISITE',
    );
  });

  it('needs no object permission for a field', () => {
    expect(given('field:Account.Rating:read').stored('S')).toEqual(['field:Account.Rating:read']);
  });

  it('records nothing for what the set has already', () => {
    const org = given('object:Account:read');
    expect(org.run(grant('S', 'object:account:read'))).toMatchObject([{ changed: false, permissions: [] }]);
  });

  it('is judged on what it changes, not on what an import left incomplete', () => {
    const org = given();
    org.write((draft) =>
      recordPermissions(draft, org.set('S'), ['system:ManageUsers', 'system:CreateCustomizeReports'], true),
    );
    expect(org.run(grant('S', 'system:ManageUsers', 'system:EditMyReports'))[0].permissions).toEqual([
      'system:EditMyReports',
    ]);
    expect(org.run(revoke('S', 'system:ViewSetup'))[0].changed).toBe(false);
  });

  it.each(['field:Account.Id:read', 'field:Account.OwnerId:read', 'object:Task:read', 'object:Product2:viewAll'])(
    'refuses %s, which Salesforce does not have',
    (permission) => {
      expect(given().refusal({ ...grant('S', permission), withPrerequisites: true }).code).toBe('NOT_PERMISSIONABLE');
    },
  );

  it("changes a custom activity field's Task and Event rows together", () => {
    const org = given('field:Task.Outcome__c:read', 'field:Task.Subject:read');
    expect(org.stored('S')).toEqual([
      'field:Event.Outcome__c:read',
      'field:Task.Outcome__c:read',
      'field:Task.Subject:read',
    ]);
    org.run(revoke('S', 'field:Event.Outcome__c:read'));
    expect(org.stored('S')).toEqual(['field:Task.Subject:read']);
  });

  it('splits a long list over events that every store takes', () => {
    const org = given();
    org.run(grant('S', ...Array.from({ length: LIMITS.permissionsPerEvent + 1 }, (_, n) => `apexClass:C${n}`)));
    expect(org.lastEvents.map(({ data }) => data.permissions.length)).toEqual([LIMITS.permissionsPerEvent, 1]);
  });
});

describe('revoking', () => {
  it.each([
    ['object:Account:modifyAll', 'object:Account:edit', account('delete', 'modifyAll')],
    ['field:Account.Rating:edit', 'field:Account.Rating:read', ['field:Account.Rating:edit']],
    ['system:EditMyReports', 'system:RunReports', ['system:CreateCustomizeReports', 'system:EditMyReports']],
    ['system:ActivateOrder', 'object:Order:edit', ['system:ActivateOrder']],
    ['tab:Orders:visible', 'tab:Orders:available', ['tab:Orders:visible']],
  ])('in a set with %s, refuses to take %s alone, and takes %j along when asked to', (held, permission, dependants) => {
    const org = given(held);
    expect(org.refusal(revoke('S', permission))).toMatchObject({ code: 'HAS_DEPENDANTS', fields: { dependants } });
    const kept = org.stored('S').filter((text) => text !== permission && !dependants.includes(text));
    org.run({ ...revoke('S', permission), withDependants: true });
    expect(org.stored('S')).toEqual(kept);
    expect(org.can(ADA, permission)).toBe(false);
  });

  it('takes a permission together with its dependants', () => {
    const org = given('object:Account:edit');
    org.run(revoke('S', ...account('read', 'edit')));
    expect(org.stored('S')).toEqual([]);
  });

  it.each([
    ['system:ModifyAllData', 'object:Case:delete'],
    ['object:Account:viewAllFields', 'field:Account.Rating:read'],
  ])('refuses to revoke what only follows from %s, unless that goes too', (impliedBy, permission) => {
    const org = given(impliedBy);
    expect(org.refusal(revoke('S', permission))).toMatchObject({ code: 'IMPLIED_PERMISSION', fields: { impliedBy } });
    org.run(revoke('S', permission, impliedBy));
    expect(org.can(ADA, permission)).toBe(false);
  });
});

describe('Modify All Data', () => {
  it('gives every object permission without storing a row, and leaves none behind', () => {
    const org = given('system:ModifyAllData');
    expect(org.stored('S')).toContain('system:ConvertLeads');
    expect(org.stored('S').filter((text) => !text.startsWith('system:'))).toEqual([]);
    expect(org.can(ADA, 'object:Account:edit')).toBe(true);
    org.run(revoke('S', 'system:ModifyAllData'));
    expect(org.can(ADA, 'object:Account:read')).toBe(false);
  });

  it('lets a stored row go that it covers anyway', () => {
    const org = given('system:ModifyAllData', 'object:Account:read');
    expect(org.run(revoke('S', 'object:Account:read'))[0].permissions).toEqual(account('read'));
  });

  it('does not stand in for the Read of a stored row', () => {
    expect(given('system:ModifyAllData').refusal(grant('S', 'object:Case:edit')).code).toBe('MISSING_PREREQUISITE');
  });
});
