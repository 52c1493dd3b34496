import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../limits.ts';
import { assign, createGroup, createSet, createUser, grant, setWith, TestOrg, unassign } from '../../testing/index.ts';
import { recordSet } from '../permission-sets/events.ts';
import { recordPermissions } from '../permission-sets/grant-events.ts';
import { recordMember } from './events.ts';

const ADA = 'ada@example.com';
const add = (permissionSet, group = 'Team') => ({ type: 'AddGroupMember', group, permissionSet });
const remove = (permissionSet) => ({ type: 'RemoveGroupMember', group: 'Team', permissionSet });
const mute = (...permissions) => ({ type: 'MutePermissions', group: 'Team', permissions });
const unmute = (...permissions) => ({ type: 'UnmutePermissions', group: 'Team', permissions });
const createMuting = (name) => ({ type: 'CreateMutingPermissionSet', name });

/** Ada holds the group Team, whose one member is Sales. */
function given(...permissions) {
  const org = new TestOrg();
  org.run(createUser(ADA), ...setWith('Sales', ...permissions), createGroup('Team', 'Sales'), assign(ADA, 'Team'));
  return org;
}

describe('groups', () => {
  it('gives what its members give, for as long as they are members', () => {
    const org = given('custom:Refunds');
    org.run(...setWith('Support', 'custom:Escalate'), add('Support'), remove('Sales'));
    expect([org.can(ADA, 'custom:Refunds'), org.can(ADA, 'custom:Escalate')]).toEqual([false, true]);
  });

  it('changes nothing for a member that it has, and refuses to remove one that it has not', () => {
    const org = given('custom:Refunds');
    expect(org.run(add('Sales'))[0].changed).toBe(false);
    expect(org.refusal(createSet('Other'), remove('Other')).code).toBe('NOT_FOUND');
  });

  it('takes neither groups nor profiles as members, and no permissions of its own', () => {
    const org = given('custom:Refunds');
    org.run(createGroup('Inner'), { type: 'CreateProfile', name: 'Standard' });
    for (const command of [add('Inner'), add('Standard'), grant('Team', 'custom:X')]) {
      expect(org.refusal(command).code).toBe('WRONG_KIND');
    }
  });

  it('holds at most 100 sets, besides its muting set', () => {
    const org = new TestOrg();
    const names = Array.from({ length: LIMITS.setsPerGroup }, (_, n) => `S${n}`);
    org.run(...names.map((name) => createSet(name)), createMuting('M'), createGroup('Team', ...names, 'M'));
    expect(org.refusal(createSet('More'), add('More')).code).toBe('INVALID_MEMBER');
  });

  it('has one muting set, which serves no other group', () => {
    const org = given('custom:Refunds');
    org.run(createMuting('First'), createMuting('Second'), createGroup('Other'), add('First'));
    expect(org.refusal(add('Second')).code).toBe('INVALID_MEMBER');
    expect(org.refusal(add('First', 'Other')).code).toBe('INVALID_MEMBER');
    expect(org.refusal({ type: 'DeleteMutingPermissionSet', mutingSet: 'First' }).code).toBe('IN_USE');
  });

  it('can be deleted once it is unassigned, and its members remain', () => {
    const org = given('custom:Refunds');
    const deletion = { type: 'DeletePermissionSetGroup', group: 'Team' };
    expect(org.refusal(deletion).code).toBe('IN_USE');
    org.run(unassign(ADA, 'Team'), deletion);
    expect(org.stored('Sales')).toEqual(['custom:Refunds']);
  });

  it('points to the group when someone revokes one of its members from a user', () => {
    expect(given('custom:Refunds').refusal(unassign(ADA, 'Sales')).message).toContain('through the group "Team"');
  });
});

describe('muting', () => {
  const ACTIONS = ['read', 'create', 'edit', 'delete', 'viewAll', 'modifyAll', 'viewAllFields'];
  const ALL = ACTIONS.map((action) => `object:Case:${action}`);
  const left = (org) => ACTIONS.filter((action) => org.can(ADA, `object:Case:${action}`));

  it.each([
    ['read', []],
    ['edit', ['read', 'create', 'viewAll', 'viewAllFields']],
    ['delete', ['read', 'create', 'edit', 'viewAll', 'viewAllFields']],
    ['viewAll', ['read', 'create', 'edit', 'delete', 'viewAllFields']],
    ['create', ['read', 'edit', 'delete', 'viewAll', 'modifyAll', 'viewAllFields']],
  ])('cascades from %s to what needs it, leaving %j', (action, expected) => {
    const org = given(...ALL);
    org.run(mute(`object:Case:${action}`));
    expect(left(org)).toEqual(expected);
  });

  it('reaches its own group only', () => {
    const org = given('custom:Refunds');
    org.run(mute('custom:Refunds'));
    expect(org.can(ADA, 'custom:Refunds')).toBe(false);
    org.run(assign(ADA, 'Sales'));
    expect(org.can(ADA, 'custom:Refunds')).toBe(true);
  });

  it('can come before any member grants the permission', () => {
    const org = given('custom:Refunds');
    org.run(mute('custom:Later'), grant('Sales', 'custom:Later'));
    expect(org.can(ADA, 'custom:Later')).toBe(false);
  });

  it("makes the group's muting set once, under a free name", () => {
    const org = given('custom:Refunds');
    org.run(createMuting('Team_Muted'), mute('custom:A'), mute('custom:B'));
    expect([org.stored('Team_Muted'), org.stored('Team_Muted2')]).toEqual([[], ['custom:A', 'custom:B']]);
  });

  it('gives back what is unmuted and no more', () => {
    const org = given(...ALL);
    org.run(mute('object:Case:read'), unmute('object:Case:read'));
    expect(left(org)).toEqual(['read']);
  });

  it('unmutes a permission only with what it needs', () => {
    const org = given(...ALL);
    org.run(mute('object:Case:read'));
    expect(org.refusal(unmute('object:Case:delete'))).toMatchObject({
      code: 'MISSING_PREREQUISITE',
      fields: { missing: ['object:Case:read', 'object:Case:edit'] },
    });
    org.run({ ...unmute('object:Case:delete'), withPrerequisites: true });
    expect(left(org)).toEqual(['read', 'edit', 'delete']);
  });

  it('takes a user permission for as long as something that it needs is muted', () => {
    const org = given('system:ActivateOrder');
    org.run(mute('object:Order:edit'));
    expect(org.can(ADA, 'system:ActivateOrder')).toBe(false);
    org.run(unmute('object:Order:edit'));
    expect(org.can(ADA, 'system:ActivateOrder')).toBe(true);
  });

  it('unmutes in every muting set that an import gave the group', () => {
    const org = given('custom:Refunds');
    org.write((draft) => {
      for (const name of ['A', 'B']) {
        const muting = recordSet(draft, 'muting', name);
        recordMember(draft, org.set('Team'), muting);
        recordPermissions(draft, muting, ['custom:Refunds'], true);
      }
    });
    org.run(unmute('custom:Refunds'));
    expect(org.can(ADA, 'custom:Refunds')).toBe(true);
  });
});
