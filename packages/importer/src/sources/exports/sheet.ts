import { LedgerError, LIMITS } from '@permledger/domain';
import { CsvError, parse, type Options } from 'csv-parse/sync';
import { withoutCodeFence } from '../../files/fence.ts';
import { fileError } from '../../files/file-error.ts';

const SEPARATORS = [',', ';', '\t', '|'];
/** Reports put a title and export details above the table. */
const LINES_SEARCHED = 30;
const TOO_LONG = `a row may have ${LIMITS.csvRowBytes} bytes at most.`;

/** Where a table starts in a file, and how it is written. */
export interface Start {
  readonly headings: readonly string[];
  readonly separator: string;
  /** The header's line, from 1. */
  readonly line: number;
}

export interface SheetRow {
  readonly line: number;
  readonly cells: readonly string[];
}

export function toLines(text: string): string {
  return withoutCodeFence(text).replace(/\r\n?/g, '\n');
}

function dialect(separator: string): Options {
  return {
    delimiter: separator,
    record_delimiter: '\n',
    ltrim: true,
    rtrim: true,
    relax_column_count: true,
    max_record_size: LIMITS.csvRowBytes,
  };
}

export function cellsOf(line: string, separator: string): string[] {
  try {
    return parse(line, dialect(separator))[0] ?? [];
  } catch {
    return [];
  }
}

/** Every way to read one of the first lines as a header: from the top, and the split into most columns first. */
export function* possibleStarts(text: string): Generator<Start> {
  for (const [index, line] of text.split('\n', LINES_SEARCHED).entries()) {
    yield* SEPARATORS.map((separator) => {
      const cells = cellsOf(line, separator);
      return { headings: cells.slice(0, cells.findLastIndex(Boolean) + 1), separator, line: index + 1 };
    }).sort((a, b) => b.headings.length - a.headings.length);
  }
}

function lineBreaksIn(cells: readonly string[]): number {
  let breaks = 0;
  for (const cell of cells) if (cell.includes('\n')) breaks += cell.split('\n').length - 1;
  return breaks;
}

/** The parser's own limit counts the text in a row's cells, so it misses a row of millions of empty ones. */
function refuseLongLine(file: string, text: string): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    if (end - start > LIMITS.csvRowBytes) throw fileError(file, line, TOO_LONG);
    start = end;
  }
}

/** The rows below the header that hold anything, each with the line on which it starts. */
export function readRows(file: string, text: string, start: Start): SheetRow[] {
  let offset = 0;
  for (let skipped = 0; skipped < start.line; skipped++) offset = text.indexOf('\n', offset) + 1 || text.length;
  const rows: SheetRow[] = [];
  let line = start.line + 1;
  let seen = 0;
  refuseLongLine(file, text);

  function take(cells: string[]): undefined {
    if (cells.some(Boolean)) rows.push({ line, cells });
    line += 1 + lineBreaksIn(cells);
    // A spreadsheet may pad its rows up to its own limit of about a million with empty ones.
    if (rows.length <= LIMITS.importRows && ++seen <= 3 * LIMITS.importRows) return;
    throw new LedgerError('TOO_LARGE', `${file} has more than ${LIMITS.importRows} rows.`, { file });
  }

  try {
    parse(text.slice(offset), { ...dialect(start.separator), on_record: take });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_MAX_RECORD_SIZE'
        ? `${TOO_LONG} Is a quotation mark left open?`
        : 'a quotation mark is out of place or left open. Put the cell in quotes, and double those inside it.';
    throw fileError(file, line, cause);
  }
  return rows;
}
