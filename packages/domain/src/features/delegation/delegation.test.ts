import { describe, expect, it } from 'vitest';
import { decide } from '../../commands/decide.ts';
import { revertCommit } from '../../revert/revert.ts';
import { assign, createUser, setWith, TestOrg } from '../../testing/index.ts';
import { recordAssignment } from '../assignments/events.ts';
import { requirePreviewDelegated } from './limits.ts';

const [ADA, BOT] = ['ada@example.com', 'bot@example.com'];
const READ = 'object:Account:read';
const delegate = (to, ...permissionSets) => ({ type: 'DelegateAssignment', to, permissionSets });
const about = (type, user, permissionSet, more = {}) => ({ type, user, permissionSet, ...more });

function given() {
  const org = new TestOrg();
  org.run(
    createUser(ADA),
    { ...createUser(BOT), externalId: 'bot' },
    ...setWith('Sales', READ),
    ...setWith('Payroll', 'object:Contact:read'),
    ...setWith('Auditor', 'system:ViewSetup'),
    { type: 'CreatePermissionSetGroup', name: 'Team', permissionSets: ['Sales'] },
    delegate(BOT, 'Sales', 'Team'),
  );
  function asBot(...commands) {
    try {
      org.write((draft) => decide(draft, commands), { actor: BOT });
      return 'accepted';
    } catch (error) {
      return `${error.code}: ${error.message}`;
    }
  }
  return { org, asBot };
}

describe('a delegate', () => {
  it('assigns, extends and revokes the delegated sets and groups', () => {
    const { org, asBot } = given();
    const extend = about('ChangeAssignmentExpiry', ADA, 'Sales', { expiresAt: '2030-01-01' });
    expect(asBot(assign(ADA, 'Sales'), extend, about('EnsureAssignment', ADA, 'Team'))).toBe('accepted');
    expect(org.can(ADA, READ)).toBe(true);
    expect(asBot(about('RevokeAssignment', ADA, 'Sales'), about('RevokeAssignment', ADA, 'Team'))).toBe('accepted');
    expect(org.can(ADA, READ)).toBe(false);
  });

  it('touches no other set, and learns no name from a refusal', () => {
    const { org, asBot } = given();
    org.run(assign(ADA, 'Payroll'), assign(ADA, 'Team'));
    expect(asBot(about('RevokeAssignment', ADA, 'Payroll'))).toMatch(/^FORBIDDEN/);
    expect(asBot(assign(ADA, 'Payrol'))).toBe(asBot(assign(ADA, 'Payroll')).replace('Payroll', 'Payrol'));
    expect(asBot(assign('adda@example.com', 'Sales'))).toBe('NOT_FOUND: There is no user "adda@example.com".');
    expect(asBot(about('RevokeAssignment', ADA, 'Sales'))).not.toContain('Team');
  });

  it('gives themselves nothing under any name, and cannot pass the right on', () => {
    const { org, asBot } = given();
    org.run({ ...assign(BOT, 'Team'), expiresAt: '2026-02-01' });
    for (const self of [BOT, BOT.toUpperCase(), 'bot', org.user(BOT).id]) {
      expect(asBot(assign(self, 'Sales'))).toMatch(/cannot assign to themselves/);
      expect(asBot(about('EnsureAssignment', self, 'Team'))).toMatch(/cannot assign to themselves/);
      expect(asBot(about('ChangeAssignmentExpiry', self, 'Team', { expiresAt: null }))).toMatch(/themselves/);
    }
    expect(asBot(delegate(ADA, 'Sales'))).toMatch(/^FORBIDDEN/);
  });

  it('is stopped while a set or group gives a ledger right, however it came to', () => {
    const { org, asBot } = given();
    expect(org.refusal(delegate(BOT, 'Auditor')).code).toBe('NOT_DELEGABLE');
    org.run({ type: 'AddGroupMember', group: 'Team', permissionSet: 'Auditor' });
    expect(asBot(assign(ADA, 'Team'))).toMatch(/has come to hold system:ViewSetup/);
    const change = { permissionSet: 'Sales', permissions: ['system:ViewSetup'] };
    org.run({ type: 'GrantPermissions', ...change, withPrerequisites: true });
    expect(asBot(assign(ADA, 'Sales'))).toMatch(/has come to hold/);
    org.run({ type: 'RevokePermissions', ...change });
    expect(asBot(assign(ADA, 'Sales'))).toBe('accepted');
  });

  it.each([
    ['it is revoked', [{ type: 'RevokeDelegation', from: BOT, permissionSets: ['Team'] }]],
    ['all are revoked', [{ type: 'RevokeDelegation', from: BOT }]],
    ['they are deactivated', [{ type: 'DeactivateUser', user: BOT }]],
    ['they are frozen', [{ type: 'FreezeUser', user: BOT }]],
    [
      'another group takes the name',
      [
        { type: 'DeletePermissionSetGroup', group: 'Team' },
        { type: 'CreatePermissionSetGroup', name: 'Team' },
      ],
    ],
  ])('loses a delegation when %s', (_, commands) => {
    const { org, asBot } = given();
    org.run(...commands);
    expect(asBot(assign(ADA, 'Team'))).toMatch(/^FORBIDDEN/);
  });

  it('needs ViewSetup to preview what another right of theirs allows', () => {
    const { org } = given();
    const preview = (set) => () =>
      org.write(
        (draft) => {
          recordAssignment(draft, org.user(ADA), org.set(set));
          requirePreviewDelegated(draft);
        },
        { actor: BOT },
      );
    expect(preview('Payroll')).toThrow(/needs system:ViewSetup/);
    expect(preview('Sales')).not.toThrow();
  });

  it('learns which policy refuses an assignment, and not what else the user holds', () => {
    const { org, asBot } = given();
    const allOf = [[READ], ['object:Contact:read']];
    org.run(assign(ADA, 'Payroll'), { type: 'DefinePolicy', name: 'Apart', mode: 'forbid', allOf });
    expect(asBot(assign(ADA, 'Sales'))).toBe(`POLICY_VIOLATION: "${ADA}" would break the policy Apart.`);
  });
});

it('delegating twice changes nothing, and both steps can be reverted', () => {
  const { org, asBot } = given();
  const revertLast = () => org.write((draft) => [...revertCommit(draft, org.lastEvents)]);
  expect(org.run(delegate(BOT, 'Sales'))).toMatchObject([{ changed: false }]);
  org.run(delegate(BOT, 'Payroll'));
  revertLast();
  const undone = org.lastEvents;
  expect(asBot(assign(ADA, 'Payroll'))).toMatch(/^FORBIDDEN/);
  org.write((draft) => [...revertCommit(draft, undone)]);
  expect(asBot(assign(ADA, 'Payroll'))).toBe('accepted');
});
