import { describe, expect, it } from 'vitest';
import { revertCommit } from '../../revert/revert.ts';
import { assign, createGroup, createSet, createUser, grant, setWith, TestOrg, unassign } from '../../testing/index.ts';
import { recordAssignment } from '../assignments/events.ts';
import { ADMIN_USERNAME } from '../org/bootstrap.ts';
import { policiesAt } from './in-force.ts';
import { violationsMadeBy } from './new-violations.ts';
import { violationsOf } from './violations.ts';

const ADA = 'ada@example.com';
const POLICY = {
  type: 'DefinePolicy',
  name: 'Pay_and_approve',
  mode: 'forbid',
  allOf: [['custom:Pay'], ['custom:Approve', 'custom:Override']],
};
const except = (more = {}) => ({
  type: 'GrantPolicyException',
  policy: POLICY.name,
  user: ADA,
  expiresAt: '2026-06-30',
  reason: 'Covers for Bo',
  ...more,
});

/** Ada may pay, and must not also approve. */
function orgWithPolicy(...more) {
  const org = new TestOrg();
  org.run(
    createUser(ADA),
    ...setWith('Pay', 'custom:Pay'),
    ...setWith('Approve', 'custom:Approve'),
    assign(ADA, 'Pay'),
    ...more,
  );
  org.run(POLICY);
  return org;
}
const violationsIn = (org) => violationsOf(org.state, policiesAt(org.state, Infinity), org.user(ADA), org.moment);
const revert = (org, events) => org.write((draft) => [...revertCommit(draft, events)]);

describe('forbid', () => {
  it('refuses a permission that the org first names after the policy was last used, each time it is tried', () => {
    const org = orgWithPolicy();
    org.run(createUser('bo@example.com'));
    expect(() => org.run(grant('Pay', 'custom:Override'))).toThrow('would break the policy');
    org.run(grant('Pay', 'custom:Harmless'));
    expect(() => org.run(grant('Pay', 'custom:Override'))).toThrow('would break the policy');
  });

  const muted = [
    createGroup('G', 'Approve'),
    { type: 'MutePermissions', group: 'G', permissions: ['custom:Approve'] },
    assign(ADA, 'G'),
  ];
  it.each([
    ['an assignment', [], assign(ADA, 'Approve')],
    ['a future start', [], assign(ADA, 'Approve', { startsAt: '2026-03-01' })],
    [
      'a session-based set',
      [createSet('S', { activationRequired: true }), grant('S', 'custom:Override')],
      assign(ADA, 'S'),
    ],
    ['an edit of a set', [], grant('Pay', 'custom:Override')],
    [
      'an edit of a profile',
      [
        { type: 'CreateProfile', name: 'P' },
        { type: 'ChangeUserProfile', user: ADA, profile: 'P' },
      ],
      { type: 'GrantProfilePermissions', profile: 'P', permissions: ['custom:Approve'] },
    ],
    [
      'a new member',
      [createGroup('G'), assign(ADA, 'G')],
      { type: 'AddGroupMember', group: 'G', permissionSet: 'Approve' },
    ],
    ['an unmute', muted, { type: 'UnmutePermissions', group: 'G', permissions: ['custom:Approve'] }],
    ['the removal of a muting set', muted, { type: 'RemoveGroupMember', group: 'G', permissionSet: 'G_Muted' }],
    [
      'a reactivation',
      [assign(ADA, 'Approve'), { type: 'DeactivateUser', user: ADA }],
      { type: 'ActivateUser', user: ADA },
    ],
    [
      'a longer violation',
      [assign(ADA, 'Approve', { expiresAt: '2026-02-01' })],
      { type: 'ChangeAssignmentExpiry', user: ADA, permissionSet: 'Approve', expiresAt: null },
    ],
  ])('refuses %s', (_, before, command) => {
    expect(orgWithPolicy(...before).refusal(command)).toMatchObject({ code: 'POLICY_VIOLATION', fields: { count: 1 } });
  });

  it('names the user and the paths', () => {
    expect(orgWithPolicy().refusal(assign(ADA, 'Approve')).message).toBe(
      '"ada@example.com" would break the policy Pay_and_approve, by holding custom:Pay through Pay and custom:Approve through Approve.',
    );
  });

  it('lets a violator lose access, and refuses to revert that', () => {
    const org = orgWithPolicy(assign(ADA, 'Approve'));
    org.run(unassign(ADA, 'Approve'));
    expect(() => revert(org, org.lastEvents)).toThrow(/would break the policy/);
  });

  it('accepts two duties that never overlap, and a swap in one request', () => {
    const org = orgWithPolicy();
    org.run({ type: 'ChangeAssignmentExpiry', user: ADA, permissionSet: 'Pay', expiresAt: '2026-02-28' });
    org.run(assign(ADA, 'Approve', { startsAt: '2026-03-01' }));
    org.run(unassign(ADA, 'Approve'), assign(ADA, 'Approve'), unassign(ADA, 'Pay'));
    expect([org.can(ADA, 'custom:Approve'), violationsIn(org)]).toEqual([true, []]);
  });

  it('lets an import record the fact, which is then reported', () => {
    const org = orgWithPolicy();
    const reported = org.write((draft) => {
      draft.isImport = true;
      recordAssignment(draft, org.user(ADA), org.set('Approve'));
      return violationsMadeBy(draft.state, draft.events, draft.now).violations;
    });
    expect(reported).toMatchObject([{ policy: POLICY.name, username: ADA }]);
  });
});

describe('an exception', () => {
  it('excuses its user until it expires', () => {
    const org = orgWithPolicy();
    org.run(except(), assign(ADA, 'Approve'));
    expect(violationsIn(org)).toMatchObject([
      { exception: { reason: 'Covers for Bo', expiresAt: '2026-07-01T00:00:00.000Z' } },
    ]);
    org.now = Date.UTC(2026, 6, 1);
    expect(violationsIn(org)).toMatchObject([{ exception: undefined }]);
  });

  it('does not cover a violation that starts after it', () => {
    expect(orgWithPolicy().refusal(except(), assign(ADA, 'Approve', { startsAt: '2026-08-01' })).code).toBe(
      'POLICY_VIOLATION',
    );
  });

  it.each([
    [{ user: ADMIN_USERNAME }, 'FORBIDDEN'],
    [{ reason: ' ' }, 'INVALID_REQUEST'],
    [{ expiresAt: '2025-01-01' }, 'INVALID_PERIOD'],
  ])('is refused with %j', (more, code) => {
    expect(orgWithPolicy().refusal(except(more)).code).toBe(code);
  });
});

it('reverts a change of a policy, and its deletion with its exceptions', () => {
  const org = orgWithPolicy();
  org.run(except(), assign(ADA, 'Approve'));
  for (const command of [
    { ...POLICY, mode: 'watch' },
    { type: 'DeletePolicy', policy: POLICY.name },
  ]) {
    org.run(command);
    revert(org, org.lastEvents);
    expect(violationsIn(org)).toMatchObject([{ mode: 'forbid', exception: { reason: 'Covers for Bo' } }]);
  }
  expect(org.run(POLICY)).toMatchObject([{ changed: false }]);
});
