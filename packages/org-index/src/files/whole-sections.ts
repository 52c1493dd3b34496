/** A section of a segment, as `WholeSections` sees it. */
export interface Keepable {
  readonly bytes: number;
  /** By `WholeSections.uses`. */
  readonly lastUse: number;
  /** Goes back to reading by pages. */
  release(): void;
}

/**
 * Decides which sections are held whole, each in an array of its own, within a fixed size. A check reads such an array
 * in half the time that it takes through the cache's pages.
 */
export class WholeSections {
  /** How often any section has been asked for whole. It serves as a clock. */
  uses: number = 0;
  /** How many reads through the page cache a section needs before each attempt to hold it whole. */
  readonly usesToKeep: number;
  #kept: Keepable[] = [];
  readonly #bytes: number;

  constructor(bytes: number, usesToKeep: number) {
    this.usesToKeep = usesToKeep;
    this.#bytes = bytes;
  }

  /**
   * Takes the section in, if it fits beside those that have been used since `wantedSince`. The others make room. When
   * questions spread over a long history, all stay in use, so none is loaded again and again.
   */
  admit(section: Keepable, wantedSince: number): boolean {
    const inUse = this.#kept.filter(({ lastUse }) => lastUse >= wantedSince);
    if (bytesOf([...inUse, section]) > this.#bytes) return false;
    if (bytesOf([...this.#kept, section]) > this.#bytes) {
      for (const kept of this.#kept) if (kept.lastUse < wantedSince) kept.release();
      this.#kept = inUse;
    }
    this.#kept.push(section);
    return true;
  }
}

function bytesOf(sections: readonly Keepable[]): number {
  return sections.reduce((sum, { bytes }) => sum + bytes, 0);
}
