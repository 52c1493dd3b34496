import { describe, expect, it } from 'vitest';
import { assign, createGroup, createSet, createUser, grant, setWith, TestOrg, unassign } from '../../testing/index.ts';
import { ALL_POSITIONS } from '../../time/moment.ts';
import { recordSet } from './events.ts';

const ADA = 'ada@example.com';
const deleteSales = { type: 'DeletePermissionSet', permissionSet: 'Sales' };

describe('permission sets', () => {
  it.each(['1st', 'Trailing_', 'Double__Underscore', 'With Space', '__proto__'])('refuses the name %j', (name) => {
    expect(new TestOrg().refusal(createSet(name)).code).toBe('INVALID_NAME');
  });

  it('takes "constructor" for an ordinary name, and labels a set by its name', () => {
    const org = new TestOrg();
    org.run(createSet('constructor'));
    expect(org.set('CONSTRUCTOR').details.current).toEqual({ name: 'constructor', label: 'constructor' });
  });

  it('refuses a set and a group of one name, but lets a profile share it', () => {
    const org = new TestOrg();
    org.run(createSet('Sales'), createGroup('Team'), { type: 'CreateProfile', name: 'Sales' });
    expect(org.refusal(createGroup('sales')).code).toBe('DUPLICATE_NAME');
    expect(org.refusal(createSet('TEAM')).code).toBe('DUPLICATE_NAME');
    expect(org.refusal({ type: 'UpdatePermissionSet', permissionSet: 'Sales', name: 'Team' }).code).toBe(
      'DUPLICATE_NAME',
    );
  });

  it('never guesses between an imported set and group of one name', () => {
    const org = new TestOrg();
    org.run(createUser(ADA), createSet('Sales'));
    org.write((draft) => recordSet(draft, 'group', 'Sales'));
    expect(org.refusal(assign(ADA, 'Sales')).code).toBe('AMBIGUOUS_NAME');
    org.run(assign(ADA, 'group:Sales'));
    expect(org.lastEvents[0].data.setKind).toBe('group');
  });

  it('updates an imported set whose name a command could not have given', () => {
    const org = new TestOrg();
    org.write((draft) => recordSet(draft, 'set', 'ns__Sales'));
    org.run({
      type: 'UpdatePermissionSet',
      permissionSet: 'ns__Sales',
      name: 'ns__Sales',
      label: 'S',
      activationRequired: false,
    });
    expect(org.lastEvents[0].data.changes).toEqual({ label: 'S' });
  });

  it('refuses to delete a set that is assigned, even if that has expired', () => {
    const org = new TestOrg();
    org.run(createUser(ADA), createSet('Sales'), assign(ADA, 'Sales', { expiresAt: '2026-01-01' }));
    expect(org.advance(2 * 86_400_000).refusal(deleteSales)).toMatchObject({
      code: 'IN_USE',
      message: '"Sales" is assigned to "ada@example.com".',
    });
    expect(org.run(unassign(ADA, 'Sales'), deleteSales)[1].changed).toBe(true);
  });

  it('refuses to delete a set that is in a group', () => {
    const org = new TestOrg();
    org.run(createSet('Sales'), createGroup('Team', 'Sales'));
    expect(org.refusal(deleteSales).message).toBe('"Sales" is a member of "Team".');
  });

  it('records what a deleted set held, and gives none of it to a new set of that name', () => {
    const org = new TestOrg();
    const [{ id }] = org.run(...setWith('Sales', 'custom:Refunds'));
    org.run(deleteSales);
    expect(org.lastEvents.map(({ type }) => type)).toEqual(['PermissionsRevoked', 'PermissionSetDeleted']);
    org.run(createSet('Sales'));
    expect(org.stored('Sales')).toEqual([]);
    expect(org.refusal(grant(id, 'custom:Refunds')).code).toBe('NOT_FOUND');
  });
});

describe('profiles', () => {
  function givenProfile() {
    const org = new TestOrg();
    org.run({ type: 'CreateProfile', name: 'Standard' }, createUser(ADA, { profile: 'Standard' }));
    return org;
  }

  it('lets nobody assign, change or delete the set that a profile owns', () => {
    const org = givenProfile();
    const { ownedSetId } = org.set('Standard');
    expect(ownedSetId).toMatch(/^0PS/);
    for (const command of [
      assign(ADA, ownedSetId),
      grant(ownedSetId, 'custom:X'),
      { ...deleteSales, permissionSet: ownedSetId },
    ]) {
      expect(org.refusal(command).code).toBe('WRONG_KIND');
    }
  });

  it("holds a profile's permissions to the same rules as a set's", () => {
    const org = givenProfile();
    const change = (type, permission) => ({ type, profile: 'Standard', permissions: [permission] });
    expect(org.refusal(change('GrantProfilePermissions', 'object:Case:edit')).code).toBe('MISSING_PREREQUISITE');
    org.run({ ...change('GrantProfilePermissions', 'object:Case:edit'), withPrerequisites: true });
    expect(org.refusal(change('RevokeProfilePermissions', 'object:Case:read')).code).toBe('HAS_DEPENDANTS');
  });

  it("refuses to delete anyone's profile, an inactive user's too", () => {
    const org = givenProfile();
    org.run({ type: 'DeactivateUser', user: ADA });
    expect(org.refusal({ type: 'DeleteProfile', profile: 'Standard' }).code).toBe('IN_USE');
    org.run({ type: 'ChangeUserProfile', user: ADA, profile: null }, { type: 'DeleteProfile', profile: 'Standard' });
    expect(org.state.sets.profile.at()).toEqual([]);
  });

  it('keeps layout assignments with their history', () => {
    const org = givenProfile();
    const layout = { profile: 'Standard', element: 'layoutAssignments', key: 'Account.Partner' };
    const changed = [
      { type: 'SetProfileSetting', ...layout, value: 'Account-Old' },
      { type: 'SetProfileSetting', ...layout, value: 'Account-Old' },
      { type: 'SetProfileSetting', ...layout, value: 'Account-New' },
      { type: 'RemoveProfileSetting', ...layout },
      { type: 'RemoveProfileSetting', ...layout },
    ].map((command) => org.run(command)[0].changed);
    expect(changed).toEqual([true, false, true, true, false]);
    const [setting] = org.set('Standard').settings.values();
    expect(setting.value.changesIn(ALL_POSITIONS).map((position) => setting.value.at(position))).toEqual([
      'Account-Old',
      'Account-New',
      undefined,
    ]);
  });
});
