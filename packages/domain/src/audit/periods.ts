import { allows } from '../access/check.ts';
import { provides, setsInForce } from '../access/evaluator.ts';
import type { Note } from '../access/note.ts';
import { heldUnknownNotes, unknownPermissionNotes } from '../access/notes.ts';
import { frozenUnknownNotes, orgCoverageNotes } from '../coverage/notes.ts';
import { listed } from '../events/words.ts';
import { holdsDuring, nameAt } from '../org/collections.ts';
import type { OrgReader } from '../org/reader.ts';
import type { PermissionSet, User } from '../org/records.ts';
import type { Permission } from '../permissions/catalogue.ts';
import type { Commits } from '../time/commits.ts';
import {
  firstWhere,
  type Instant,
  type Moment,
  type Period,
  type Position,
  positionsIn,
  spanOfChanges,
  spanOfPeriod,
} from '../time/moment.ts';
import { type Cause, causeOf } from './cause.ts';
import type { Change } from './diff.ts';
import { couldProvide, turningPoints, type TurningPoints } from './turning-points.ts';

/** From the first moment with access to the first without. `to` is undefined if it lasted to the period's end. */
export interface Interval {
  readonly from: Moment;
  readonly to: Moment | undefined;
  /** The profile, sets and groups that gave the permission at some moment of this interval. */
  readonly via: readonly PermissionSet[];
}

export interface Holding {
  readonly intervals: readonly Interval[];
  /** Those of all the intervals. */
  readonly via: readonly PermissionSet[];
}

/** At least everyone who held the permission during the period. */
export function possibleHolders(state: OrgReader, permission: Permission, period: Period): Set<User> {
  const span = spanOfPeriod(period);
  const users = new Set<User>();
  for (const set of state.allSets) {
    if (!couldProvide(state, set, permission, span)) continue;
    for (const user of set.everUsers.values()) users.add(user);
    for (const { user } of set.assignments.during(span)) users.add(user);
  }
  return users;
}

/** When a user held a permission during a period, however briefly. */
export function holdingDuring(
  state: OrgReader,
  user: User,
  permission: Permission,
  period: Period,
  session?: string,
): Holding {
  const { positions, deadlines } = turningPoints(state, user, permission, period, session);
  const moments = momentsAt(
    state.commits,
    period.from,
    positions,
    deadlines.map(({ at }) => at),
  );

  const intervals: Interval[] = [];
  const via = new Set<PermissionSet>();
  let since: Moment | undefined;
  for (const moment of moments) {
    if (allows(state, user, permission, moment, session)) {
      since ??= moment;
      for (const set of setsInForce(user, moment, session))
        if (provides(state, set, permission, moment.position)) via.add(set);
    } else if (since) {
      intervals.push({ from: since, to: moment, via: [...via] });
      since = undefined;
      via.clear();
    }
  }
  if (since) intervals.push({ from: since, to: undefined, via: [...via] });
  return { intervals, via: [...new Set(intervals.flatMap((interval) => interval.via))] };
}

/**
 * Every gain and loss in a period, however brief, in order. The feed has only what is left of them at each commit, so it
 * lacks access that started and expired between two commits, and shows an expiry only with the next one.
 */
export function changesDuring(
  state: OrgReader,
  user: User,
  permission: Permission,
  period: Period,
): { change: Change; cause: Cause }[] {
  const found: { change: Change; cause: Cause }[] = [];
  let since = period.from;
  const add = (kind: Change['change'], moment: Moment): void => {
    const change = { user, permission, change: kind };
    found.push({ change, cause: causeOf(state, change, { from: since, to: moment }) });
    since = moment;
  };
  for (const { from, to } of holdingDuring(state, user, permission, period).intervals) {
    if (from !== period.from) add('gained', from);
    if (to) add('lost', to);
  }
  return found;
}

/** A period's start, and the moments of these events and deadlines, in order. */
export function momentsAt(
  commits: Commits,
  start: Moment,
  positions: readonly Position[],
  deadlines: readonly Instant[],
): Moment[] {
  return [
    start,
    ...positions.map((position) => commits.atPosition(position)),
    ...deadlines.map((at) => firstMomentAt(commits, at)),
  ].sort((a, b) => a.position - b.position || a.instant - b.instant);
}

/** The position of the event that opened each interval. For one that was open when the period began, it lies before. */
export function grantsOf(
  state: OrgReader,
  user: User,
  permission: Permission,
  { intervals }: Holding,
  session?: string,
): Position[] {
  const [first, last] = [intervals[0], intervals.at(-1)];
  if (!first || !last) return [];
  const start = { position: 0, instant: Math.min(state.commits.atPosition(0).instant, first.from.instant) };
  const pointsIn = pointFinder(turningPoints(state, user, permission, { from: start, to: last.from }, session));
  return intervals.map((interval, index) => {
    const before = { from: intervals[index - 1]?.to ?? start, to: interval.from };
    return causeOf(state, { user, permission, change: 'gained' }, before, session, pointsIn(before)).position;
  });
}

/** Gives those of the points that lie in a part of their period. */
function pointFinder({ positions, deadlines }: TurningPoints): (part: Period) => TurningPoints {
  const byTime = deadlines.toSorted((a, b) => a.at - b.at);
  const after = ({ instant }: Moment): number => firstWhere(byTime, ({ at }) => at > instant);
  return ({ from, to }) => ({
    positions: positionsIn(positions, spanOfChanges({ from, to })),
    deadlines: byTime.slice(after(from), after(to)),
  });
}

/** Several commits can share a millisecond, and a question by position can stop at any of them. */
function firstMomentAt(commits: Commits, instant: Instant): Moment {
  const { position } = commits.atInstant(instant - 1);
  const next = position < commits.head ? commits.atPosition(position + 1) : undefined;
  return next?.instant === instant ? next : { position, instant };
}

/** For a list of who held a permission during a period. */
export function periodNotes(state: OrgReader, permission: Permission, { from, to }: Period): Note[] {
  const span = spanOfPeriod({ from, to });
  const notes = [
    ...unknownPermissionNotes(state, permission, to.position),
    ...heldUnknownNotes(state, permission, from.position, to.position),
    ...orgCoverageNotes(state, permission, from, to),
    ...frozenUnknownNotes(state, from, to),
  ];
  const activated = [...state.activations.values()].filter(
    (link) => holdsDuring(link, span) && couldProvide(state, link.set, permission, span),
  );
  if (activated.length > 0) {
    const sets = [...new Set(activated.map(({ set }) => nameAt(set, to.position)))];
    const users = [...new Set(activated.map(({ user }) => nameAt(user, to.position)))];
    const message = `${listed(users)} activated ${listed(sets)} in this period. That counts only when the session is given.`;
    notes.push({ code: 'SESSION_BASED', message, sets });
  }
  return notes;
}
