import type { Position } from '@permledger/domain';

/** The positions of the events that have something in common. */
export interface Postings {
  /** The first from that position on, or Infinity. */
  firstFrom(position: Position): Position;
  /** The last up to that position, or 0. */
  lastFrom(position: Position): Position;
  /**
   * The length of an unbroken run that starts at the position and goes on by `step`, or 0 if the list lacks it. It need
   * not be the whole run, but is long enough that a large import is passed quickly.
   */
  runFrom(position: Position, step: number): number;
}

/** An event passes a filter if it is in any of the filter's lists. */
export type Filter = readonly Postings[];

/** An event passes an exclusion if it is in none of its lists. */
export interface Exclusion {
  readonly not: Filter;
}

/** Positions above `after` and below `before`. */
export interface Window {
  readonly after: Position;
  readonly before: Position;
}

/**
 * The first `limit` positions in the window that pass every filter. Each filter in turn leaps to its next position, so
 * the cost follows the rarest filter and not the length of the history.
 */
export function select(
  filters: readonly (Filter | Exclusion)[],
  window: Window,
  order: 'asc' | 'desc',
  limit: number,
): Position[] {
  const [step, leap] = order === 'asc' ? [1, firstFrom] : [-1, lastFrom];
  const found: Position[] = [];
  let candidate = order === 'asc' ? window.after + 1 : window.before - 1;
  while (found.length < limit && candidate > window.after && candidate < window.before) {
    let next = candidate;
    for (const filter of filters) next = 'not' in filter ? pastRun(filter.not, next, step) : leap(filter, next);
    if (next === candidate) found.push(candidate);
    candidate = next === candidate ? candidate + step : next;
  }
  return found;
}

function pastRun(lists: Filter, position: Position, step: number): Position {
  for (const list of lists) {
    const length = list.runFrom(position, step);
    if (length > 0) return position + step * length;
  }
  return position;
}

function firstFrom(filter: Filter, position: Position): Position {
  let first = Infinity;
  for (const list of filter) first = Math.min(first, list.firstFrom(position));
  return first;
}

function lastFrom(filter: Filter, position: Position): Position {
  let last = 0;
  for (const list of filter) last = Math.max(last, list.lastFrom(position));
  return last;
}
