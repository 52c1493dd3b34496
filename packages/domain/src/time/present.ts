import { LIMITS } from '../limits.ts';
import type { Commits } from './commits.ts';
import { formatInstant, type Instant, type Moment, type Position } from './moment.ts';

type Head = Pick<Commits, 'head' | 'headTime'>;

/**
 * Now, which always includes every commit. A clock that is a little behind the log counts as standing at the last commit.
 * If it is far behind, either it or the writer's was wrong. Then starts go by the earlier time and expiries by the later,
 * so that neither fault can allow anything.
 */
export function presentOf({ head, headTime }: Head, clock: Instant): Moment {
  if (headTime > clock + LIMITS.clockSkewMs) return { position: head, instant: clock, expiredBy: headTime };
  return { position: head, instant: Math.max(clock, headTime) };
}

/** The first commit that is dated further ahead than clocks differ. All later ones are too, since times never go back. */
export interface FutureCommit {
  readonly position: Position;
  readonly time: Instant;
}

export function futureCommit(commits: Commits, clock: Instant): FutureCommit | undefined {
  if (commits.headTime <= clock + LIMITS.clockSkewMs) return undefined;
  const position = commits.atInstant(clock + LIMITS.clockSkewMs).position + 1;
  return { position, time: commits.atPosition(position).instant };
}

export function describeFutureCommit({ position, time }: FutureCommit, clock: Instant): string {
  const wayOut =
    position > 1
      ? `make a ledger without it by \`permledger replay --to ${position - 1} --into DIR\`, and repeat the later changes there`
      : 'begin a new org';
  return (
    `Commit ${position} is dated ${formatInstant(time)}, but it is ${formatInstant(clock)} here. Until that date, ` +
    'whatever expires before it counts as expired, and recent changes cannot be placed in time. ' +
    `If this clock is wrong, set it. If the writer's was, ${wayOut}.`
  );
}
