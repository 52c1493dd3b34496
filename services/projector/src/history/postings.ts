import { lastAtMost, type Position } from '@permledger/domain';
import { PackedLists } from '@permledger/domain/packed-lists';

/** The positions of the events that have something in common, ascending. */
export type Postings = Readonly<Uint32Array>;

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

export class PostingLists<Key> {
  readonly #numbers = new Map<Key, number>();
  readonly #lengths: number[] = [];
  /**
   * Each list's last position is cached here, because reading it from the list would cost a cache miss for each event.
   */
  readonly #lasts: Position[] = [];
  readonly #lists = new PackedLists();

  keys(): Iterable<Key> {
    return this.#numbers.keys();
  }

  add(key: Key, position: Position): void {
    let list = this.#numbers.get(key);
    if (list === undefined) this.#numbers.set(key, (list = this.#lengths.push(0) - 1));
    else if (this.#lasts[list] === position) return;
    const length = this.#lengths[list] as number;
    const start = this.#lists.reserve(list, length + 1);
    this.#lists.cells[start + length] = position;
    this.#lengths[list] = length + 1;
    this.#lasts[list] = position;
  }

  /** The lists as they are now. Later events do not show in them. */
  filter(keys: Iterable<Key>): Filter {
    return Array.from(keys, (key) => this.#numbers.get(key))
      .filter((list) => list !== undefined)
      .map((list) => this.#lists.view(list, this.#lengths[list] as number));
  }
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

/** Leaps over at least half of the unbroken run that starts at `position`, so that a large import is passed quickly. */
function pastRun(lists: Filter, position: Position, step: number): Position {
  for (const list of lists) {
    const index = lastAtMost(list, position);
    if (list[index] !== position) continue;
    let length = 1;
    while (list[index + step * (2 * length - 1)] === position + step * (2 * length - 1)) length *= 2;
    return position + step * length;
  }
  return position;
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
