import type { Position } from '@permledger/domain';
import type { Cells, Segment } from '@permledger/domain/storage';
import { CachedFile, type PageCache } from './page-cache.ts';
import { DamagedFile, type Header, headerCells, PAGE_CELLS, PAGE_SHIFT, parseHeader } from './pages.ts';
import type { Keepable, WholeSections } from './whole-sections.ts';

/** What a snapshot records of each segment. */
export interface SegmentEntry {
  readonly name: string;
  readonly after: Position;
  readonly through: Position;
  readonly bytes: number;
}

/** A segment on disk. Nothing is read until a question needs it. */
export class SegmentFile implements Segment {
  readonly after: Position;
  readonly through: Position;
  readonly entry: SegmentEntry;
  readonly file: CachedFile;
  readonly cache: PageCache;
  readonly #onFault: (fault: unknown) => Error;
  #sections: Map<string, Cells> | undefined;

  /** `onFault` is told why a read failed, and gives the error for the reader. */
  constructor(path: string, entry: SegmentEntry, cache: PageCache, onFault: (fault: unknown) => Error) {
    this.after = entry.after;
    this.through = entry.through;
    this.entry = entry;
    this.file = new CachedFile(path, entry.bytes);
    this.cache = cache;
    this.#onFault = onFault;
  }

  section(name: string): Cells {
    const cells = (this.#sections ??= this.#readHeader()).get(name);
    if (cells) return cells;
    throw this.#onFault(new DamagedFile(`${this.entry.name} has no section ${name}`));
  }

  fetch(page: number): number {
    try {
      return this.cache.fetch(this.file, page);
    } catch (fault) {
      throw this.#onFault(fault);
    }
  }

  #readHeader(): Map<string, Cells> {
    const whole = new PagedCells(this, 0, Infinity);
    const first = headerCells(whole.at(0));
    const { sections }: Header = parseHeader(Uint32Array.from({ length: first }, (_, index) => whole.at(index)));
    return new Map(
      Object.entries(sections).map(([name, [start, length]]) => [name, new PagedCells(this, first + start, length)]),
    );
  }
}

class PagedCells implements Cells, Keepable {
  readonly length: number;
  lastUse: number = 0;
  readonly #start: number;
  readonly #slots: Int32Array;
  readonly #cached: Uint32Array;
  readonly #segment: SegmentFile;
  readonly #wholeSections: WholeSections;
  #whole: Uint32Array | undefined;
  /** The reads through the page cache since the last attempt to hold it whole, and when the first was made. */
  #pagedUses = 0;
  #wantedSince = 0;

  constructor(segment: SegmentFile, start: number, length: number) {
    this.length = Math.min(length, segment.file.slots.length * PAGE_CELLS);
    this.#start = start;
    this.#slots = segment.file.slots;
    this.#cached = segment.cache.cells;
    this.#segment = segment;
    this.#wholeSections = segment.cache.wholeSections;
  }

  get bytes(): number {
    return this.length * 4;
  }

  at(index: number): number {
    if (this.#whole !== undefined) return this.#whole[index] as number;
    const cell = this.#start + index;
    const slot = this.#slotOf(cell);
    return this.#cached[slot + (cell & (PAGE_CELLS - 1))] as number;
  }

  copy(start: number, end: number, into: Uint32Array): void {
    const cached = this.#cached;
    for (let to = 0, length = end - start; to < length;) {
      const cell = this.#start + start + to;
      const slot = this.#slotOf(cell);
      const inPage = cell & (PAGE_CELLS - 1);
      const stop = Math.min(length, to + PAGE_CELLS - inPage);
      for (let from = slot + inPage; to < stop;) into[to++] = cached[from++] as number;
    }
  }

  whole(): Uint32Array | undefined {
    this.lastUse = ++this.#wholeSections.uses;
    return this.#whole ?? this.#offer();
  }

  release(): void {
    this.#whole = undefined;
  }

  #offer(): Uint32Array | undefined {
    if (this.#pagedUses++ === 0) this.#wantedSince = this.lastUse;
    if (this.#pagedUses < this.#wholeSections.usesToKeep) return undefined;
    this.#pagedUses = 0;
    if (!this.#wholeSections.admit(this, this.#wantedSince)) return undefined;
    const whole = new Uint32Array(this.length);
    this.copy(0, this.length, whole);
    return (this.#whole = whole);
  }

  #slotOf(cell: number): number {
    const slot = this.#slots[cell >>> PAGE_SHIFT] as number;
    return slot > 0 ? slot : this.#segment.fetch(cell >>> PAGE_SHIFT);
  }
}
