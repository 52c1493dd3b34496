import type { Item } from '../types.ts';
import { CHANGE_COLUMNS } from './answers.ts';
import type { Columns } from './columns.ts';

export const FEED_COLUMNS: Columns<Item<'changes'>> = { position: (row) => row.position, ...CHANGE_COLUMNS };

/** A policy's lists in words. */
export function ruleOf(allOf: readonly (readonly string[])[]): string {
  return allOf.map((list) => list.join(' or ')).join('; with ');
}

export const POLICY_COLUMNS: Columns<Item<'policies'>> = {
  policy: (policy) => policy.name,
  mode: (policy) => policy.mode,
  holding: (policy) => ruleOf(policy.allOf),
  exceptions: (policy) =>
    policy.exceptions.map(({ username, expiresAt }) => `${username} until ${expiresAt}`).join(', '),
  description: (policy) => policy.description,
};

type Violation = Item<'violations'>;

export function holdingsInWords({ permissions }: Pick<Violation, 'permissions'>): string {
  return permissions.map(({ permission, via }) => `${permission} (${via.join(', ')})`).join(', ');
}

/** A period's violations have times, and excused ones an exception. */
export function violationColumns({ overPeriod = false, excused = false }): Columns<Violation> {
  return {
    policy: (row) => row.policy,
    mode: (row) => row.mode,
    user: (row) => row.username,
    ...(overPeriod && { from: (row: Violation) => row.from, to: (row: Violation) => row.to }),
    holds: holdingsInWords,
    ...(excused && {
      excusedUntil: (row: Violation) => row.exception?.expiresAt,
      excuse: (row: Violation) => row.exception?.reason,
    }),
  };
}
