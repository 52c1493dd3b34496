/** Columns from here on are not kept, and read as on, which bounds a row at about 512 bytes. */
export const KEPT_COLUMNS = 4096;

/** Bits by row and column, all off at first. A row's bits lie side by side, and it grows both ways as it is written. */
export class BitMatrix {
  #words = new Int32Array(0);
  #rows = 0;
  #hasUnkept = false;
  /** In words, the first of which counts the row's bits that are on. */
  #width = 1;

  /** Whether the column is on in either of two rows. A negative row has nothing on. */
  hasEither(row: number, other: number, column: number): boolean {
    const word = wordOf(column);
    if (word >= this.#width) return column >= KEPT_COLUMNS;
    return ((this.#wordAt(row, word) | this.#wordAt(other, word)) & (1 << column)) !== 0;
  }

  /** The row, or -1 if nothing in it is on. Asking early also has memory fetch the row while other work goes on. */
  rowInUse(row: number): number {
    return this.#wordAt(row, 0) === 0 && !this.#hasUnkept ? -1 : row;
  }

  has(row: number, column: number): boolean {
    return this.hasEither(row, -1, column);
  }

  put(row: number, column: number, on: boolean): void {
    this.#hasUnkept ||= column >= KEPT_COLUMNS;
    if (column >= KEPT_COLUMNS || this.has(row, column) === on) return;
    const word = wordOf(column);
    if (row >= this.#rows || word >= this.#width) this.#grow(row + 1, word + 1);
    const start = row * this.#width;
    this.#words[start] = this.#wordAt(row, 0) + (on ? 1 : -1);
    this.#words[start + word] = this.#wordAt(row, word) ^ (1 << column);
  }

  #wordAt(row: number, word: number): number {
    return row >= 0 && row < this.#rows ? (this.#words[row * this.#width + word] as number) : 0;
  }

  #grow(neededRows: number, neededWidth: number): void {
    const rows = neededRows > this.#rows ? Math.ceil(neededRows * 1.5) : this.#rows;
    const width =
      neededWidth > this.#width ? Math.min(Math.ceil(neededWidth * 1.25), wordOf(KEPT_COLUMNS)) : this.#width;
    const words = new Int32Array(rows * width);
    const had = this.#width;
    if (width === had) words.set(this.#words);
    else {
      for (let row = 0; row < this.#rows; row++)
        words.set(this.#words.subarray(row * had, (row + 1) * had), row * width);
    }
    this.#words = words;
    this.#rows = rows;
    this.#width = width;
  }
}

function wordOf(column: number): number {
  return (column >> 5) + 1;
}
