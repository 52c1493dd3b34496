import type { Position } from '../../time/moment.ts';
import { GroupRows } from './group-rows.ts';
import { GRANT, rowHoldsAt, type SegmentTables } from './segment-tables.ts';

/** Up to here it is quicker to read all of a permission's rows once than to search them for each set. */
const MOST_CELLS_TO_SCAN = 64 * GRANT.width;

/** The sets that store a permission, or what implies it, at an archived position. One object serves check after check. */
export class Givers {
  /** By the set's index plus one: the number of the last search that found it. */
  #marks = new Float64Array(0);
  #search = 0;
  readonly #rows = new GroupRows();
  /** Set where the rows were too many to scan. */
  #searched: { segment: SegmentTables; bit: number; implier: number; position: Position } | undefined;

  find(segment: SegmentTables, sets: number, bit: number, implier: number, position: Position): this {
    if (this.#marks.length <= sets) this.#marks = new Float64Array(sets * 2 + 1);
    this.#search++;
    const isScanned = this.#scan(segment, bit, position) && (implier < 0 || this.#scan(segment, implier, position));
    this.#searched = isScanned ? undefined : { segment, bit, implier, position };
    return this;
  }

  has(set: number): boolean {
    if (this.#searched === undefined) return this.#marks[set + 1] === this.#search;
    const { segment, bit, implier, position } = this.#searched;
    return segment.stores(set, bit, position) || segment.stores(set, implier, position);
  }

  #scan({ grantsOfPermission }: SegmentTables, bit: number, position: Position): boolean {
    if (!this.#rows.read(grantsOfPermission, bit, MOST_CELLS_TO_SCAN)) return false;
    const { cells, start, end } = this.#rows;
    const marks = this.#marks;
    const search = this.#search;
    for (let row = start; row < end; row += GRANT.width) {
      const holds = rowHoldsAt(cells[row + GRANT.from] as Position, cells[row + GRANT.to] as Position, position);
      // A row that does not hold marks place 0, which is no set's. A branch here would often be guessed wrongly.
      marks[((cells[row + GRANT.key] as number) + 1) * +holds] = search;
    }
    return true;
  }
}
