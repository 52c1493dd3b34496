import { formatInstant, type Instant, LedgerError, LIMITS, quoted } from '@permledger/domain';
import { decodeRoughly } from '../../files/decode.ts';
import { readBounded, readStart } from '../../files/disk.ts';
import { fileError } from '../../files/file-error.ts';
import { BadCell } from '../exports/bad-cell.ts';
import { Cells, type Header } from '../exports/cells.ts';
import type { DateOptions } from '../exports/dates.ts';
import { type FlatRow, RecordFlattener, type SalesforceRecord } from '../exports/flat-record.ts';
import { readAnyRows } from '../exports/table-file.ts';
import { isTrailHeader, sentenceColumn, TIME_COLUMNS } from './header.ts';
import { TrailTimes } from './times.ts';
import type { Trail, TrailRow } from './trail.ts';

export interface TrailOptions extends DateOptions {
  readonly encoding?: string | undefined;
}

const USER_COLUMNS = ['createdbyusername', 'user', 'username', 'createdbyname', 'createdby', 'createdbyid'];
/** Enough for a report's title and a header, or for the first record of a query's JSON, in UTF-16. */
const GLANCE_BYTES = 16 * 1024;

/** A row whose time is still text, since the whole column decides how that is read. */
type Unread = Omit<TrailRow, 'time'> & { readonly time: string };

/** Turns the rows of one file or query into rows of the trail, and refuses them together if any cannot be read. */
class RowReader {
  readonly #name: string;
  readonly #rows: Unread[] = [];
  readonly #faults = new Map<string, { place: string; cause: string; count: number }>();

  constructor(name: string) {
    this.#name = name;
  }

  add({ header, cells }: FlatRow, line: number): void {
    const place = `${this.#name}:${line}`;
    this.#orFault(place, () => {
      const row = new Cells(header, cells);
      this.#rows.push({
        id: row.name('id') ?? undefined,
        time: row.name(...TIME_COLUMNS) ?? '',
        user: row.name(...USER_COLUMNS) ?? undefined,
        delegate: row.name('delegateuser') ?? undefined,
        text: row.text(sentenceColumn(header), LIMITS.csvRowBytes) ?? '',
        place,
      });
    });
  }

  /** Oldest first. Rows of one second keep their order, which is reversed in a file that runs from the newest. */
  finish(options: DateOptions, now: Instant, isNewestFirst: boolean): TrailRow[] {
    const times = new TrailTimes(
      this.#rows.map(({ time }) => time),
      options,
      now,
    );
    const rows: TrailRow[] = [];
    for (const row of this.#rows) {
      this.#orFault(row.place, () => {
        const time = times.read(row.time);
        if (time > now + LIMITS.sourceClockSkewMs) {
          throw new BadCell(
            `${quoted(row.time)} is ${formatInstant(time)}, which lies ahead. Check --date-order and --time-zone`,
          );
        }
        rows.push({ ...row, time });
      });
    }
    if (this.#faults.size > 0) throw this.#refusal();
    const span = (rows.at(-1)?.time ?? 0) - (rows[0]?.time ?? 0);
    if (span < 0 || (span === 0 && isNewestFirst)) rows.reverse();
    return rows.sort((a, b) => a.time - b.time);
  }

  #orFault(place: string, read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof BadCell)) throw error;
      const kind = error.cause.replace(/".*"|\d+/g, '');
      const fault = this.#faults.get(kind) ?? { place, cause: error.cause, count: 0 };
      this.#faults.set(kind, { ...fault, count: fault.count + 1 });
    }
  }

  #refusal(): LedgerError {
    const lines = Array.from(this.#faults.values(), ({ place, cause, count }) => {
      return `${place}: ${cause}${count > 1 ? ` (and ${count - 1} more like it)` : ''}`;
    });
    return new LedgerError('BAD_ROWS', `The audit trail cannot be read:\n${lines.join('\n')}`, { file: this.#name });
  }
}

/** The rows of the trail in SetupAuditTrail records, as Salesforce's API returns them, oldest first. */
export function trailRowsOfRecords(records: Iterable<SalesforceRecord>, name = 'SetupAuditTrail'): TrailRow[] {
  const [reader, flattener] = [new RowReader(name), new RecordFlattener()];
  let count = 0;
  for (const record of records) reader.add(flattener.flatten(record), ++count);
  return reader.finish({}, Infinity, false);
}

/** False for nearly every file that is no trail, at the cost of reading its first lines. */
function mayBeTrail(file: string): boolean {
  const start = readStart(file, GLANCE_BYTES);
  if (start.toString('latin1', 0, 2) === 'PK') return true;
  const text = decodeRoughly(start);
  return (
    /date/i.test(text) && (/\bdisplay\b/i.test(text) || (/\baction\b/i.test(text) && /section|delegate/i.test(text)))
  );
}

/**
 * Reads a download of the Setup Audit Trail, or a saved query of it. Undefined if the file is neither. A file does not
 * say which time it covers, so that is from its first row to its last.
 */
export function readTrailFile(file: string, options: TrailOptions, now: Instant): Trail | undefined {
  if (!mayBeTrail(file)) return undefined;
  const reader = new RowReader(file);
  let isDownload = false;
  const isHeader = (header: Header): boolean => {
    isDownload = !header.has('display');
    return isTrailHeader(header);
  };
  const bytes = readBounded(file, LIMITS.csvBytes);
  if (!readAnyRows(file, bytes, options.encoding, isHeader, (row, line) => reader.add(row, line))) return undefined;

  const rows = reader.finish(options, now, isDownload);
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last)
    throw fileError(file, undefined, 'this audit trail has no rows. Download it again, or leave it out.');
  if (rows.every(({ text }) => !text.includes(' '))) {
    throw fileError(file, undefined, 'this audit trail has no sentences. Query it again with the Display column.');
  }
  return { from: first.time, to: last.time, rows };
}
