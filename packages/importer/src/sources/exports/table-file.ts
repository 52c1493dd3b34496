import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { LIMITS, quoted } from '@permledger/domain';
import type { ExportTable, TableObject } from '../../batch/tables.ts';
import type { Warnings } from '../../batch/warnings.ts';
import { decodeRoughly, decodeText } from '../../files/decode.ts';
import { readBounded, readStart } from '../../files/disk.ts';
import { fileError } from '../../files/file-error.ts';
import { Header } from './cells.ts';
import { type FlatRow, isRecord, RecordFlattener } from './flat-record.ts';
import { delimitedSheet, GLANCE_BYTES } from './formats/delimited.ts';
import { FooterFilter } from './formats/footer.ts';
import { isJson, recordsOfJson } from './formats/query-result.ts';
import type { Sheet, TableStart } from './formats/sheet.ts';
import { isArchive, sheetsOfWorkbook } from './formats/workbook.ts';
import { isTableObject } from './objects/index.ts';
import { objectOfTitle, recognise } from './recognise.ts';
import { TableBuilder, type TableOptions } from './table-builder.ts';

/** Excel saves "Unicode Text" and "Tab delimited" under this ending, which most other text has too. */
const PLAIN_TEXT = /\.txt$/i;
const JSON_FILE = /\.json$/i;
const WORKBOOK = /\.xls[xm]$/i;
const OTHER_WORKBOOK = /\.(xlsb?|ods|numbers)$/i;
const SAVE_AS = 'save it as .xlsx or CSV';

interface Reading {
  readonly options: TableOptions;
  readonly warnings: Warnings;
  /** The user named the file, so it must be understood. One that merely lay in a folder may be skipped. */
  readonly named: boolean;
  readonly sha256: string;
}

/** Whether a file in a folder may be an export. Names that start with `.` or `~$` are those of lock and side files. */
export function isTableFile(name: string): boolean {
  return (
    !/^(\.|~\$)/.test(name) &&
    [/\.[ct]sv$/i, PLAIN_TEXT, JSON_FILE, WORKBOOK, OTHER_WORKBOOK].some((ending) => ending.test(name))
  );
}

function findTable(sheet: Sheet, named: boolean): { start: TableStart; object: TableObject } | undefined {
  for (const start of sheet.starts()) {
    const object = recognise(new Header(start.headings), {
      title: sheet.title,
      firstRows: () => start.firstRows(),
      named,
    });
    if (object !== undefined) return { start, object };
  }
  return undefined;
}

/** The Setup Audit Trail tells of changes, which need their dates, and not of what is there. */
const TRAIL_HEADER = /action.*(section|display)|(section|display).*action/i;
const FOR_BACKFILL = 'a Setup Audit Trail, which `permledger backfill` reads';

function unrecognised(file: string, firstLine: string): Error {
  if (TRAIL_HEADER.test(firstLine)) return fileError(file, undefined, `this is ${FOR_BACKFILL}.`);
  if (firstLine === '') return fileError(file, undefined, 'the file is empty. Export it again.');
  return fileError(
    file,
    undefined,
    'it is not named like a metadata file, and has no header of a User, PermissionSet, PermissionSetAssignment ' +
      `or other export that is known. It starts ${quoted(firstLine)}. docs/exports.md lists the columns that each needs.`,
  );
}

function readBelow(start: TableStart, header: Header, take: (row: FlatRow, line: number) => void): void {
  const rows = new FooterFilter(header.headings.length, (cells, line) => take({ header, cells }, line));
  start.read((cells, line) => rows.add(cells, line));
  rows.end();
}

function readSheet(sheet: Sheet, { options, warnings, named, sha256 }: Reading): ExportTable[] | undefined {
  const found = findTable(sheet, named);
  if (!found) return undefined;
  const header = new Header(found.start.headings);
  const builder = new TableBuilder(sheet.file, found.object, options, warnings);
  builder.open(header, found.start.line);
  readBelow(found.start, header, (row, line) => builder.add(row, line));
  return builder.finish(sha256);
}

function readWorkbook(file: string, bytes: Buffer, reading: Reading): ExportTable[] {
  const sheets = sheetsOfWorkbook(file, bytes).filter((sheet) => sheet.firstLine !== '');
  const read = sheets.map((sheet) => readSheet(sheet, reading));
  if (reading.named && read.every((tables) => tables === undefined))
    throw unrecognised(file, sheets[0]?.firstLine ?? '');
  for (const [index, sheet] of sheets.entries()) if (!read[index]) reading.warnings.add('skippedFile', sheet.file);
  return read.flatMap((tables) => tables ?? []);
}

function readJson(file: string, text: string, { options, warnings, named, sha256 }: Reading): ExportTable[] {
  const records = recordsOfJson(file, text);
  const flattener = new RecordFlattener();
  const [first] = records;
  const title = basename(file);
  const row = first && flattener.flatten(first);
  const declared = isRecord(first?.attributes) ? first.attributes.type : undefined;
  const object =
    declared ?? (row ? recognise(row.header, { title, firstRows: () => [row.cells], named }) : objectOfTitle(title));
  if (!isTableObject(object)) {
    const empty = 'it has no records, so only its name can tell the object. Name it after that, as in UserLogin.json';
    if (named) throw row ? unrecognised(file, row.header.headings.join(',')) : fileError(file, undefined, `${empty}.`);
    warnings.add('skippedFile', row ? file : `${file} (${empty})`);
    return [];
  }
  const builder = new TableBuilder(file, object, options, warnings);
  for (const [index, record] of records.entries()) builder.add(flattener.flatten(record), index + 1);
  return builder.finish(sha256);
}

/** Reads an export. Rows that cannot be read become the `faults` of their table, so that all are listed at once. */
export function readTables(
  file: string,
  bytes: Buffer,
  options: TableOptions,
  warnings: Warnings,
  named = true,
): ExportTable[] {
  const reading = { options, warnings, named, sha256: createHash('sha256').update(bytes).digest('hex') };
  if (isArchive(bytes)) return readWorkbook(file, bytes, reading);
  if (bytes.toString('hex', 0, 4) === 'd0cf11e0') {
    throw fileError(file, undefined, `this workbook is in Excel's old format, or has a password: ${SAVE_AS}.`);
  }
  const text = decodeText(file, bytes, options.encoding);
  if (JSON_FILE.test(file) || isJson(text.slice(0, 4096))) return readJson(file, text, reading);
  const sheet = delimitedSheet(file, text);
  const tables = readSheet(sheet, reading);
  if (!tables) throw unrecognised(file, sheet.firstLine);
  return tables;
}

/** The start of the REST API's answer, or of the Salesforce CLI's, whose keys a tool such as jq may have sorted. */
const QUERY_RESULT =
  /^\s*\{\s*(("(status"\s*:\s*0|warnings"\s*:\s*\[[^\]]*\])\s*,\s*)*"result"\s*:\s*\{\s*)?"(totalSize|done|records)"/m;

/** A project has much JSON, with sample users in its tests. Only the result of a query, or its failure, is an export. */
function glanceAtJson(file: string, top: string, warnings: Warnings): boolean {
  if (QUERY_RESULT.test(top)) return !top.includes('"referenceId"');
  if (objectOfTitle(basename(file)) === undefined) return false;
  if (/"(errorCode|exitCode)"/.test(top) || top.trim() === '') return true;
  warnings.add('skippedFile', `${file} (no output of \`sf data query --json\`: name the file itself to import it)`);
  return false;
}

/** Looks at the start of a file that lay in a folder, and warns if it skips one that might have been meant. */
export function holdsExport(file: string, warnings: Warnings): boolean {
  if (OTHER_WORKBOOK.test(file)) {
    warnings.add('skippedFile', `${file} (a workbook: ${SAVE_AS})`);
    return false;
  }
  // A dangling link to a README must not stop an import, as one to a CSV file does.
  if ((PLAIN_TEXT.test(file) || JSON_FILE.test(file)) && !existsSync(file)) return false;
  const bytes = readStart(file, GLANCE_BYTES);
  if (WORKBOOK.test(file) && isArchive(bytes)) return true;
  const top = decodeRoughly(bytes);
  if (JSON_FILE.test(file)) return glanceAtJson(file, top, warnings);
  const sheet = delimitedSheet(file, top);
  const { start } = findTable(sheet, false) ?? {};
  if (PLAIN_TEXT.test(file)) return start?.separator === '\t';
  if (start) return true;
  if (WORKBOOK.test(file)) warnings.add('skippedFile', `${file} (a workbook that cannot be read: ${SAVE_AS})`);
  else warnings.add('skippedFile', TRAIL_HEADER.test(sheet.firstLine) ? `${file} (${FOR_BACKFILL})` : file);
  return false;
}

/** A project's folders hold other data too, of any size and encoding; unless the user `named` it, that is skipped. */
export function readTableFile(file: string, named: boolean, options: TableOptions, warnings: Warnings): ExportTable[] {
  if (!named && !holdsExport(file, warnings)) return [];
  return readTables(file, readBounded(file, LIMITS.csvBytes), options, warnings, named);
}

/**
 * Hands over the rows of a CSV, JSON or .xlsx file that holds something else than a table of a batch, from below the
 * first header that `isHeader` accepts. Answers whether there was one.
 */
export function readAnyRows(
  file: string,
  bytes: Buffer,
  encoding: string | undefined,
  isHeader: (header: Header) => boolean,
  take: (row: FlatRow, line: number) => void,
): boolean {
  const text = isArchive(bytes) ? undefined : decodeText(file, bytes, encoding);
  if (text !== undefined && isJson(text.slice(0, 4096))) {
    const flattener = new RecordFlattener();
    for (const [index, record] of recordsOfJson(file, text).entries()) {
      const row = flattener.flatten(record);
      if (index === 0 && !isHeader(row.header)) return false;
      take(row, index + 1);
    }
    return true;
  }
  for (const sheet of text === undefined ? sheetsOfWorkbook(file, bytes) : [delimitedSheet(file, text)]) {
    for (const start of sheet.starts()) {
      const header = new Header(start.headings);
      if (!isHeader(header)) continue;
      readBelow(start, header, take);
      return true;
    }
  }
  return false;
}
