import { basename } from 'node:path';
import { LedgerError, LIMITS } from '@permledger/domain';
import { CsvError, type Options, parse } from 'csv-parse/sync';
import { withoutCodeFence } from '../../../files/fence.ts';
import { fileError } from '../../../files/file-error.ts';
import { LINES_SEARCHED, type Sheet, type TableStart, withoutEmptyEnd } from './sheet.ts';

const SEPARATORS = [',', ';', '\t', '|'];
/** A file is parsed in pieces of about this many characters, so that its rows are never all in memory. */
const PIECE_LENGTH = 64 * 1024;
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

function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count += 1;
  return count;
}

/** The text from `start`, in pieces of whole rows. Quotation marks come in pairs, so a row ends where their count is even. */
function* piecesOf(text: string, start: number): Generator<string> {
  for (let from = start; from < text.length;) {
    let end = text.indexOf('\n', from + PIECE_LENGTH) + 1 || text.length;
    let marks = countOf('"', text.slice(from, end));
    // Past the length of a row, the mark is left open, and the parser will say so.
    for (const limit = end + LIMITS.csvRowBytes; marks % 2 === 1 && end < Math.min(limit + 1, text.length);) {
      const next = text.indexOf('\n', end) + 1 || text.length;
      marks += countOf('"', text.slice(end, next));
      end = next;
    }
    yield text.slice(from, end);
    from = end;
  }
}

/** `line` is that of the piece's first row. */
function rowsOfPiece(file: string, piece: string, separator: string, line: number): string[][] {
  // Most exports quote nothing, and then a row is a line.
  if (!piece.includes('"'))
    return piece
      .replace(/\n$/, '')
      .split('\n')
      .map((row) => row.split(separator).map((cell) => cell.trim()));
  try {
    return parse(piece, dialect(separator));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const before = Number(error.records) > 0 ? parse(piece, { ...dialect(separator), to: Number(error.records) }) : [];
    const cause =
      error.code === 'CSV_MAX_RECORD_SIZE'
        ? `${TOO_LONG} Is a quotation mark left open?`
        : 'a quotation mark is out of place or left open. Put the cell in quotes, and double those inside it.';
    throw fileError(
      file,
      before.reduce((at, cells) => at + 1 + lineBreaksIn(cells), line),
      cause,
    );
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
  for (const piece of piecesOf(text, offset)) {
    for (const cells of rowsOfPiece(file, piece, separator, line)) {
      take(cells, line);
      line += 1 + lineBreaksIn(cells);
      // A spreadsheet may pad its rows up to its own limit of about a million with empty ones.
      if (++seen > 3 * LIMITS.importRows)
        throw new LedgerError('TOO_LARGE', `${file} has more than ${LIMITS.importRows} rows.`, { file });
    }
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
