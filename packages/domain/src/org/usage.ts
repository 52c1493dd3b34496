import type { Position, Span } from '../time/moment.ts';
import type { Membership, PermissionSet, User } from './records.ts';

/** Those who have the profile, or an assignment of the set that is not revoked (it may have expired). */
export function assigneesOf(set: PermissionSet, position: Position = Infinity): User[] {
  if (set.kind === 'profile') {
    return [...set.everUsers.values()].filter((user) => user.status.at(position)?.profile === set);
  }
  return set.assignments.at(position).map((assignment) => assignment.user);
}

/** Whether anyone had the profile, or an assignment of the set, at some position of the span. */
export function isHeldDuring(set: PermissionSet, span: Span): boolean {
  if (set.kind !== 'profile') return set.assignments.during(span).length > 0;
  for (const { status } of set.everUsers.values()) {
    if ([span.from, ...status.changesIn(span)].some((position) => status.at(position)?.profile === set)) return true;
  }
  return false;
}

/** A group's members, or a member's groups. */
export function membershipsOf(set: PermissionSet, position: Position = Infinity): readonly Membership[] {
  return set.memberships.at(position);
}
