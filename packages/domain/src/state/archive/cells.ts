import type { Position } from '../../time/moment.ts';
import { withRoom } from '../packed-lists.ts';

/** Unsigned 32-bit numbers that may lie on disk. A read gives the number that was stored, or throws. */
export interface Cells {
  readonly length: number;
  at(index: number): number;
  /** Copies those from `start` up to `end` to the start of `into`. */
  copy(start: number, end: number, into: Uint32Array): void;
  /** All the cells in one array, if they are cached that way. A section is cached whole once it is asked for often. */
  whole(): Uint32Array | undefined;
}

/** What a segment or a snapshot is made of, by name. */
export type Sections = Record<string, Uint32Array>;

/**
 * The facts that held at any position after `after` and up to `through`, both of which end a commit. It never changes,
 * and a question about one of its positions needs no other segment.
 */
export interface Segment {
  readonly after: Position;
  readonly through: Position;
  section(name: string): Cells;
}

const FLOAT = new Float64Array(1);
const HALVES = new Uint32Array(FLOAT.buffer);

/** A number of any size, which takes two cells. */
export function floatAt(cells: Cells, index: number): number {
  const low = cells.at(index);
  HALVES[1] = cells.at(index + 1);
  HALVES[0] = low;
  return FLOAT[0] as number;
}

export class CellsBuilder {
  length: number;
  #cells: Uint32Array;

  constructor(first: Uint32Array = new Uint32Array(0)) {
    this.#cells = first.slice();
    this.length = first.length;
  }

  push(cell: number): void {
    if (this.length === this.#cells.length) this.#cells = withRoom(this.#cells, this.length + 1);
    this.#cells[this.length++] = cell;
  }

  pushFloat(value: number): void {
    FLOAT[0] = value;
    this.push(HALVES[0] as number);
    this.push(HALVES[1] as number);
  }

  finish(): Uint32Array {
    return this.#cells.subarray(0, this.length);
  }
}

/** Cells that are in memory. */
export function cellsOf(array: Uint32Array): Cells {
  return {
    length: array.length,
    at: (index) => array[index] as number,
    copy: (start, end, into) => into.set(array.subarray(start, end)),
    whole: () => array,
  };
}
