import { withRoom } from '../packed-lists.ts';
import type { Table } from './table.ts';

/** One group of a table's rows in a plain array, which a check reads quickest. One object serves check after check. */
export class GroupRows {
  cells: Uint32Array = new Uint32Array(256);
  start: number = 0;
  end: number = 0;
  /** What to add to a row's index in `cells` to get its index in the table. */
  offset: number = 0;
  /** Nothing reads it. Storing the prefetched cells here stops the compiler from removing the prefetch. */
  touched: number = 0;
  #copy = this.cells;

  /** Says whether it has the rows. It takes none of a group that has more than `mostCells`. */
  read(table: Table, group: number, mostCells: number): boolean {
    this.start = this.end = this.offset = 0;
    if (group < 0 || group >= table.groups) return true;
    const whole = table.cells.whole();
    if (whole === undefined) return this.#copyFrom(table, group, mostCells);
    const start = whole[group + 1] as number;
    const end = whole[group + 2] as number;
    if (end - start > mostCells) return false;
    // Reading three cells prefetches the rows into the processor's cache while the caller finds its next group.
    if (end > start)
      this.touched =
        ((whole[start] as number) ^ (whole[(start + end) >>> 1] as number) ^ (whole[end - 1] as number)) & 1;
    this.cells = whole;
    this.start = start;
    this.end = end;
    return true;
  }

  #copyFrom(table: Table, group: number, mostCells: number): boolean {
    const start = table.start(group);
    const end = table.end(group);
    if (end - start > mostCells) return false;
    this.cells = this.#copy = withRoom(this.#copy, end - start);
    table.cells.copy(start, end, this.cells);
    this.offset = start;
    this.end = end - start;
    return true;
  }
}
