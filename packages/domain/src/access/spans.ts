import type { Permission } from '../permissions/catalogue.ts';
import type { Assignment, Link, PermissionSet, User } from '../state/records.ts';
import type { Position } from '../time/moment.ts';

/** The positions from `from` up to, but not including, `to` (Infinity while it lasts). */
export interface Span {
  readonly from: Position;
  readonly to: Position;
}

/** A time during which a user had a profile or an assignment. */
export interface Tenure extends Span {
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

/** Each time that a set has stored the permission. */
export function grantSpans(set: PermissionSet, permission: Permission): Span[] {
  const switches = set.grants.switchesOf(permission);
  return switches.flatMap((from, i) => (i % 2 === 0 ? { from, to: switches[i + 1] ?? Infinity } : []));
}

/** Every profile and assignment that the user had at some position of the span, profiles first. */
export function tenuresOf(user: User, within: Span): Tenure[] {
  const tenures: Tenure[] = [];
  const { positions, values } = user.standing;
  let from = user.createdAt;
  values.forEach((standing, i) => {
    const next = values[i + 1];
    if (next && next.profile === standing?.profile) return;
    const to = positions[i + 1] ?? Infinity;
    if (standing?.profile && overlap({ from, to }, within)) {
      tenures.push({ from, to, set: standing.profile, assignment: undefined });
    }
    from = to;
  });
  for (const assignment of user.assignments) {
    const { createdAt, endedAt = Infinity, set } = assignment;
    if (createdAt < within.to && endedAt > within.from) tenures.push({ from: createdAt, to: endedAt, set, assignment });
  }
  return tenures;
}
