import type { Position } from '../time/moment.ts';
import type { Journal } from './journal.ts';
import type { Assignment } from './records.ts';

const NONE: Uint32Array = new Uint32Array(0);

/**
 * Which of one user's assignments stood (were not revoked) at each position. Most of an org's history ends up here and
 * every check reads it, so it is packed: as lists of objects it took four times the memory, and twice the cache misses.
 *
 * A version is three numbers: its position, and the start and end of its run of entries. An entry is two: the set's
 * index, doubled, plus one if the assignment has had a start or an expiry; and the assignment's place in `all`.
 */
export class Holdings {
  /** Those of the latest version, oldest first. */
  current: readonly Assignment[] = [];
  #versions = NONE;
  #entries = NONE;
  #count = 0;
  readonly #all: readonly Assignment[];

  /** `all` is the user's list of every assignment that they have had. */
  constructor(all: readonly Assignment[]) {
    this.#all = all;
  }

  /** What `start` and `end` take. Negative before the first assignment. */
  versionAt(position: Position): number {
    const versions = this.#versions;
    let high = this.#count;
    if (high === 0 || (versions[(high - 1) * 3] as Position) <= position) return high - 1;
    let low = 0;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((versions[middle * 3] as Position) <= position) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  start(version: number): number {
    return version < 0 ? 0 : (this.#versions[version * 3 + 1] as number);
  }

  end(version: number): number {
    return version < 0 ? 0 : (this.#versions[version * 3 + 2] as number);
  }

  /** Into `OrgState.allSets`. */
  setIndex(entry: number): number {
    return (this.#entries[entry * 2] as number) >>> 1;
  }

  /** False if no start or expiry can stand in this assignment's way, which spares a check the look at it. */
  isDated(entry: number): boolean {
    return ((this.#entries[entry * 2] as number) & 1) === 1;
  }

  assignment(entry: number): Assignment {
    return this.#all[this.#entries[entry * 2 + 1] as number] as Assignment;
  }

  at(position: Position): readonly Assignment[] {
    const version = this.versionAt(position);
    if (version === this.#count - 1) return this.current;
    const assignments: Assignment[] = [];
    for (let entry = this.start(version); entry < this.end(version); entry++) assignments.push(this.assignment(entry));
    return assignments;
  }

  /** Takes in the assignment that has just been appended to `all`. The new version shares the run of the one before. */
  add(journal: Journal, position: Position): void {
    const place = this.#all.length - 1;
    const assignment = this.#all[place] as Assignment;
    const end = this.end(this.#count - 1);
    this.#put(end, assignment.set.index * 2 + (assignment.startsAt === undefined ? 0 : 1), place);
    this.#push(journal, position, this.start(this.#count - 1), end + 1, this.current.concat(assignment));
  }

  remove(journal: Journal, position: Position, assignment: Assignment): void {
    const index = this.current.indexOf(assignment);
    if (index < 0) return;
    const start = this.start(this.#count - 1);
    const end = this.end(this.#count - 1);
    let next = end;
    for (let entry = start; entry < end; entry++) {
      if (entry !== start + index)
        this.#put(next++, this.#entries[entry * 2] as number, this.#entries[entry * 2 + 1] as number);
    }
    this.#push(journal, position, end, next, this.current.toSpliced(index, 1));
  }

  /** Call it when a standing assignment gets an expiry. It needs no undoing: a needless mark only costs a look. */
  markDated(assignment: Assignment): void {
    const index = this.current.indexOf(assignment);
    if (index < 0) return;
    const at = (this.start(this.#count - 1) + index) * 2;
    this.#entries[at] = (this.#entries[at] as number) | 1;
  }

  #put(entry: number, set: number, place: number): void {
    this.#entries = withRoom(this.#entries, entry * 2 + 2);
    this.#entries[entry * 2] = set;
    this.#entries[entry * 2 + 1] = place;
  }

  #push(journal: Journal, position: Position, start: number, end: number, current: readonly Assignment[]): void {
    const at = this.#count * 3;
    const versions = (this.#versions = withRoom(this.#versions, at + 3));
    versions[at] = position;
    versions[at + 1] = start;
    versions[at + 2] = end;
    const before = this.current;
    this.current = current;
    this.#count++;
    journal.steps?.push(() => {
      this.current = before;
      this.#count--;
    });
  }
}

function withRoom(cells: Uint32Array, length: number): Uint32Array {
  if (length <= cells.length) return cells;
  const grown = new Uint32Array(Math.max(16, length + (length >> 1)));
  grown.set(cells);
  return grown;
}
