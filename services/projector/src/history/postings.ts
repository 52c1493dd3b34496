import { lastAtMost, type Position } from '@permledger/domain';

/** The positions of the events that have something in common, ascending. */
export type Postings = readonly Position[];

/** An event passes a filter if it is in any of the filter's lists. */
export type Filter = readonly Postings[];

/** Positions above `after` and below `before`. */
export interface Window {
  readonly after: Position;
  readonly before: Position;
}

export class PostingLists<Key> {
  readonly lists: Map<Key, Position[]> = new Map();

  add(key: Key, position: Position): void {
    const list = this.lists.get(key);
    if (list === undefined) this.lists.set(key, [position]);
    else if (list[list.length - 1] !== position) list.push(position);
  }

  filter(keys: Iterable<Key>): Filter {
    return Array.from(keys, (key) => this.lists.get(key)).filter((list) => list !== undefined);
  }
}

/**
 * The first `limit` positions in the window that pass every filter. Each filter in turn leaps to its next position, so
 * the cost follows the rarest filter and not the length of the history.
 */
export function select(filters: readonly Filter[], window: Window, order: 'asc' | 'desc', limit: number): Position[] {
  const [step, leap] = order === 'asc' ? [1, firstFrom] : [-1, lastFrom];
  const found: Position[] = [];
  let candidate = order === 'asc' ? window.after + 1 : window.before - 1;
  while (found.length < limit && candidate > window.after && candidate < window.before) {
    let next = candidate;
    for (const filter of filters) next = leap(filter, next);
    if (next === candidate) found.push(candidate);
    candidate = next === candidate ? candidate + step : next;
  }
  return found;
}

function firstFrom(filter: Filter, position: Position): Position {
  let first = Infinity;
  for (const list of filter) first = Math.min(first, list[lastAtMost(list, position - 1) + 1] ?? Infinity);
  return first;
}

function lastFrom(filter: Filter, position: Position): Position {
  let last = 0;
  for (const list of filter) last = Math.max(last, list[lastAtMost(list, position)] ?? 0);
  return last;
}
