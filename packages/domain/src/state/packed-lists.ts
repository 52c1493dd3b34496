/** Where a list starts in `cells`, and how many cells are kept for it. */
const HEAD = 2;

/**
 * Many growing lists of whole numbers in one array, so that reaching one follows no pointer. A list moves when it
 * outgrows its room, so `cells` and `startOf` hold only until the next `reserve`.
 */
export class PackedLists {
  cells: Uint32Array = new Uint32Array(0);
  #heads: Uint32Array = new Uint32Array(0);
  #used = 0;

  startOf(list: number): number {
    return this.#heads[list * HEAD] as number;
  }

  /** Makes room for that many numbers in a list, keeps those that it has, and answers with its start. */
  reserve(list: number, length: number): number {
    const heads = (this.#heads = withRoom(this.#heads, (list + 1) * HEAD));
    const had = heads[list * HEAD + 1] as number;
    if (length <= had) return this.startOf(list);
    const room = roomFor(length);
    if (this.#used + room > this.cells.length) this.#repack(room);
    const from = this.startOf(list);
    this.cells.copyWithin(this.#used, from, from + had);
    heads[list * HEAD] = this.#used;
    heads[list * HEAD + 1] = room;
    this.#used += room;
    return this.startOf(list);
  }

  /** Closes the gaps that moved lists have left. */
  #repack(extra: number): void {
    const heads = this.#heads;
    let total = extra;
    for (let head = 0; head < heads.length; head += HEAD) total += heads[head + 1] as number;
    const cells = new Uint32Array(roomFor(total));
    this.#used = 0;
    for (let head = 0; head < heads.length; head += HEAD) {
      const from = heads[head] as number;
      const room = heads[head + 1] as number;
      cells.set(this.cells.subarray(from, from + room), this.#used);
      heads[head] = this.#used;
      this.#used += room;
    }
    this.cells = cells;
  }
}

/** Half as much again, in fours. */
function roomFor(length: number): number {
  return Math.max(16, Math.ceil((length * 1.5) / 4) * 4);
}

/** The same array if it is long enough, or else a longer copy. */
export function withRoom(cells: Uint32Array, length: number): Uint32Array {
  if (length <= cells.length) return cells;
  const grown = new Uint32Array(roomFor(length));
  grown.set(cells);
  return grown;
}
