import { firstWhere, type Position, positionsIn } from '@permledger/domain';
import { cellsOf, type Segment, Table, TableBuilder } from '@permledger/domain/storage';
import type { Filter, Postings } from './postings.ts';

/** Posting lists by key. Each is a group of one table in every segment, and after those a list in memory. */
export class PostingLists<Key> {
  /** That of its table. */
  readonly name: string;
  /** In the order in which the keys first came, which is the same in every process. */
  readonly #numbers = new Map<Key, number>();
  readonly #segments: readonly Segment[];
  #recent: (Position[] | undefined)[] = [];

  constructor(name: string, segments: readonly Segment[]) {
    this.name = name;
    this.#segments = segments;
  }

  keys(): Iterable<Key> {
    return this.#numbers.keys();
  }

  add(key: Key, position: Position): void {
    let number = this.#numbers.get(key);
    if (number === undefined) this.#numbers.set(key, (number = this.#recent.push(undefined) - 1));
    const list = this.#recent[number];
    if (list === undefined) this.#recent[number] = [position];
    else if (list[list.length - 1] !== position) list.push(position);
  }

  /** The lists as they are now. Later events may or may not show in them. */
  filter(keys: Iterable<Key>): Filter {
    const segments = [...this.#segments];
    return Array.from(keys, (key) => this.#numbers.get(key))
      .filter((number) => number !== undefined)
      .map((number) => new StoredPostings(segments, this.name, number, this.#recent[number] ?? []));
  }

  /** What is in memory, up to that position. */
  table(through: Position): Uint32Array {
    const table = new TableBuilder(1);
    this.#recent.forEach((list = [], number) => {
      for (const position of list) if (position <= through) table.add(number, position);
    });
    return table.finish();
  }

  forget(through: Position): void {
    const later = { from: through + 1, to: Infinity };
    this.#recent = this.#recent.map((list) =>
      list && (list.at(-1) as Position) > through ? positionsIn(list, later) : undefined,
    );
  }

  load(keys: readonly Key[], cells: Uint32Array): void {
    const table = new Table(cellsOf(cells), 1);
    for (const [number, key] of keys.entries()) {
      const list: Position[] = [];
      for (let row = table.start(number), end = table.end(number); row < end; row++) list.push(cells[row] as Position);
      this.#numbers.set(key, number);
      this.#recent.push(list.length > 0 ? list : undefined);
    }
  }
}

/** Ascending positions. */
interface Part {
  readonly length: number;
  at(index: number): Position | undefined;
}

/** It remembers each gap that it has found, since a search asks again and again, and a gap may span many segments. */
class StoredPostings implements Postings {
  readonly #segments: readonly Segment[];
  readonly #name: string;
  readonly #number: number;
  readonly #recent: readonly Position[];
  #ahead = { from: Infinity, found: 0 };
  #behind = { from: 0, found: Infinity };

  constructor(segments: readonly Segment[], name: string, number: number, recent: readonly Position[]) {
    this.#segments = segments;
    this.#name = name;
    this.#number = number;
    this.#recent = recent;
  }

  firstFrom(position: Position): Position {
    if (position >= this.#ahead.from && position <= this.#ahead.found) return this.#ahead.found;
    let found: Position | undefined;
    for (let nth = this.#partOf(position); found === undefined && nth <= this.#segments.length; nth++) {
      const part = this.#part(nth);
      found = part.at(countUpTo(part, position - 1));
    }
    this.#ahead = { from: position, found: found ?? Infinity };
    return found ?? Infinity;
  }

  lastFrom(position: Position): Position {
    if (position <= this.#behind.from && position >= this.#behind.found) return this.#behind.found;
    let found: Position | undefined;
    for (let nth = this.#partOf(position); found === undefined && nth >= 0; nth--) {
      const part = this.#part(nth);
      found = part.at(countUpTo(part, position) - 1);
    }
    this.#behind = { from: position, found: found ?? 0 };
    return found ?? 0;
  }

  runFrom(position: Position, step: number): number {
    const part = this.#part(this.#partOf(position));
    const index = countUpTo(part, position) - 1;
    if (part.at(index) !== position) return 0;
    let length = 1;
    while (part.at(index + step * (2 * length - 1)) === position + step * (2 * length - 1)) length *= 2;
    return length;
  }

  /** The index of the segment that has the position, or the number of segments if it lies after them all. */
  #partOf(position: Position): number {
    return firstWhere(this.#segments, ({ through }) => position <= through);
  }

  #part(nth: number): Part {
    const segment = this.#segments[nth];
    if (!segment) return { length: this.#recent.length, at: (index) => this.#recent[index] };
    const table = new Table(segment.section(this.#name), 1);
    const start = table.start(this.#number);
    const length = table.end(this.#number) - start;
    return { length, at: (index) => (index >= 0 && index < length ? table.cells.at(start + index) : undefined) };
  }
}

function countUpTo(part: Part, position: Position): number {
  let low = 0;
  for (let high = part.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((part.at(middle) as Position) <= position) low = middle + 1;
    else high = middle;
  }
  return low;
}
