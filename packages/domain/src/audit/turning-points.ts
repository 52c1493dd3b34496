import { tenuresOf } from '../access/spans.ts';
import { LedgerError } from '../errors/ledger-error.ts';
import type { Permission } from '../permissions/catalogue.ts';
import type { Assignment, PermissionSet, User } from '../state/records.ts';
import { formatInstant, lastAtMost, type Instant, type Moment, type Position } from '../time/moment.ts';

export interface Period {
  readonly from: Moment;
  readonly to: Moment;
}

export function requirePeriod(from: Moment, to: Moment): Period {
  if (from.position <= to.position && from.instant <= to.instant) return { from, to };
  const show = ({ position, instant }: Moment): string => `${formatInstant(instant)} (position ${position})`;
  throw new LedgerError('INVALID_PERIOD', `The period starts at ${show(from)}, after its end at ${show(to)}.`);
}

export interface Deadline {
  readonly kind: 'start' | 'expiry';
  readonly at: Instant;
  readonly assignment: Assignment;
}

export interface TurningPoints {
  /** Ascending. */
  readonly positions: readonly Position[];
  readonly deadlines: readonly Deadline[];
}

/** Whether a set or one of its members has ever stored the permission, or the one that implies it. */
export function couldProvide(set: PermissionSet, permission: Permission): boolean {
  if (set.kind === 'muting') return false;
  if (set.kind === 'group') return set.memberships.some(({ member }) => couldProvide(member, permission));
  return (
    set.grants.hasEver(permission) || (permission.impliedBy !== undefined && set.grants.hasEver(permission.impliedBy))
  );
}

/**
 * Every event and deadline in a period at which a check of this user and permission could turn. It may list too
 * many, never too few: callers ask the evaluator at each, so that no rule of access is stated twice.
 */
export function turningPoints(
  user: User,
  permission: Permission,
  { from, to }: Period,
  session?: string,
): TurningPoints {
  const positions = new Set<Position>();
  const add = (ascending: readonly Position[] = []): void => {
    const end = lastAtMost(ascending, to.position) + 1;
    for (let i = lastAtMost(ascending, from.position) + 1; i < end; i++) positions.add(ascending[i] as Position);
  };
  const addGrants = (set: PermissionSet): void => {
    if (set.kind === 'muting') return add(set.grants.changes);
    add(set.grants.switchesOf(permission));
    if (permission.impliedBy) add(set.grants.switchesOf(permission.impliedBy));
  };

  const deadlines: Deadline[] = [];
  add(user.standing.positions);
  for (const { createdAt, endedAt = Infinity } of user.activationsBySession.get(session ?? '') ?? [])
    add([createdAt, endedAt]);
  for (const { set, assignment } of tenuresOf(user, { from: from.position, to: to.position + 1 })) {
    if (!couldProvide(set, permission)) continue;
    add(set.details.positions);
    add(set.composition?.positions);
    if (set.kind === 'group') for (const { member } of set.memberships) addGrants(member);
    else addGrants(set);
    if (!assignment) continue;
    add([assignment.createdAt, assignment.endedAt ?? Infinity]);
    add(assignment.expiry?.positions);
    const due = (kind: Deadline['kind'], at: Instant | undefined): void => {
      if (at !== undefined && at > from.instant && at <= to.instant) deadlines.push({ kind, at, assignment });
    };
    due('start', assignment.startsAt);
    for (const at of assignment.expiry?.values ?? []) due('expiry', at);
  }
  return { positions: [...positions].sort((a, b) => a - b), deadlines };
}
