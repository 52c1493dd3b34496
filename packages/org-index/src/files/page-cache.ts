import { closeSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import type { IndexSettings } from '../settings.ts';
import { DamagedFile, isSound, seedOf, STORED_PAGE_BYTES, STORED_PAGE_CELLS } from './pages.ts';
import { WholeSections } from './whole-sections.ts';

/** Well below the 1,024 descriptors that many systems allow a process, which its connections need too. */
const MOST_OPEN_FILES = 256;

/** A file as the cache knows it. */
export class CachedFile {
  readonly path: string;
  readonly seed: number;
  /**
   * For each page, the cell of the cache at which it starts, or 0 while it is not there. It is negative while the page
   * has not been used since the cache last looked for one to evict, which costs a page in use no extra work.
   */
  readonly slots: Int32Array;

  constructor(path: string, bytes: number) {
    this.path = path;
    this.seed = seedOf(basename(path));
    this.slots = new Int32Array(Math.ceil(bytes / STORED_PAGE_BYTES));
  }
}

/**
 * The pages that are used most, in one array of a fixed size, so that the past takes bounded memory and makes no
 * garbage. Reads are synchronous, because checks are. The system gives the array memory only as it fills.
 */
export class PageCache {
  readonly cells: Uint32Array;
  readonly wholeSections: WholeSections;
  readonly #bytes: Uint8Array;
  /** By slot. The first is never used. */
  readonly #files: (CachedFile | undefined)[] = [undefined];
  readonly #pages: Int32Array;
  readonly #descriptors = new Map<CachedFile, number>();
  #hand = 0;

  constructor({ cacheBytes, wholeBytes, usesToKeepWhole }: IndexSettings) {
    this.wholeSections = new WholeSections(wholeBytes, usesToKeepWhole);
    const slots = 1 + Math.max(1, Math.floor(cacheBytes / STORED_PAGE_BYTES));
    this.cells = new Uint32Array(slots * STORED_PAGE_CELLS);
    this.#bytes = new Uint8Array(this.cells.buffer);
    this.#pages = new Int32Array(slots);
  }

  /** Call it for a page whose slot is not positive. It reads and checks the page if it must, and answers with its slot. */
  fetch(file: CachedFile, page: number): number {
    const passedOver = file.slots[page] as number;
    if (passedOver < 0) return (file.slots[page] = -passedOver);
    const slot = this.#evict();
    const start = slot * STORED_PAGE_CELLS;
    const read = readSync(this.#open(file), this.#bytes, start * 4, STORED_PAGE_BYTES, page * STORED_PAGE_BYTES);
    if (read < STORED_PAGE_BYTES || !isSound(this.cells, start, page, file.seed)) {
      throw new DamagedFile(`page ${page} of ${basename(file.path)} does not match its checksum`);
    }
    this.#files[slot] = file;
    this.#pages[slot] = page;
    // Most pages are used once, so a new one has yet to earn its second round.
    file.slots[page] = -start;
    return start;
  }

  /** Closes those files, or all. One that is read again is opened again. */
  close(files: Iterable<CachedFile> = this.#descriptors.keys()): void {
    for (const file of files) {
      const descriptor = this.#descriptors.get(file);
      this.#descriptors.delete(file);
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  /** The clock algorithm: it takes the next page that has not been used since the hand last passed it. */
  #evict(): number {
    for (;;) {
      const slot = (this.#hand = (this.#hand % (this.#pages.length - 1)) + 1);
      const slots = this.#files[slot]?.slots;
      if (slots === undefined) return slot;
      const page = this.#pages[slot] as number;
      const start = slots[page] as number;
      slots[page] = start > 0 ? -start : 0;
      if (start > 0) continue;
      this.#files[slot] = undefined;
      return slot;
    }
  }

  #open(file: CachedFile): number {
    let descriptor = this.#descriptors.get(file);
    if (descriptor !== undefined) return descriptor;
    if (this.#descriptors.size >= MOST_OPEN_FILES) this.close([...this.#descriptors.keys()].slice(0, 1));
    this.#descriptors.set(file, (descriptor = openSync(file.path, 'r')));
    return descriptor;
  }
}
