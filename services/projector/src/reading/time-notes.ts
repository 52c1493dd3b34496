import {
  formatInstant,
  type Instant,
  LIMITS,
  type Moment,
  parseDate,
  type Point,
  type PointRole,
} from '@permledger/domain';
import type { Note } from '@permledger/domain/access';
import type { OrgReader } from '@permledger/domain/org';
import type { Follower } from '../following/follower.ts';

/** When a read was made, and what it asked about. */
export interface Timing {
  readonly follower: Follower;
  readonly state: OrgReader;
  readonly present: Moment;
  readonly moment: Moment;
  /** The time of the last commit that the read sees. */
  readonly headTime: Instant;
  /** The latest instant that it asked about, other than the present. */
  readonly latestAsked: Instant;
}

/** Whether a point, which came to this moment, means "now" and not a fixed instant. */
export function meansPresent(point: Point | undefined, moment: Moment, present: Moment, role?: PointRole): boolean {
  if (point === undefined || point === 'now') return true;
  return (
    typeof point === 'string' &&
    moment.instant === present.instant &&
    (role === 'until' || parseDate(point) !== undefined)
  );
}

/** What a clock can do to any answer. A later commit settles an instant, since times never go back. */
export function timeNotes({ follower, state: { commits }, present, moment, headTime, latestAsked }: Timing): Note[] {
  const { instant, expiredBy } = present;
  if (expiredBy !== undefined) {
    const isAffected = moment.position >= commits.atInstant(instant).position;
    return isAffected ? [{ code: 'CLOCK_WRONG', message: follower.describeDoubt(commits) }] : [];
  }
  const settledAt = latestAsked + LIMITS.settlingMs;
  if (settledAt <= instant || latestAsked <= headTime) return [];
  const message =
    'This instant is so recent that a write in flight could still change the answer. ' +
    `Ask again after ${formatInstant(settledAt)}, or ask about position ${present.position}.`;
  return [{ code: 'UNSETTLED', message }];
}
