import { describe, expect, it } from 'vitest';
import { assign, createGroup, createSet, createUser, grant, setWith, TestOrg, unassign } from '../../testing/index.ts';
import { DAY } from '../../time/moment.ts';

const ADA = 'ada@example.com';
const expire = (expiresAt) => ({ type: 'ChangeAssignmentExpiry', user: ADA, permissionSet: 'Sales', expiresAt });

/** It is 2026-01-01T00:00:00Z. */
function given(...commands) {
  const org = new TestOrg();
  org.run(createUser(ADA), ...setWith('Sales', 'custom:Refunds'), ...commands);
  return org;
}

function holdsAt(org, ...instants) {
  return instants.map((instant) => {
    org.now = Date.parse(instant);
    return org.can(ADA, 'custom:Refunds');
  });
}

describe('assignments', () => {
  it('begins and ends on the millisecond, with no timer', () => {
    const org = given(assign(ADA, 'Sales', { startsAt: '2026-02-01T10:00:00+01:00', expiresAt: '2026-02-02T09:00Z' }));
    expect(
      holdsAt(org, '2026-02-01T08:59:59.999Z', '2026-02-01T09:00Z', '2026-02-02T08:59:59.999Z', '2026-02-02T09:00Z'),
    ).toEqual([false, true, true, false]);
  });

  it('takes dates for whole UTC days', () => {
    const org = given(assign(ADA, 'Sales', { startsAt: '2026-02-01', expiresAt: '2026-02-01' }));
    expect(org.lastEvents.at(-1).data).toMatchObject({
      startsAt: '2026-02-01T00:00:00.000Z',
      expiresAt: '2026-02-02T00:00:00.000Z',
    });
  });

  it('keeps the last day of the calendar in the stored form', () => {
    expect(given(assign(ADA, 'Sales', { expiresAt: '9999-12-31' })).lastEvents.at(-1).data.expiresAt).toBe(
      '9999-12-31T23:59:59.999Z',
    );
  });

  it('takes a start in the past for now', () => {
    expect(given(assign(ADA, 'Sales', { startsAt: '2020-01-01' })).lastEvents.at(-1).data).not.toHaveProperty(
      'startsAt',
    );
  });

  it.each(['2026-02-30', '2026-03-01T09:00', '03/01/2026', 'tomorrow'])('does not guess what %j means', (expiresAt) => {
    expect(given().refusal(assign(ADA, 'Sales', { expiresAt })).code).toBe('INVALID_REQUEST');
  });

  it.each([
    { expiresAt: '2026-01-01T00:00:00Z' },
    { startsAt: '2020-01-01', expiresAt: '2021-01-01' },
    { startsAt: '2026-03-01T00:00Z', expiresAt: '2026-03-01T00:00Z' },
  ])('refuses the empty period %j', (period) => {
    expect(given().refusal(assign(ADA, 'Sales', period)).code).toBe('INVALID_PERIOD');
  });

  it('refuses a second assignment until the first is revoked, even after it has expired', () => {
    const org = given(assign(ADA, 'Sales', { expiresAt: '2026-01-01' })).advance(2 * DAY);
    expect(org.refusal(assign(ADA, 'sales'))).toMatchObject({
      code: 'DUPLICATE_ASSIGNMENT',
      message: expect.stringContaining('expired'),
    });
    org.run(unassign(ADA, 'Sales'), assign(ADA, 'Sales'));
    expect(org.can(ADA, 'custom:Refunds')).toBe(true);
  });

  it('refuses to revoke or extend what the user is not assigned', () => {
    for (const command of [unassign(ADA, 'Sales'), expire(null)])
      expect(given().refusal(command).code).toBe('ASSIGNMENT_NOT_HELD');
  });

  it('shortens, extends and clears an expiry', () => {
    const org = given(assign(ADA, 'Sales'), expire('2026-01-05'));
    expect(holdsAt(org, '2026-01-06')).toEqual([false]);
    org.run(expire('2026-01-10'));
    expect(holdsAt(org, '2026-01-06', '2026-01-11')).toEqual([true, false]);
    org.run(expire(null));
    expect(holdsAt(org, '2030-01-01')).toEqual([true]);
    expect(org.refusal(expire('2029-01-01')).code).toBe('INVALID_PERIOD');
  });

  it.each(['AssignPermissionSets', 'ManageProfilesPermissionsets', 'ManageUsers'])(
    'gives no expiry to what holds %s',
    (right) => {
      const org = given(
        { ...grant('Sales', `system:${right}`), withPrerequisites: true },
        createGroup('Team', 'Sales'),
      );
      const expiresAt = '2026-06-01';
      expect(org.refusal(assign(ADA, 'Sales', { expiresAt })).code).toBe('EXPIRY_NOT_ALLOWED');
      expect(org.refusal(assign(ADA, 'Team', { expiresAt })).code).toBe('EXPIRY_NOT_ALLOWED');
      expect(org.refusal(assign(ADA, 'Sales'), expire(expiresAt)).code).toBe('EXPIRY_NOT_ALLOWED');
    },
  );

  it('records each start and expiry once, in order, and none that was called off', () => {
    const period = { startsAt: '2026-01-02', expiresAt: '2026-01-03' };
    const org = given(
      assign(ADA, 'Sales', period),
      createSet('Other'),
      assign(ADA, 'Other', period),
      unassign(ADA, 'Other'),
    );
    org.advance(9 * DAY).tick();
    expect(org.lastEvents.map(({ type, data }) => [type, data.setName])).toEqual([
      ['AssignmentStarted', 'Sales'],
      ['AssignmentExpired', 'Sales'],
    ]);
    org.tick();
    expect(org.lastEvents).toEqual([]);
  });
});

describe('sessions', () => {
  const activation = { user: ADA, permissionSet: 'Sales', session: 's1' };
  const activate = { type: 'ActivateSessionPermissionSet', ...activation };
  const sessionBased = { type: 'UpdatePermissionSet', permissionSet: 'Sales', activationRequired: true };

  it('counts a session-based set only in the session that activated it', () => {
    const org = given(sessionBased, assign(ADA, 'Sales'), activate);
    expect(['s1', 's2', undefined].map((session) => org.can(ADA, 'custom:Refunds', session))).toEqual([
      true,
      false,
      false,
    ]);
    expect(org.run(activate)[0].changed).toBe(false);
  });

  it.each([
    ['deactivation', [{ type: 'DeactivateSessionPermissionSet', ...activation }]],
    ['the end of the session', [{ type: 'EndSession', user: ADA, session: 's1' }]],
    ['a revoke, though the set is assigned again', [unassign(ADA, 'Sales'), assign(ADA, 'Sales')]],
    [
      "the user's deactivation, though they return",
      ['DeactivateUser', 'ActivateUser'].map((type) => ({ type, user: ADA })),
    ],
  ])('ends an activation with %s', (_, commands) => {
    expect(given(sessionBased, assign(ADA, 'Sales'), activate, ...commands).can(ADA, 'custom:Refunds', 's1')).toBe(
      false,
    );
  });

  it('refuses to activate a set that needs no activation', () => {
    expect(given(assign(ADA, 'Sales')).refusal(activate).code).toBe('NOT_SESSION_BASED');
  });

  it.each([
    ['is not assigned', []],
    ['has not started', [assign(ADA, 'Sales', { startsAt: '2027-01-01' })]],
    ['has expired', [assign(ADA, 'Sales', { expiresAt: '2026-01-01' })]],
    ['is inactive', [assign(ADA, 'Sales'), { type: 'DeactivateUser', user: ADA }]],
  ])('refuses an activation, saying that something %s', (cause, commands) => {
    expect(
      given(sessionBased, ...commands)
        .advance(DAY)
        .refusal(activate),
    ).toMatchObject({
      code: 'ASSIGNMENT_NOT_HELD',
      message: expect.stringContaining(cause),
    });
  });
});
