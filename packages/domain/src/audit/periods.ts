import { allows, provides, setsInForce } from '../access/evaluator.ts';
import { heldUnknownNotes, unknownPermissionNotes, type Note } from '../access/notes.ts';
import { listed } from '../events/sentence.ts';
import type { Permission } from '../permissions/catalogue.ts';
import type { OrgState } from '../state/org-state.ts';
import { nameAt, type Link, type PermissionSet, type User } from '../state/records.ts';
import type { CommitIndex } from '../time/commit-index.ts';
import type { Instant, Moment } from '../time/moment.ts';
import { couldProvide, turningPoints, type Period } from './turning-points.ts';

/** From the first moment with access to the first without. `to` is undefined if it lasted to the period's end. */
export interface Interval {
  readonly from: Moment;
  readonly to: Moment | undefined;
}

export interface Holding {
  readonly intervals: readonly Interval[];
  readonly via: readonly PermissionSet[];
}

/** Everyone who has ever had a profile, set or group that has ever stored the permission. */
export function possibleHolders(state: OrgState, permission: Permission): Set<User> {
  const users = new Set<User>();
  for (const set of state.allSets) {
    if (!couldProvide(set, permission)) continue;
    for (const user of set.everUsers.values()) users.add(user);
    for (const { user } of set.assignments) users.add(user);
  }
  return users;
}

/** When a user held a permission during a period, however briefly. */
export function holdingDuring(
  state: OrgState,
  user: User,
  permission: Permission,
  period: Period,
  session?: string,
): Holding {
  const { positions, deadlines } = turningPoints(user, permission, period, session);
  const moments = [
    period.from,
    ...positions.map((position) => state.commits.atPosition(position)),
    ...deadlines.map(({ at }) => firstMomentAt(state.commits, at)),
  ].sort((a, b) => a.position - b.position || a.instant - b.instant);

  const intervals: Interval[] = [];
  const via = new Set<PermissionSet>();
  let since: Moment | undefined;
  for (const moment of moments) {
    if (allows(state, user, permission, moment, session)) {
      since ??= moment;
      for (const set of setsInForce(user, moment, session))
        if (provides(state, set, permission, moment.position)) via.add(set);
    } else if (since) {
      intervals.push({ from: since, to: moment });
      since = undefined;
    }
  }
  if (since) intervals.push({ from: since, to: undefined });
  return { intervals, via: [...via] };
}

/** Several commits can share a millisecond, and a question by position can stop at any of them. */
function firstMomentAt(commits: CommitIndex, instant: Instant): Moment {
  const { position } = commits.atInstant(instant - 1);
  const next = position < commits.head ? commits.atPosition(position + 1) : undefined;
  return next?.instant === instant ? next : { position, instant };
}

/** For a list of who held a permission during a period. */
export function periodNotes(state: OrgState, permission: Permission, { from, to }: Period): Note[] {
  const during = ({ createdAt, endedAt = Infinity }: Link): boolean =>
    createdAt <= to.position && endedAt > from.position;
  const notes = [
    ...unknownPermissionNotes(state, permission, to.position),
    ...heldUnknownNotes(state, (set) => set.assignments.some(during), to.position),
  ];
  const activated = [...state.activations.values()].filter(
    (link) => during(link) && couldProvide(link.set, permission),
  );
  if (activated.length > 0) {
    const sets = [...new Set(activated.map(({ set }) => nameAt(set, to.position)))];
    const users = [...new Set(activated.map(({ user }) => nameAt(user, to.position)))];
    const message = `${listed(users)} activated ${listed(sets)} in this period. That counts only when the session is given.`;
    notes.push({ code: 'SESSION_BASED', message, sets });
  }
  return notes;
}
