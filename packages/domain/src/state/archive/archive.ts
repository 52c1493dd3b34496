import type { Position, Span } from '../../time/moment.ts';
import type { Segment } from './cells.ts';
import { SegmentTables } from './segment-tables.ts';

/**
 * The part of an org's past that has left memory: its commits, and the assignments and grants that have ended. Memory
 * answers for the positions from `horizon` on, and the segments for those before.
 */
export class Archive {
  horizon: Position = 0;
  /** In order, and without gaps from the first event on. */
  readonly segments: Segment[] = [];
  readonly #firsts: Position[] = [];
  readonly #tables: (SegmentTables | undefined)[] = [];

  add(segment: Segment): void {
    if (segment.after !== this.horizon) {
      throw new RangeError(`A segment after position ${segment.after} cannot follow position ${this.horizon}.`);
    }
    this.segments.push(segment);
    this.#firsts.push(segment.after + 1);
    this.#tables.push(undefined);
    this.horizon = segment.through;
  }

  /** The segment that has the position, which must not lie beyond the horizon. The first also has position 0. */
  at(position: Position): SegmentTables {
    return this.#nth(this.#indexOf(position));
  }

  /** Those that have some position of the span, oldest first. */
  during({ from, to }: Span): SegmentTables[] {
    if (from > this.horizon || this.horizon === 0) return [];
    const found: SegmentTables[] = [];
    const first = this.#indexOf(from);
    for (let index = first, last = Math.max(first, this.#indexOf(to - 1)); index <= last; index++)
      found.push(this.#nth(index));
    return found;
  }

  /** From the segment that has the position back to the first, each opened only when it is reached. */
  *backFrom(position: Position): Generator<SegmentTables> {
    if (this.horizon === 0) return;
    for (let index = this.#indexOf(position); index >= 0; index--) yield this.#nth(index);
  }

  #indexOf(position: Position): number {
    // Segments are of nearly one length, so the guess is seldom more than one off.
    const firsts = this.#firsts;
    let index = Math.max(0, Math.min(firsts.length - 1, Math.floor((position * firsts.length) / this.horizon))) | 0;
    while (index > 0 && (firsts[index] as Position) > position) index--;
    while (index + 1 < firsts.length && (firsts[index + 1] as Position) <= position) index++;
    return index;
  }

  #nth(index: number): SegmentTables {
    return (this.#tables[index] ??= new SegmentTables(this.segments[index] as Segment));
  }
}
