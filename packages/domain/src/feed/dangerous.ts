import { POWERFUL_PERMISSIONS } from '../audit/review.ts';
import { policiesAt } from '../features/policies/in-force.ts';
import type { OrgReader } from '../org/reader.ts';
import type { Permission } from '../permissions/catalogue.ts';
import type { Position } from '../time/moment.ts';

/** The permissions that are in a policy at that position, or on the review's list of powerful ones. */
export function dangerousPermissions(state: OrgReader, position: Position): Set<Permission> {
  return new Set([
    ...POWERFUL_PERMISSIONS.map((text) => state.permissions.resolve(text)),
    ...policiesAt(state, position).flatMap(({ allOf }) => allOf.flat()),
  ]);
}
