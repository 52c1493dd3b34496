declare const unit: unique symbol;

// Any number passes for either type, but the compiler refuses one of them where the other is wanted.

/** Milliseconds since 1970, UTC. */
export type Instant = number & { readonly [unit]?: 'instant' };

/** An event's place in its org's log, from 1. Position 0 is the empty org. */
export type Position = number & { readonly [unit]?: 'position' };

/** The positions from `from` up to, but not including, `to` (Infinity while it lasts). */
export interface Span {
  readonly from: Position;
  readonly to: Position;
}

export const ALL_POSITIONS: Span = { from: 0, to: Infinity };

/** What every question is asked at: the events up to `position`, with starts and expiries judged at `instant`. */
export interface Moment {
  readonly position: Position;
  readonly instant: Instant;
  /** Set while the time is in doubt, and may be as late as this. Expiries are then judged here. */
  readonly expiredBy?: Instant | undefined;
}

export interface Period {
  readonly from: Moment;
  readonly to: Moment;
}

/** Its positions, with both ends. */
export function spanOfPeriod({ from, to }: Period): Span {
  return { from: from.position, to: to.position + 1 };
}

/** The positions of the events that happened in it. The event at its start is part of the state that it starts with. */
export function spanOfChanges({ from, to }: Period): Span {
  return { from: from.position + 1, to: to.position + 1 };
}

export const DAY = 86_400_000;

export function startOfSecond(instant: Instant): Instant {
  return Math.floor(instant / 1000) * 1000;
}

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

/** The index of the first item that passes the test, or the length. Every later item must pass it too. */
export function firstWhere<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Those of the ascending positions that lie in the span. */
export function positionsIn(ascending: readonly Position[], { from, to }: Span): Position[] {
  return ascending.slice(lastAtMost(ascending, from - 1) + 1, lastAtMost(ascending, to - 1) + 1);
}
