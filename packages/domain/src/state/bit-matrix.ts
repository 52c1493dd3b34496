/** Columns from here on are not kept, and read as on, which bounds a row at 512 bytes. */
export const KEPT_COLUMNS = 4096;

/** Bits by row and column, all off at first. A row's bits lie side by side, and it grows both ways as it is written. */
export class BitMatrix {
  #words = new Int32Array(0);
  #rows = 0;
  /** In words. */
  #width = 0;

  /** Whether the column is on in either of two rows. A negative row has nothing on. */
  hasEither(row: number, other: number, column: number): boolean {
    const word = column >> 5;
    if (word >= this.#width) return column >= KEPT_COLUMNS;
    return ((this.#wordAt(row, word) | this.#wordAt(other, word)) & (1 << column)) !== 0;
  }

  has(row: number, column: number): boolean {
    return this.hasEither(row, -1, column);
  }

  put(row: number, column: number, on: boolean): void {
    if (column >= KEPT_COLUMNS) return;
    if (row >= this.#rows || column >> 5 >= this.#width) this.#grow(row + 1, (column >> 5) + 1);
    const at = row * this.#width + (column >> 5);
    const word = this.#words[at] as number;
    this.#words[at] = on ? word | (1 << column) : word & ~(1 << column);
  }

  #wordAt(row: number, word: number): number {
    return row >= 0 && row < this.#rows ? (this.#words[row * this.#width + word] as number) : 0;
  }

  #grow(neededRows: number, neededWidth: number): void {
    const rows = neededRows > this.#rows ? Math.ceil(neededRows * 1.5) : this.#rows;
    const width = neededWidth > this.#width ? Math.min(Math.ceil(neededWidth * 1.25), KEPT_COLUMNS / 32) : this.#width;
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
