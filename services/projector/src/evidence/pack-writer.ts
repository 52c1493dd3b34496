import { createHash } from 'node:crypto';
import { type Cell, cellsOf, type Columns, inertCsv, toCsv } from '@permledger/client';
import type { Manifest } from '@permledger/event-log';
import { letRequestsThrough } from '@permledger/scheduler';

/** Where a pack goes. Both methods throw once it is no longer wanted. */
export interface Outlet {
  progress(doing: string): void;
  send(name: string, text: string): Promise<void>;
}

/** A CSV file of the pack, with as many of its rows as the report shows. */
export interface Table {
  readonly file: string;
  readonly headings: readonly string[];
  readonly rows: number;
  readonly first: readonly (readonly Cell[])[];
}

type Many<Item> = Iterable<Item> | AsyncIterable<Item>;

const ROWS_IN_REPORT = 500;
const PART_LENGTH = 64 * 1024;
/** Without it, Excel reads UTF-8 as the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';

/** Sends files in parts, and keeps what the manifest says of each. */
export class PackWriter {
  readonly files: Manifest['files'] = [];
  readonly #outlet: Outlet;

  constructor(outlet: Outlet) {
    this.#outlet = outlet;
  }

  async file(name: string, pieces: Many<string>): Promise<void> {
    this.files.push({ name, sha256: await this.#send(name, pieces) });
  }

  async table<Row>(file: string, columns: Columns<Row>, rows: Many<Row>): Promise<Table> {
    const headings = Object.keys(columns);
    const first: Cell[][] = [];
    let count = 0;
    async function* lines(): AsyncGenerator<string> {
      yield BYTE_ORDER_MARK + toCsv([headings]);
      for await (const row of rows) {
        const cells = cellsOf(row, columns);
        if (count++ < ROWS_IN_REPORT) first.push(cells);
        yield inertCsv(toCsv([cells]));
      }
    }
    const sha256 = await this.#send(file, lines());
    this.files.push({ name: file, sha256, rows: count });
    return { file, headings, rows: count, first };
  }

  async #send(name: string, pieces: Many<string>): Promise<string> {
    const digest = createHash('sha256');
    let part = '';
    const flush = async (): Promise<void> => {
      this.#outlet.progress(`Writing ${name}`);
      digest.update(part);
      await this.#outlet.send(name, part);
      part = '';
      await letRequestsThrough();
    };
    for await (const piece of pieces) {
      part += piece;
      if (part.length >= PART_LENGTH) await flush();
    }
    await flush();
    return digest.digest('hex');
  }
}
