import type { Position } from '../time/moment.ts';
import type { OrgReader } from './reader.ts';
import type { License, Membership, PermissionSet, User } from './records.ts';

/** Those who have the profile, or an assignment of the set that is not revoked (it may have expired). */
export function assigneesOf(set: PermissionSet, position: Position = Infinity): User[] {
  if (set.kind === 'profile') {
    return [...set.everUsers.values()].filter((user) => user.status.at(position)?.profile === set);
  }
  return set.assignments.at(position).map((assignment) => assignment.user);
}

/** A group's members, or a member's groups. */
export function membershipsOf(set: PermissionSet, position: Position = Infinity): readonly Membership[] {
  return set.memberships.at(position);
}

/** A user licence counts active users; a permission set licence counts everyone it is assigned to. */
export function seatsUsed(state: OrgReader, license: License, position: Position = Infinity): number {
  if (license.kind === 'permissionSet') return license.assignments.at(position).length;
  return state.sets.profile.all
    .filter((profile) => profile.details.at(position)?.licenseId === license.id)
    .flatMap((profile) => assigneesOf(profile, position))
    .filter((user) => user.status.at(position)?.active).length;
}
