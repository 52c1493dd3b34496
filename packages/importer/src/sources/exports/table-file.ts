import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { LIMITS, quoted } from '@permledger/domain';
import type { ImportedTable, RowFault } from '../../batch/tables.ts';
import type { Warnings } from '../../batch/warnings.ts';
import { decodeRoughly, decodeText } from '../../files/decode.ts';
import { readBounded, readStart } from '../../files/disk.ts';
import { fileError } from '../../files/file-error.ts';
import { BadCell } from './bad-cell.ts';
import { Cells, Header } from './cells.ts';
import { DateColumn, type DateOptions } from './dates.ts';
import { recognise, type TableObject } from './recognise.ts';
import { assignmentRow, EXPIRY_COLUMNS, permissionRow, setRow, userPermissionColumns, userRow } from './rows.ts';
import { cellsOf, possibleStarts, readRows, type Start, toLines } from './sheet.ts';

export interface TableOptions extends DateOptions {
  readonly encoding?: string | undefined;
  /** The set that object and field rows belong to, when their file names no parent. */
  readonly set?: string | undefined;
}

/** Enough for the header of a PermissionSet export with every user permission, in UTF-16. */
const GLANCE_BYTES = 256 * 1024;
const PARENT_COLUMNS = ['parent', 'parentid', 'parentname', 'parentlabel', 'parentprofilename', 'parentprofileid'];

/** Excel saves "Unicode Text" and "Tab delimited" under this ending, which most other text has too. */
const PLAIN_TEXT = /\.txt$/i;
const WORKBOOK = /\.(xls[xmb]?|ods|numbers)$/i;

/** Whether a file in a folder may be an export. Names that start with `.` or `~$` are those of lock and side files. */
export function isTableFile(name: string): boolean {
  return !/^(\.|~\$)/.test(name) && (/\.[ct]sv$/i.test(name) || PLAIN_TEXT.test(name) || WORKBOOK.test(name));
}

function findTable(file: string, text: string, named: boolean): { start: Start; object: TableObject } | undefined {
  const top = text.slice(0, GLANCE_BYTES);
  const lines = top.split('\n', 100);
  for (const start of possibleStarts(top)) {
    const header = new Header(start.headings);
    const [idColumn = -1] = header.columnsOf('id') ?? [];
    const below = idColumn < 0 ? [] : lines.slice(start.line);
    const firstId = below.map((line) => cellsOf(line, start.separator)[idColumn]).find(Boolean);
    const suggestsSets = firstId
      ? /^(0PS|0PG|0QM|00e)/.test(firstId)
      : /perm(ission)?.?set/i.test(basename(file)) || (named && header.has('label'));
    const object = recognise(header, suggestsSets);
    if (object !== undefined) return { start, object };
  }
  return undefined;
}

function unrecognised(file: string, text: string): Error {
  const firstLine = text.trimStart().split('\n', 1)[0] ?? '';
  if (firstLine === '') return fileError(file, undefined, 'the file is empty. Export it again.');
  return fileError(
    file,
    undefined,
    'it is not named like a metadata file, and has no header of a User, PermissionSet, PermissionSetAssignment, ' +
      `ObjectPermissions or FieldPermissions export. It starts ${quoted(firstLine)}.`,
  );
}

/** Reads an export. Rows that cannot be read become its `faults`, so that all are listed at once. */
export function readTable(file: string, bytes: Buffer, options: TableOptions): ImportedTable {
  if (bytes.toString('latin1', 0, 4) === 'PK\x03\x04') {
    throw fileError(file, undefined, 'this is a workbook or an archive. Save the sheet as CSV, or unpack the archive.');
  }
  const text = toLines(decodeText(file, bytes, options.encoding));
  const found = findTable(file, text, true);
  if (!found) throw unrecognised(file, text);
  const { start, object } = found;
  const header = new Header(start.headings);
  const sheet = readRows(file, text, start);

  function each<Row>(read: (cells: Cells) => Row): {
    file: string;
    rows: (Row & { line: number })[];
    faults: RowFault[];
  } {
    const rows: (Row & { line: number })[] = [];
    const faults: RowFault[] = [];
    for (const { line, cells } of sheet) {
      try {
        rows.push({ line, ...read(new Cells(header, cells)) });
      } catch (error) {
        if (!(error instanceof BadCell)) throw error;
        faults.push({ line, cause: error.cause });
      }
    }
    return { file, rows, faults };
  }

  if (object === 'User') return { object, ...each(userRow) };
  if (object === 'PermissionSet') {
    const columns = userPermissionColumns(header);
    return { object, ...each((cells) => setRow(cells, columns)) };
  }
  if (object === 'PermissionSetAssignment') {
    const columns = EXPIRY_COLUMNS.flatMap((key) => header.columnsOf(key) ?? []);
    const dates = new DateColumn(
      sheet.flatMap(({ cells }) => columns.map((column) => cells[column] ?? '')),
      options,
    );
    return { object, ...each((cells) => assignmentRow(cells, dates)) };
  }
  const hasParents = header.has(...PARENT_COLUMNS);
  if (!hasParents && options.set === undefined) {
    throw fileError(
      file,
      start.line,
      'no column says which set the rows belong to. Add ParentId or Parent.Name, or give --set NAME.',
    );
  }
  const kind = object === 'FieldPermissions' ? 'field' : 'object';
  const setName = hasParents ? undefined : options.set;
  return { object, oneSet: !hasParents, ...each((cells) => permissionRow(cells, kind, setName)) };
}

function holdsExport(file: string): boolean {
  // A dangling link to a README must not stop an import, as one to a CSV file does.
  if (WORKBOOK.test(file) || (PLAIN_TEXT.test(file) && !existsSync(file))) return false;
  const { start } = findTable(file, toLines(decodeRoughly(readStart(file, GLANCE_BYTES))), false) ?? {};
  return start !== undefined && (!PLAIN_TEXT.test(file) || start.separator === '\t');
}

/** A project's folders hold other data too, of any size and encoding; unless the user `named` it, that is skipped. */
export function readTableFile(
  file: string,
  named: boolean,
  options: TableOptions,
  warnings: Warnings,
): ImportedTable | undefined {
  if (named || holdsExport(file)) return readTable(file, readBounded(file, LIMITS.csvBytes), options);
  if (WORKBOOK.test(file)) warnings.add('skippedFile', `${file} (a workbook: save its sheets as CSV)`);
  else if (!PLAIN_TEXT.test(file)) warnings.add('skippedFile', file);
  return undefined;
}
