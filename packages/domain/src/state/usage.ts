import type { Position } from '../time/moment.ts';
import type { OrgState } from './org-state.ts';
import { holdsAt, type License, type Membership, type PermissionSet, type User } from './records.ts';

/** Those who have the profile, or an assignment of the set that is not revoked (it may have expired). */
export function assigneesOf(set: PermissionSet, position: Position = Infinity): User[] {
  if (set.kind === 'profile') {
    return [...set.everUsers.values()].filter((user) => user.standing.at(position)?.profile === set);
  }
  return set.assignments.filter((assignment) => holdsAt(assignment, position)).map((assignment) => assignment.user);
}

/** A group's members, or a member's groups. */
export function membershipsOf(set: PermissionSet, position: Position = Infinity): Membership[] {
  return set.memberships.filter((membership) => holdsAt(membership, position));
}

/** A user licence counts active users; a permission set licence counts everyone it is assigned to. */
export function seatsUsed(state: OrgState, license: License, position: Position = Infinity): number {
  if (license.kind === 'permissionSet') return license.assignments.filter((seat) => holdsAt(seat, position)).length;
  return state.sets.profile.all
    .filter((profile) => profile.details.at(position)?.licenseId === license.id)
    .flatMap((profile) => assigneesOf(profile, position))
    .filter((user) => user.standing.at(position)?.active).length;
}
