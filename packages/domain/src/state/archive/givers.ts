import type { Position } from '../../time/moment.ts';
import type { SegmentTables } from './segment-tables.ts';

/** The sets that store a permission, or what implies it, at an archived position. One object serves check after check. */
export class Givers {
  #segment: SegmentTables | undefined;
  #position: Position = 0;
  #start = 0;
  #end = 0;
  #implierStart = 0;
  #implierEnd = 0;

  find(segment: SegmentTables, bit: number, implier: number, position: Position): this {
    const table = segment.grantsOfPermission;
    this.#segment = segment;
    this.#position = position;
    this.#start = table.start(bit);
    this.#end = table.end(bit);
    this.#implierStart = table.start(implier);
    this.#implierEnd = table.end(implier);
    return this;
  }

  has(set: number): boolean {
    const segment = this.#segment as SegmentTables;
    return (
      segment.storesAmong(this.#start, this.#end, set, this.#position) ||
      segment.storesAmong(this.#implierStart, this.#implierEnd, set, this.#position)
    );
  }
}
