import { type Cells, CellsBuilder } from './cells.ts';

// A table is rows of one width, in numbered groups. Its cells are the number of groups, then where each group starts
// and the last one ends, then the rows. A row is named by the index of its first cell.

export class Table {
  readonly cells: Cells;
  readonly groups: number;
  readonly #width: number;

  constructor(cells: Cells, width: number) {
    this.cells = cells;
    this.groups = cells.at(0);
    this.#width = width;
  }

  start(group: number): number {
    return group >= 0 && group < this.groups ? this.cells.at(group + 1) : 0;
  }

  end(group: number): number {
    return group >= 0 && group < this.groups ? this.cells.at(group + 2) : 0;
  }

  /** The first row from `start` whose first cell is at least `value`, or else `end`. First cells must ascend. */
  seek(start: number, end: number, value: number): number {
    const width = this.#width;
    let low = 0;
    for (let high = ((end - start) / width) | 0; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.cells.at(start + middle * width) < value) low = middle + 1;
      else high = middle;
    }
    return start + low * width;
  }

  rows(group: number): number[] {
    const rows: number[] = [];
    for (let row = this.start(group), end = this.end(group); row < end; row += this.#width) rows.push(row);
    return rows;
  }
}

/** Takes rows of up to three cells, in any order of groups. Within a group they keep their order. */
export class TableBuilder {
  readonly #width: number;
  /** Each row after its group. */
  readonly #added = new CellsBuilder();
  #groups: number;

  constructor(width: number, leastGroups = 0) {
    this.#width = width;
    this.#groups = leastGroups;
  }

  add(group: number, a: number, b = 0, c = 0): void {
    const added = this.#added;
    this.#groups = Math.max(this.#groups, group + 1);
    added.push(group);
    added.push(a);
    if (this.#width > 1) added.push(b);
    if (this.#width > 2) added.push(c);
  }

  finish(): Uint32Array {
    const [added, width, groups] = [this.#added.finish(), this.#width, this.#groups];
    const sizes = new Uint32Array(groups);
    for (let from = 0; from < added.length; from += width + 1) (sizes[added[from] as number] as number) += width;
    const cells = new Uint32Array(groups + 2 + (added.length / (width + 1)) * width);
    cells[0] = groups;
    cells[1] = groups + 2;
    for (let group = 0; group < groups; group++)
      cells[group + 2] = (cells[group + 1] as number) + (sizes[group] as number);

    const next = cells.slice(1, groups + 1);
    for (let from = 0; from < added.length; from += width + 1) {
      const group = added[from] as number;
      const to = next[group] as number;
      for (let cell = 0; cell < width; cell++) cells[to + cell] = added[from + 1 + cell] as number;
      next[group] = to + width;
    }
    return cells;
  }
}
