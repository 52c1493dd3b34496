import { closeSync, openSync, readSync } from 'node:fs';
import type { Position } from '@permledger/domain';

// SQLite will not open a file that was cut short, and the pages that lead to the sound rows may be among those lost.
// So this reads the rows from the pages themselves, as https://sqlite.org/fileformat2.html lays them out.

const TABLE_LEAF = 0x0d;
const INTEGER_BYTES = [0, 1, 2, 3, 4, 6];
const LINES_PER_PAGE = 256;

type Value = number | string | null;

interface Cell {
  readonly page: number;
  readonly offset: number;
}

/**
 * The org's lines from position `after + 1` up to the first that the file lacks. They are unverified, and leave out
 * whatever is only in the `-wal` file.
 */
export function* salvageLines(path: string, org: string, after: Position): Generator<string[]> {
  const descriptor = openSync(path, 'r');
  try {
    const file = new DatabaseFile(descriptor);
    const cells = findEvents(file, org);
    for (let position = after + 1; cells.has(position);) {
      const lines: string[] = [];
      for (let cell; lines.length < LINES_PER_PAGE && (cell = cells.get(position)); position++) {
        lines.push(String(file.rowAt(cell)?.values[2]));
      }
      yield lines;
    }
  } finally {
    closeSync(descriptor);
  }
}

/** A row of `streams` is (null, org, restoring), and a row of `events` is (stream, position, line). */
function findEvents(file: DatabaseFile, org: string): Map<Position, Cell> {
  const streams = new Map<number, Map<Position, Cell>>();
  let wanted = 0;
  for (const cell of file.cells()) {
    const row = file.rowAt(cell);
    if (row?.values.length !== 3) continue;
    const [first, second] = row.values;
    if (first === null && second === org) wanted = row.id;
    if (typeof first !== 'number' || typeof second !== 'number') continue;
    streams.set(first, (streams.get(first) ?? new Map<Position, Cell>()).set(second, cell));
  }
  return streams.get(wanted) ?? new Map();
}

class DatabaseFile {
  readonly #descriptor: number;
  readonly #pageSize: number;
  /** The bytes of a page that hold content. */
  readonly #usable: number;

  constructor(descriptor: number) {
    this.#descriptor = descriptor;
    const header = Buffer.alloc(100);
    readSync(descriptor, header, 0, header.length, 0);
    const isDatabase = header.toString('latin1', 0, 15) === 'SQLite format 3';
    this.#pageSize = isDatabase ? header.readUInt16BE(16) : 0;
    this.#usable = this.#pageSize - header.readUInt8(20);
  }

  /** Page 1 holds only the schema. */
  *cells(): Generator<Cell> {
    for (let page = 2, bytes; (bytes = this.#page(page)).length > 8; page++) {
      if (bytes[0] !== TABLE_LEAF) continue;
      const end = Math.min(8 + 2 * bytes.readUInt16BE(3), bytes.length - 1);
      for (let pointer = 8; pointer < end; pointer += 2) yield { page, offset: bytes.readUInt16BE(pointer) };
    }
  }

  /** Undefined if part of the row is lost. */
  rowAt({ page, offset }: Cell): { id: number; values: Value[] } | undefined {
    try {
      const cell = new Reader(this.#page(page).subarray(offset));
      const [size, id] = [cell.varint(), cell.varint()];
      return { id, values: valuesOf(this.#payload(cell, size)) };
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }

  /** What does not fit in the cell goes on in a chain of overflow pages. */
  #payload(cell: Reader, size: number): Buffer {
    const most = this.#usable - 35;
    if (size <= most) return cell.bytes(size);
    const least = Math.floor(((this.#usable - 12) * 32) / 255) - 23;
    const fitted = least + ((size - least) % (this.#usable - 4));
    const local = fitted <= most ? fitted : least;
    const parts = [cell.bytes(local)];
    const visited = new Set<number>();
    for (let missing = size - local, next = cell.bytes(4).readUInt32BE(); missing > 0; missing -= this.#usable - 4) {
      if (next < 2 || visited.has(next)) throw new RangeError('The chain of overflow pages is broken.');
      visited.add(next);
      const overflow = new Reader(this.#page(next));
      next = overflow.bytes(4).readUInt32BE();
      parts.push(overflow.bytes(Math.min(missing, this.#usable - 4)));
    }
    return Buffer.concat(parts);
  }

  #page(number: number): Buffer {
    const bytes = Buffer.allocUnsafe(this.#pageSize);
    return bytes.subarray(0, readSync(this.#descriptor, bytes, 0, bytes.length, (number - 1) * bytes.length));
  }
}

/** A record is a header with the type of each value, and then the values. The log's tables hold only these types. */
function valuesOf(payload: Buffer): Value[] {
  const record = new Reader(payload);
  const headerEnd = record.varint();
  const types: number[] = [];
  while (record.offset < headerEnd) types.push(record.varint());
  return types.map((type) => {
    if (type === 0) return null;
    if (type === 8 || type === 9) return type - 8;
    if (type >= 13 && type % 2 === 1) return record.bytes((type - 13) / 2).toString();
    const length = INTEGER_BYTES[type];
    if (length === undefined) throw new RangeError('The row belongs to no table of the log.');
    return record.bytes(length).readIntBE(0, length);
  });
}

/** Throws a RangeError at the end of its bytes. */
class Reader {
  offset: number = 0;
  readonly #bytes: Buffer;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  varint(): number {
    for (let value = 0; ;) {
      const byte = this.#bytes.readUInt8(this.offset++);
      value = value * 128 + (byte & 0x7f);
      if (byte < 0x80) return value;
    }
  }

  bytes(length: number): Buffer {
    if (this.offset + length > this.#bytes.length) throw new RangeError('The row is cut short.');
    return this.#bytes.subarray(this.offset, (this.offset += length));
  }
}
