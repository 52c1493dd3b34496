import type { AssignmentPeriod as DescribedPeriod, Attribution } from '@permledger/api';
import { ALL_POSITIONS, formatInstant, type Instant, type Moment, type Position } from '@permledger/domain';
import { type AssignmentPeriod, assignmentPeriodsOf, inactiveReason } from '@permledger/domain/access';
import { type Assignment, holdsAt, type OrgReader, type PermissionSet, type User } from '@permledger/domain/org';
import { attributionsAt } from '../history/describe.ts';
import type { View } from '../reading/view.ts';

/** An unbroken stretch of time in which a user holds a profile, a set or a group. */
export interface Holding {
  readonly user: User;
  readonly set: PermissionSet;
  readonly status: DescribedPeriod['status'];
  readonly from: Instant;
  /** Infinity while it has no end. */
  readonly to: Instant;
  readonly grantedAt: Position;
  readonly revokedAt: Position | undefined;
}

/** A session-based set counts: it needs only to be activated. */
export function isInForce(assignment: Assignment, moment: Moment): boolean {
  const obstacle = inactiveReason(assignment, moment);
  return holdsAt(assignment, moment.position) && (obstacle === undefined || obstacle === 'not-activated');
}

/** Everything that the user had been given by that moment, oldest first. */
export function holdingsOfUser(state: OrgReader, user: User, moment: Moment): Holding[] {
  return assignmentPeriodsOf(user, { from: 0, to: moment.position + 1 })
    .flatMap((period) => holdingsIn(state, user, period, moment))
    .sort((a, b) => a.grantedAt - b.grantedAt);
}

/** Usually one period. An assignment that expired and was later extended gave no access in between, so it has two. */
export function holdingsIn(state: OrgReader, user: User, period: AssignmentPeriod, moment: Moment): Holding[] {
  const { set, assignment } = period;
  const timeOf = (position: Position): Instant => state.commits.atPosition(position).instant;
  const startAfter = (position: Position): Instant => Math.max(timeOf(position), assignment?.startsAt ?? -Infinity);
  const holdings: Holding[] = [];
  let grantedAt = period.from;
  let expiry = Infinity;
  const close = (status: Holding['status'], to: Instant, revokedAt?: Position): void => {
    holdings.push({ user, set, status, from: Math.min(startAfter(grantedAt), to), to, grantedAt, revokedAt });
  };

  for (const position of assignment?.expiry?.changesIn(ALL_POSITIONS) ?? []) {
    if (position > moment.position) break;
    const changed = timeOf(position);
    const next = assignment?.expiry?.at(position) ?? Infinity;
    if (expiry > changed) {
      // An import may set an expiry in the past. The period still ends at the import, because checks were allowed until
      // then.
      expiry = position === period.from ? next : Math.max(next, changed);
    } else if (next > changed) {
      close('expired', expiry);
      grantedAt = position;
      expiry = next;
    }
  }

  const revokedAt = period.to <= moment.position ? period.to : undefined;
  if (revokedAt !== undefined && timeOf(revokedAt) < expiry) close('revoked', timeOf(revokedAt), revokedAt);
  else if (expiry <= moment.instant) close('expired', expiry, revokedAt);
  else close(moment.instant < startAfter(grantedAt) ? 'scheduled' : 'in-force', expiry);
  return holdings;
}

/** Reads the events behind these holdings from the log, and returns what puts each holding into words. */
export async function periodDescriber(
  view: View,
  holdings: readonly Holding[],
): Promise<(holding: Holding) => DescribedPeriod> {
  const positions = [...new Set(holdings.flatMap(({ grantedAt, revokedAt }) => [grantedAt, revokedAt ?? grantedAt]))];
  const attributions = await attributionsAt(view, positions);
  return ({ status, from, to, grantedAt, revokedAt }) => ({
    status,
    from: formatInstant(from),
    to: to === Infinity ? null : formatInstant(to),
    granted: attributions.get(grantedAt) as Attribution,
    revoked: revokedAt === undefined ? undefined : attributions.get(revokedAt),
  });
}
