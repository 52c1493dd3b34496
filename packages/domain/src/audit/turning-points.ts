import { schemaChangesFor, withLeaders } from '../access/leaders.ts';
import type { OrgReader } from '../org/reader.ts';
import { assignmentPeriodsOf } from '../access/spans.ts';
import { LedgerError } from '../errors/ledger-error.ts';
import { type Assignment, expiryOf, type PermissionSet, type User } from '../org/records.ts';
import type { Permission } from '../permissions/catalogue.ts';
import {
  ALL_POSITIONS,
  formatInstant,
  type Instant,
  type Moment,
  type Period,
  type Position,
  positionsIn,
  type Span,
  spanOfChanges,
  spanOfPeriod,
} from '../time/moment.ts';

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

/** Every grant through which the permission has ever been given. */
function grantsGiving(state: OrgReader, permission: Permission): Permission[] {
  return withLeaders(state, permission).flatMap((each) => (each.impliedBy ? [each, each.impliedBy] : each));
}

function storesDuring(set: PermissionSet, grants: readonly Permission[], span: Span): boolean {
  if (set.kind === 'muting') return false;
  if (set.kind === 'group')
    return set.memberships.during(span).some(({ member }) => storesDuring(member, grants, span));
  return grants.some((grant) => set.grants.hasDuring(grant, span));
}

/** Whether a set or one of its members stored the permission, or one that gives it, at some position of the span. */
export function couldProvide(state: OrgReader, set: PermissionSet, permission: Permission, span: Span): boolean {
  return storesDuring(set, grantsGiving(state, permission), span);
}

/**
 * Every event and deadline in a period at which a check of this user and permission could turn. It may list too
 * many, never too few: callers ask the evaluator at each, so that no rule of access is stated twice.
 */
export function turningPoints(
  state: OrgReader,
  user: User,
  permission: Permission,
  { from, to }: Period,
  session?: string,
): TurningPoints {
  const positions = new Set<Position>();
  const span = spanOfChanges({ from, to });
  const add = (ascending: readonly Position[] = []): void => {
    for (const position of positionsIn(ascending, span)) positions.add(position);
  };
  const grants = grantsGiving(state, permission);
  const addGrants = (set: PermissionSet): void => {
    if (set.kind === 'muting') return add(set.grants.changesIn(span));
    for (const grant of grants) add(set.grants.switchesOf(grant, span));
  };

  const deadlines: Deadline[] = [];
  add(schemaChangesFor(state, permission));
  add(user.status.changesIn(span));
  for (const { createdAt, endedAt = Infinity } of user.activationsBySession.get(session ?? '') ?? [])
    add([createdAt, endedAt]);
  const whole = spanOfPeriod({ from, to });
  const periods = assignmentPeriodsOf(user, whole);
  // A set that was assigned many times is looked at once.
  const giving = new Set([...new Set(periods.map(({ set }) => set))].filter((set) => storesDuring(set, grants, whole)));
  for (const set of giving) {
    add(set.details.changesIn(span));
    add(set.composition?.changesIn(span));
    const members = set.kind === 'group' ? set.memberships.during(whole).map(({ member }) => member) : [set];
    for (const member of new Set(members)) addGrants(member);
  }
  for (const { set, assignment } of periods) {
    if (!assignment || !giving.has(set)) continue;
    add([assignment.createdAt, assignment.endedAt ?? Infinity]);
    add(assignment.expiry?.changesIn(span));
    const due = (kind: Deadline['kind'], at: Instant | undefined): void => {
      if (at !== undefined && at > from.instant && at <= to.instant) deadlines.push({ kind, at, assignment });
    };
    due('start', assignment.startsAt);
    for (const position of assignment.expiry?.changesIn(ALL_POSITIONS) ?? [])
      due('expiry', expiryOf(assignment, position));
  }
  return { positions: [...positions].sort((a, b) => a - b), deadlines };
}
