import type { Position } from '../../time/moment.ts';
import { CopiedCells } from './cells.ts';
import { GRANT, rowHoldsAt, type SegmentTables } from './segment-tables.ts';

/** Up to here it is quicker to read all of a permission's rows once than to search them for each set. */
const MOST_CELLS_TO_SCAN = 64 * GRANT.width;

/** The sets that store a permission, or what implies it, at an archived position. One object serves check after check. */
export class Givers {
  /** By set: the number of the last search that found it. */
  #marks = new Float64Array(0);
  #search = 0;
  readonly #rows = new CopiedCells();
  /** Set where the rows were too many to scan. */
  #searched: { segment: SegmentTables; bit: number; implier: number; position: Position } | undefined;

  find(segment: SegmentTables, sets: number, bit: number, implier: number, position: Position): this {
    if (this.#marks.length < sets) this.#marks = new Float64Array(sets * 2);
    this.#search++;
    const isScanned = this.#scan(segment, bit, position) && this.#scan(segment, implier, position);
    this.#searched = isScanned ? undefined : { segment, bit, implier, position };
    return this;
  }

  has(set: number): boolean {
    if (this.#searched === undefined) return this.#marks[set] === this.#search;
    const { segment, bit, implier, position } = this.#searched;
    return segment.stores(set, bit, position) || segment.stores(set, implier, position);
  }

  #scan({ grantsOfPermission: table }: SegmentTables, bit: number, position: Position): boolean {
    const start = table.start(bit);
    const end = table.end(bit);
    if (start === end) return true;
    if (end - start > MOST_CELLS_TO_SCAN) return false;
    this.#rows.take(table.cells, start, end);
    const { cells, length } = this.#rows;
    for (let row = 0; row < length; row += GRANT.width) {
      if (rowHoldsAt(cells[row + GRANT.from] as Position, cells[row + GRANT.to] as Position, position)) {
        this.#marks[cells[row + GRANT.key] as number] = this.#search;
      }
    }
    return true;
  }
}
