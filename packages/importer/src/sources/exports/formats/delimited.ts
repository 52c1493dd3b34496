import { basename } from 'node:path';
import { LedgerError, LIMITS } from '@permledger/domain';
import { CsvError, type Options, parse } from 'csv-parse/sync';
import { withoutCodeFence } from '../../../files/fence.ts';
import { fileError } from '../../../files/file-error.ts';
import { LINES_SEARCHED, type Sheet, type TableStart, withoutEmptyEnd } from './sheet.ts';

const SEPARATORS = [',', ';', '\t', '|'];
const TOO_LONG = `a row may have ${LIMITS.csvRowBytes} bytes at most.`;

/** Enough for the header of a PermissionSet export with every user permission, in UTF-16. */
export const GLANCE_BYTES: number = 256 * 1024;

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

function cellsOf(line: string, separator: string): string[] {
  try {
    return parse(line, dialect(separator))[0] ?? [];
  } catch {
    return [];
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

function readRows(
  file: string,
  text: string,
  separator: string,
  headerLine: number,
  take: Parameters<TableStart['read']>[0],
): void {
  let offset = 0;
  for (let skipped = 0; skipped < headerLine; skipped++) offset = text.indexOf('\n', offset) + 1 || text.length;
  let line = headerLine + 1;
  let seen = 0;
  refuseLongLine(file, text);

  function onRecord(cells: string[]): undefined {
    take(cells, line);
    line += 1 + lineBreaksIn(cells);
    // A spreadsheet may pad its rows up to its own limit of about a million with empty ones.
    if (++seen <= 3 * LIMITS.importRows) return;
    throw new LedgerError('TOO_LARGE', `${file} has more than ${LIMITS.importRows} rows.`, { file });
  }

  try {
    parse(text.slice(offset), { ...dialect(separator), on_record: onRecord });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_MAX_RECORD_SIZE'
        ? `${TOO_LONG} Is a quotation mark left open?`
        : 'a quotation mark is out of place or left open. Put the cell in quotes, and double those inside it.';
    throw fileError(file, line, cause);
  }
}

/** A text whose cells are separated by commas, semicolons, tabs or bars. */
export function delimitedSheet(file: string, content: string): Sheet {
  const text = withoutCodeFence(content).replace(/\r\n?/g, '\n');
  const lines = text.slice(0, GLANCE_BYTES).split('\n', 100);

  function startAt(index: number, separator: string): TableStart {
    return {
      headings: withoutEmptyEnd(cellsOf(lines[index] ?? '', separator)),
      line: index + 1,
      separator,
      firstRows: () =>
        lines
          .slice(index + 1)
          .filter((line) => /\w/.test(line))
          .slice(0, 5)
          .map((line) => cellsOf(line, separator)),
      read: (take) => readRows(file, text, separator, index + 1, take),
    };
  }

  return {
    file,
    title: basename(file),
    firstLine: lines.find((line) => line.trim() !== '')?.trim() ?? '',
    *starts() {
      for (let index = 0; index < Math.min(lines.length, LINES_SEARCHED); index++) {
        yield* SEPARATORS.map((separator) => startAt(index, separator)).sort(
          (a, b) => b.headings.length - a.headings.length,
        );
      }
    },
  };
}
