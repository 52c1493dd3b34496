import { crc32 } from 'node:zlib';
import type { Sections } from '@permledger/domain/storage';
import type { Steps } from '@permledger/scheduler';
import { indexFormat } from './format.ts';

// A file of the index is a run of 32-bit cells: the length of its header, the header as JSON, and then its sections.
// The cells are cut into pages, and each page is followed by a checksum of itself, its number and the file's name.

export const PAGE_SHIFT = 8;
export const PAGE_CELLS: number = 1 << PAGE_SHIFT;
export const STORED_PAGE_CELLS: number = PAGE_CELLS + 1;
export const STORED_PAGE_BYTES: number = STORED_PAGE_CELLS * 4;

export interface Header<Data = unknown> {
  /** In cells, counted from the end of the header. */
  readonly sections: Readonly<Record<string, readonly [start: number, length: number]>>;
  readonly data: Data;
}

/** A file is not as it was written. */
export class DamagedFile extends Error {}

/** It covers the format too, so that a file of another release is not believed, whatever folder it is put in. */
export function seedOf(name: string): number {
  return crc32(`${indexFormat()}/${name}`);
}

/** Whether the stored page that starts at that cell is the page of this number, in the file of this seed. */
export function isSound(stored: Uint32Array, start: number, page: number, seed: number): boolean {
  return stored[start + PAGE_CELLS] === checksumOf(stored, start, page, seed);
}

function checksumOf(stored: Uint32Array, start: number, page: number, seed: number): number {
  return crc32(new Uint8Array(stored.buffer, stored.byteOffset + start * 4, PAGE_CELLS * 4), (seed + page) >>> 0);
}

export function headerCells(headerBytes: number): number {
  return 1 + Math.ceil(headerBytes / 4);
}

export function parseHeader<Data>(cells: Uint32Array): Header<Data> {
  return JSON.parse(Buffer.from(cells.buffer, cells.byteOffset + 4, cells[0]).toString()) as Header<Data>;
}

export function* encodeFile(name: string, data: unknown, sections: Sections): Steps<Uint8Array> {
  const places: Record<string, [number, number]> = {};
  let length = 0;
  for (const [section, cells] of Object.entries(sections)) {
    places[section] = [length, cells.length];
    length += cells.length;
  }
  const text = JSON.stringify({ sections: places, data } satisfies Header);
  const bytes = Buffer.byteLength(text);
  const header = new Uint32Array(headerCells(bytes));
  header[0] = bytes;
  Buffer.from(header.buffer, 4).write(text);
  yield;

  const pages = Math.ceil((header.length + length) / PAGE_CELLS);
  const stored = new Uint32Array(pages * STORED_PAGE_CELLS);
  let written = 0;
  for (const cells of [header, ...Object.values(sections)]) {
    for (let from = 0; from < cells.length;) {
      const part = cells.subarray(from, from + PAGE_CELLS - (written % PAGE_CELLS));
      stored.set(part, written + (written >>> PAGE_SHIFT));
      from += part.length;
      written += part.length;
    }
    yield;
  }
  const seed = seedOf(name);
  for (let page = 0; page < pages; page++) {
    stored[page * STORED_PAGE_CELLS + PAGE_CELLS] = checksumOf(stored, page * STORED_PAGE_CELLS, page, seed);
    if (page % 256 === 0) yield;
  }
  return new Uint8Array(stored.buffer);
}

/** Checks every page. It moves the pages together, and so spoils `bytes`. */
export function decodeFile<Data>(name: string, bytes: Uint8Array): { data: Data; sections: Sections } {
  if (bytes.length === 0 || bytes.length % STORED_PAGE_BYTES !== 0) throw new DamagedFile(`${name} is cut short`);
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  const stored = new Uint32Array(aligned.buffer, aligned.byteOffset, bytes.length / 4);
  const seed = seedOf(name);
  let length = 0;
  for (let page = 0, start = 0; start < stored.length; page++, start += STORED_PAGE_CELLS, length += PAGE_CELLS) {
    if (!isSound(stored, start, page, seed))
      throw new DamagedFile(`page ${page} of ${name} does not match its checksum`);
    stored.copyWithin(length, start, start + PAGE_CELLS);
  }

  const first = headerCells(stored[0] as number);
  if (first > length) throw new DamagedFile(`${name} is cut short`);
  const header = parseHeader<Data>(stored);
  const sections: Sections = {};
  for (const [section, [start, cells]] of Object.entries(header.sections)) {
    if (first + start + cells > length) throw new DamagedFile(`${name} is cut short`);
    sections[section] = stored.subarray(first + start, first + start + cells);
  }
  return { data: header.data, sections };
}
