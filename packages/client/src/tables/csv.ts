import { csvFormatRows } from 'd3-dsv';

export type Cell = string | number | boolean | null | undefined;

// Spreadsheets run a cell that begins with one of these, some even after leading blanks or in full-width form.
const RUNS_AS_FORMULA = /^[\t\r\n]|^\s*[=+\-@＝＋－＠]/u;
// Where the list separator is a semicolon or a tab, a spreadsheet starts a new cell in the middle of ours.
const SPLITS_INTO_FORMULA = /([;\t\r\n][\s"]*)(?=[=+\-@＝＋－＠])/gu;

function asText(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = cell.replace(SPLITS_INTO_FORMULA, "$1'");
  return RUNS_AS_FORMULA.test(text) ? `'${text}` : text;
}

/** Rows as CSV, each line ended. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return rows.length === 0 ? '' : `${csvFormatRows(rows.map((row) => row.map(asText)))}\n`;
}
