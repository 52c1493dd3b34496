import type { Position } from '@permledger/domain';
import { CellsBuilder, type Segment } from '@permledger/domain/storage';

/** Half of each hash is kept, which is still infeasible to forge. */
const CELLS = 4;
const DIGITS_PER_CELL = 8;

/** The hash of every event, with which an event that is read from the log later is shown to be the same. */
export class EventHashes {
  readonly name = 'hashes';
  readonly #segments: readonly Segment[];
  #recent = new CellsBuilder();

  constructor(segments: readonly Segment[]) {
    this.#segments = segments;
  }

  add(hash: string): void {
    for (let start = 0; start < CELLS * DIGITS_PER_CELL; start += DIGITS_PER_CELL) {
      let cell = 0;
      // `parseInt` takes several times as long for so few digits.
      for (let at = start; at < start + DIGITS_PER_CELL; at++) {
        const code = hash.charCodeAt(at);
        cell = (cell << 4) | ((code & 15) + (code >> 6) * 9);
      }
      this.#recent.push(cell >>> 0);
    }
  }

  /** Empty for a position that has no event. */
  at(position: Position): string {
    const segment = position > this.#horizon ? undefined : this.#segments.find(({ through }) => position <= through);
    const cells = segment?.section(this.name) ?? this.#recent.finish();
    const first = (position - (segment?.after ?? this.#horizon) - 1) * CELLS;
    if (first < 0 || first >= cells.length) return '';
    let hash = '';
    for (let cell = first; cell < first + CELLS; cell++)
      hash += (cells.at(cell) as number).toString(16).padStart(DIGITS_PER_CELL, '0');
    return hash;
  }

  /** What is in memory, up to that position. */
  table(through: Position): Uint32Array {
    return this.#recent.finish().slice(0, (through - this.#horizon) * CELLS);
  }

  /** Call it before the segment joins the others. */
  forget(through: Position): void {
    this.load(this.#recent.finish().subarray((through - this.#horizon) * CELLS));
  }

  load(cells: Uint32Array): void {
    this.#recent = new CellsBuilder(cells);
  }

  get #horizon(): Position {
    return this.#segments.at(-1)?.through ?? 0;
  }
}
