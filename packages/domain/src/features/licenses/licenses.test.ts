import { describe, expect, it } from 'vitest';
import { seatsUsed } from './seats.ts';
import { assign, createGroup, createSet, createUser, TestOrg, unassign } from '../../testing/index.ts';

const [ADA, BOB] = ['ada@example.com', 'bob@example.com'];
const move = (user, profile) => ({ type: 'ChangeUserProfile', user, profile });
const seat = (user) => ({ type: 'AssignPermissionSetLicense', user, license: 'Analytics' });
const unseat = (user) => ({ type: 'RevokePermissionSetLicense', user, license: 'Analytics' });

/** Ada has the one Salesforce seat, and Bob a Platform one. The one Analytics seat is free. */
function given(...commands) {
  const org = new TestOrg();
  org.run(
    { type: 'DefineUserLicense', name: 'Salesforce', seats: 1 },
    { type: 'DefineUserLicense', name: 'Platform' },
    { type: 'DefinePermissionSetLicense', name: 'Analytics', seats: 1 },
    { type: 'CreateProfile', name: 'Full', userLicense: 'Salesforce' },
    { type: 'CreateProfile', name: 'Light', userLicense: 'Platform' },
    createUser(ADA, { profile: 'Full' }),
    createUser(BOB, { profile: 'Light' }),
    createSet('Crm', { license: 'Salesforce' }),
    createSet('Charts', { license: 'Analytics' }),
    ...commands,
  );
  return org;
}

describe('user licences', () => {
  it('assigns a licensed set only to users whose profile has that licence', () => {
    expect(given(assign(ADA, 'Crm')).refusal(assign(BOB, 'Crm'))).toMatchObject({
      code: 'LICENSE_MISMATCH',
      message: '"Crm" needs the user licence "Salesforce", and "bob@example.com" has "Platform".',
    });
  });

  it('does not let a group carry a set past its licence, in either order', () => {
    expect(given(createGroup('Team', 'Crm')).refusal(assign(BOB, 'Team')).code).toBe('LICENSE_MISMATCH');
    const joining = { type: 'AddGroupMember', group: 'Team', permissionSet: 'Crm' };
    expect(given(createGroup('Team'), assign(BOB, 'Team')).refusal(joining).code).toBe('LICENSE_MISMATCH');
  });

  it('refuses a change of profile that would leave an assigned set without its licence', () => {
    const org = given(assign(ADA, 'Crm'));
    for (const profile of ['Light', null]) expect(org.refusal(move(ADA, profile)).code).toBe('LICENSE_MISMATCH');
    expect(org.run(unassign(ADA, 'Crm'), move(ADA, 'Light'))[1].changed).toBe(true);
  });

  it('refuses every way to one active user too many', () => {
    const org = given(createUser('idle@example.com', { profile: 'Full', active: false }));
    const ways = [
      createUser('new@example.com', { profile: 'Full' }),
      move(BOB, 'Full'),
      { type: 'ActivateUser', user: 'idle@example.com' },
    ];
    for (const command of ways) expect(org.refusal(command).code).toBe('NO_SEAT_LEFT');
  });

  it("frees an inactive user's seat, and needs no second one for a move within a licence", () => {
    const org = given({ type: 'CreateProfile', name: 'Fuller', userLicense: 'Salesforce' }, move(ADA, 'Fuller'));
    org.run({ type: 'DeactivateUser', user: ADA }, move(BOB, 'Full'));
    expect(seatsUsed(org.state, org.state.licenses.user.find('Salesforce'))).toBe(1);
  });

  it('cuts seats no lower than those taken, and lifts the limit with null', () => {
    const org = given();
    const seats = (count) => ({ type: 'DefineUserLicense', name: 'salesforce', seats: count });
    expect(org.refusal(seats(0)).code).toBe('IN_USE');
    expect(org.run(seats(null), move(BOB, 'Full'))[1].changed).toBe(true);
  });

  it('deletes a licence only when nothing names it', () => {
    const org = given({ type: 'DefineUserLicense', name: 'Spare' });
    expect(org.refusal({ type: 'DeleteUserLicense', license: 'Platform' }).code).toBe('IN_USE');
    org.run({ type: 'DeleteUserLicense', license: 'Spare' });
    expect(org.state.licenses.user.find('Spare')).toBeUndefined();
  });

  it('does not guess between two licences of one name', () => {
    const org = given({ type: 'DefinePermissionSetLicense', name: 'Platform' });
    expect(org.refusal(createSet('X', { license: 'Platform' })).code).toBe('AMBIGUOUS_NAME');
  });
});

describe('permission set licences', () => {
  it('takes a seat with the set, once, and refuses the set when none is free', () => {
    const org = given(createSet('Maps', { license: 'Analytics' }));
    org.run(assign(ADA, 'Charts'), assign(ADA, 'Maps'));
    expect(org.lastEvents.map(({ type }) => type)).toEqual([
      'LicenseAssigned',
      'PermissionSetAssigned',
      'PermissionSetAssigned',
    ]);
    expect(org.refusal(assign(BOB, 'Charts')).code).toBe('NO_SEAT_LEFT');
  });

  it('assigns a seat once, and within the limit', () => {
    const org = given(seat(ADA));
    expect([seat(ADA), seat(BOB), unseat(BOB)].map((command) => org.refusal(command).code)).toEqual([
      'DUPLICATE_ASSIGNMENT',
      'NO_SEAT_LEFT',
      'ASSIGNMENT_NOT_HELD',
    ]);
  });

  it('frees a seat only when no assigned set needs it', () => {
    const org = given(assign(ADA, 'Charts'));
    expect(org.refusal(unseat(ADA)).message).toBe('"ada@example.com" needs "Analytics" for "Charts".');
    expect(org.run(unassign(ADA, 'Charts'), unseat(ADA), assign(BOB, 'Charts'))[2].changed).toBe(true);
  });

  it('is not deleted while anyone has a seat', () => {
    const org = given(seat(ADA), { type: 'DeletePermissionSet', permissionSet: 'Charts' });
    expect(org.refusal({ type: 'DeletePermissionSetLicense', license: 'Analytics' }).code).toBe('IN_USE');
  });
});
