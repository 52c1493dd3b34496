import { describe, expect, it } from 'vitest';
import { recordPermissions } from '../features/permission-sets/grant-events.ts';
import { tokensOf } from '../features/tokens/state.ts';
import { nameAt } from '../org/collections.ts';
import { membershipsOf } from '../org/usage.ts';
import { TestOrg } from '../testing/test-org.ts';
import { revertCommit } from './revert.ts';

const ADA = 'ada@example.com';

function furnished() {
  const org = new TestOrg();
  org.run(
    { type: 'DefineUserLicense', name: 'Full', seats: 5 },
    { type: 'DefinePermissionSetLicense', name: 'Addon', seats: 2 },
    { type: 'DefinePermissionSetLicense', name: 'Spare' },
    { type: 'DefineCustomPermission', name: 'Refunds', label: 'Refunds' },
    { type: 'CreateProfile', name: 'Standard', userLicense: 'Full' },
    { type: 'CreateProfile', name: 'Other', description: 'Unused' },
    { type: 'SetProfileSetting', profile: 'Other', element: 'layoutAssignments', key: 'Account', value: 'Wide' },
    { type: 'CreateUser', username: ADA, profile: 'Standard', firstName: 'Ada' },
    { type: 'AssignPermissionSetLicense', user: ADA, license: 'Addon' },
    { type: 'CreatePermissionSet', name: 'Sales', description: 'Sells' },
    { type: 'GrantPermissions', permissionSet: 'Sales', permissions: ['object:Lead:edit'], withPrerequisites: true },
    { type: 'CreatePermissionSetGroup', name: 'Team', permissionSets: ['Sales'] },
    { type: 'MutePermissions', group: 'Team', permissions: ['object:Lead:edit'] },
  );
  return org;
}

/** The org as it is now, without the ids, which a record that comes back does not keep. */
function picture({ state }) {
  const details = (registry) =>
    registry
      .at()
      .map((record) => record.details.current)
      .sort((a, b) => a.name.localeCompare(b.name));
  const sets = state.allSets.filter((set) => set.details.current);
  return {
    records: [state.users, state.customPermissions, ...Object.values(state.licenses), ...Object.values(state.sets)].map(
      details,
    ),
    grants: sets.flatMap((set) => set.grants.at(Infinity).map(({ text }) => `${nameAt(set)} ${text}`)).sort(),
    settings: sets.flatMap((set) => [...set.settings.values()].flatMap(({ value }) => value.current ?? [])),
    members: sets
      .flatMap((set) => membershipsOf(set).map(({ group, member }) => nameAt(group) + nameAt(member)))
      .sort(),
    profiles: state.users.all.map((user) => user.status.current.profile?.details.current.name),
    seats: [...state.licenseAssignments.values()].filter((seat) => !seat.endedAt).map(({ license }) => nameAt(license)),
    kafka: tokensOf(state).kafkaUser.current?.id,
  };
}

const revert = (org, events = org.lastEvents) => org.write((draft) => [...revertCommit(draft, events)]);

describe('a revert', () => {
  it.each([
    [{ type: 'UpdateUser', user: ADA, username: 'ada.l@example.com', firstName: null, lastName: 'L' }],
    [{ type: 'ChangeUserProfile', user: ADA, profile: 'Other' }],
    [{ type: 'UpdatePermissionSet', permissionSet: 'Sales', name: 'Selling', description: null }],
    [{ type: 'DeletePermissionSetGroup', group: 'Team' }],
    [{ type: 'DeleteProfile', profile: 'Other' }],
    [{ type: 'SetProfileSetting', profile: 'Other', element: 'layoutAssignments', key: 'Account', value: 'Narrow' }],
    [{ type: 'UnmutePermissions', group: 'Team', permissions: ['object:Lead:edit'] }],
    [{ type: 'DefineUserLicense', name: 'Full', seats: null }],
    [{ type: 'DefineUserLicense', name: 'New' }],
    [{ type: 'DeletePermissionSetLicense', license: 'Spare' }],
    [{ type: 'AssignPermissionSetLicense', user: ADA, license: 'Spare' }],
    [{ type: 'RevokePermissionSetLicense', user: ADA, license: 'Addon' }],
    [{ type: 'DefineCustomPermission', name: 'Refunds', label: 'Pay back', description: 'New' }],
    [{ type: 'DefineCustomPermission', name: 'Voids' }],
    [{ type: 'DeleteCustomPermission', name: 'Refunds' }],
    [{ type: 'SetKafkaUser', user: ADA }],
  ])('undoes %j', (command) => {
    const org = furnished();
    const before = picture(org);
    org.run(command);
    expect(picture(org)).not.toEqual(before);
    revert(org);
    expect(picture(org)).toEqual(before);
  });

  it('brings back what an import held, though no command could grant it', () => {
    const org = furnished();
    org.write((draft) => recordPermissions(draft, org.set('Sales'), ['object:Archive__b:delete'], true));
    org.write((draft) => recordPermissions(draft, org.set('Sales'), ['object:Archive__b:delete'], false));
    revert(org);
    expect(org.stored('Sales')).toContain('object:Archive__b:delete');
  });

  it('does not take away what a later grant needs', () => {
    const org = furnished();
    org.run({ type: 'GrantPermissions', permissionSet: 'Sales', permissions: ['object:Case:read'] });
    const first = org.lastEvents;
    org.run({ type: 'GrantPermissions', permissionSet: 'Sales', permissions: ['object:Case:edit'] });
    const blockedBy = org.state.position;
    expect(() => revert(org, first)).toThrow(
      expect.objectContaining({ fields: expect.objectContaining({ blockedBy }) }),
    );
  });

  it('keeps to the seats of a licence', () => {
    const org = furnished();
    org.run({ type: 'RevokePermissionSetLicense', user: ADA, license: 'Addon' });
    const freed = org.lastEvents;
    org.run({ type: 'DefinePermissionSetLicense', name: 'Addon', seats: 0 });
    expect(() => revert(org, freed)).toThrow(
      expect.objectContaining({ fields: expect.objectContaining({ rule: 'NO_SEAT_LEFT' }) }),
    );
  });
});
