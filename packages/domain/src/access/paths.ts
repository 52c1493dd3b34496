import type { OrgReader } from '../org/reader.ts';
import { implierOf, withLeaders } from './leaders.ts';
import type { Membership, PermissionSet, User } from '../org/records.ts';
import type { Permission } from '../permissions/catalogue.ts';
import { firstWhere, type Position, type Span } from '../time/moment.ts';
import { type AssignmentPeriod, assignmentPeriodsOf, grantSpans, overlap, spanOf } from './spans.ts';

/** A chain from a user to a permission, and the positions during which all its links stood. */
export interface Path extends Span {
  readonly period: AssignmentPeriod;
  /** When the user's set is a group. */
  readonly membership: Membership | undefined;
  /** The set or profile that stores the grant. */
  readonly source: PermissionSet;
  /** The permission asked about, or a leader that it follows. */
  readonly wanted: Permission;
  /** That permission, or the one that implies it. */
  readonly stored: Permission;
  readonly grantedAt: Position;
}

/** Every path that has been whole at some position up to this one, whether or not it then gave access. */
export function pathsTo(state: OrgReader, user: User, permission: Permission, position: Position): Path[] {
  const ways = withLeaders(state, permission, position).flatMap((wanted) =>
    [wanted, implierOf(state, wanted, position)].flatMap((stored) => (stored ? { wanted, stored } : [])),
  );
  const past: Span = { from: 0, to: position + 1 };
  const membershipsDuring = membershipFinder(past);
  const grantsDuring = grantFinder(past);
  const paths: Path[] = [];
  for (const period of assignmentPeriodsOf(user, past)) {
    const memberships = period.set.kind === 'group' ? membershipsDuring(period.set, period) : [undefined];
    for (const membership of memberships) {
      const source = membership?.member ?? period.set;
      const linked = membership ? overlap(period, spanOf(membership)) : period;
      if (!linked || source.kind === 'muting') continue;
      for (const { wanted, stored } of ways) {
        for (const grant of grantsDuring(source, stored, linked)) {
          const whole = overlap(linked, grant);
          if (!whole || whole.from > position) continue;
          paths.push({
            from: whole.from,
            to: whole.to,
            period,
            membership,
            source,
            wanted,
            stored,
            grantedAt: grant.from,
          });
        }
      }
    }
  }
  return paths;
}

/**
 * Gives a group's memberships during a span, oldest first. A group may have been changed and assigned many times, so
 * they are sorted by member once: one member's follow each other, and can be searched.
 */
function membershipFinder(past: Span): (group: PermissionSet, span: Span) => Membership[] {
  const groups = new Map<PermissionSet, Map<PermissionSet, Membership[]>>();
  return (group, { from, to }) => {
    let members = groups.get(group);
    if (!members) {
      groups.set(group, (members = new Map()));
      for (const link of group.memberships.during(past)) {
        if (!members.get(link.member)?.push(link)) members.set(link.member, [link]);
      }
    }
    return [...members.values()]
      .flatMap((links) =>
        links.slice(
          firstWhere(links, ({ endedAt = Infinity }) => endedAt > from),
          firstWhere(links, ({ createdAt }) => createdAt >= to),
        ),
      )
      .sort((a, b) => a.createdAt - b.createdAt);
  };
}

/** Old grants are read from disk, so only those of the span asked for, until a set has been asked about this often. */
const NARROW_READS = 16;

/** Gives the spans of a set's grant that meet a span. For a set that is asked about again and again, it reads all once. */
function grantFinder(past: Span): (set: PermissionSet, stored: Permission, span: Span) => Span[] {
  const known = new Map<string, { reads: number; all?: Span[] }>();
  return (set, stored, span) => {
    const key = `${set.index} ${stored.text}`;
    const entry = known.get(key) ?? { reads: 0 };
    known.set(key, entry);
    if (++entry.reads <= NARROW_READS) return grantSpans(set, stored, span);
    const all = (entry.all ??= grantSpans(set, stored, past));
    return all.slice(
      firstWhere(all, ({ to }) => to > span.from),
      firstWhere(all, ({ from }) => from >= span.to),
    );
  };
}
