import { describe, expect, it } from 'vitest';
import { assign, createUser, setWith, TestOrg } from '../../testing/index.ts';
import { DAY } from '../../time/moment.ts';

const ADA = 'ada@example.com';
const READ = 'object:Account:read';
const ensure = (period = {}) => ({ type: 'EnsureAssignment', user: ADA, permissionSet: 'Sales', ...period });

/** It is 1 January 2026. */
function given(held?: object) {
  const org = new TestOrg();
  org.run(createUser(ADA), ...setWith('Sales', READ));
  if (held) org.run({ ...assign(ADA, 'Sales'), ...held });
  return org.advance(2 * DAY);
}
const accessByDay = (org) => [0, 10, 10].map((days) => org.advance(days * DAY).can(ADA, READ));

describe.each([
  ['nothing', undefined],
  ['a lasting assignment', {}],
  ['one that has expired', { expiresAt: '2026-01-01' }],
  ['one that will expire', { expiresAt: '2026-01-05' }],
  ['one that has started', { startsAt: '2026-01-02' }],
  ['one that will start', { startsAt: '2026-01-20' }],
])('EnsureAssignment, for a user who holds %s', (_, held) => {
  it.each([
    [{}, [true, true, true]],
    [{ expiresAt: '2026-01-15' }, [true, true, false]],
    [{ startsAt: '2025-01-01', expiresAt: null }, [true, true, true]],
    [{ startsAt: '2026-01-10', expiresAt: '2026-01-15' }, [false, true, false]],
    [{ expiresAt: '2026-01-02' }, [false, false, false]],
  ])('gives exactly the period %j, and changes nothing when it is replayed', (period, expected) => {
    const org = given(held);
    org.run(ensure(period));
    expect(org.run(ensure(period))).toMatchObject([{ changed: false }]);
    expect(accessByDay(org)).toEqual(expected);
    expect(org.run(ensure(period))).toMatchObject([{ changed: false }]);
  });
});

it('a revoke with ifHeld may be repeated, but a mistyped name is still refused', () => {
  const org = given({});
  const revoke = { type: 'RevokeAssignment', user: ADA, permissionSet: 'Sales', ifHeld: true };
  expect(org.run(revoke, revoke)).toMatchObject([{ changed: true }, { changed: false }]);
  expect(org.refusal({ ...revoke, user: 'adda@example.com' }).code).toBe('NOT_FOUND');
});
