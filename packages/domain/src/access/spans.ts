import type { Link } from '../org/collections.ts';
import type { Assignment, PermissionSet, User } from '../org/records.ts';
import type { Permission } from '../permissions/catalogue.ts';
import { ALL_POSITIONS, type Span } from '../time/moment.ts';

/** A time during which a user had a profile or an assignment. */
export interface AssignmentPeriod extends Span {
  readonly set: PermissionSet;
  readonly assignment: Assignment | undefined;
}

export function spanOf(link: Link): Span {
  return { from: link.createdAt, to: link.endedAt ?? Infinity };
}

export function overlap(a: Span, b: Span): Span | undefined {
  const from = Math.max(a.from, b.from);
  const to = Math.min(a.to, b.to);
  return from < to ? { from, to } : undefined;
}

/** Each time within the span that a set has stored the permission. One that outlasts the span has no end. */
export function grantSpans({ grants }: PermissionSet, permission: Permission, { from, to }: Span): Span[] {
  const switches = [...grants.switchesOf(permission, { from: from + 1, to })];
  if (grants.has(permission, from)) switches.unshift(grants.lastSwitch(permission, from) ?? from);
  return switches.flatMap((start, i) => (i % 2 === 0 ? { from: start, to: switches[i + 1] ?? Infinity } : []));
}

/** Every profile and assignment that the user had at some position of the span, profiles first. */
export function assignmentPeriodsOf(user: User, within: Span): AssignmentPeriod[] {
  const periods: AssignmentPeriod[] = [];
  const changes = user.status.changesIn(ALL_POSITIONS);
  let from = user.createdAt;
  changes.forEach((position, i) => {
    const profile = user.status.at(position)?.profile;
    const to = changes[i + 1] ?? Infinity;
    if (to < Infinity && user.status.at(to)?.profile === profile) return;
    if (profile && overlap({ from, to }, within)) periods.push({ from, to, set: profile, assignment: undefined });
    from = to;
  });
  for (const assignment of user.assignments.during(within)) {
    periods.push({ from: assignment.createdAt, to: assignment.endedAt ?? Infinity, set: assignment.set, assignment });
  }
  return periods;
}
