/** Milliseconds since 1970, UTC. */
export type Instant = number;

/** An event's place in its org's log, from 1. Position 0 is the empty org. */
export type Position = number;

/** What every question is asked at: the events up to `position`, with starts and expiries judged at `instant`. */
export interface Moment {
  readonly position: Position;
  readonly instant: Instant;
}

export const DAY = 86_400_000;

let lastInstant = NaN;
let lastText = '';

export function formatInstant(instant: Instant): string {
  // A busy server formats the same millisecond many times over.
  if (instant !== lastInstant) {
    lastText = new Date(instant).toISOString();
    lastInstant = instant;
  }
  return lastText;
}

/** The index of the last number that is at most `limit`, or -1. The numbers must ascend. */
export function lastAtMost(sorted: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
