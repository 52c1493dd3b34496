import { type Cell, cellsOf, type Columns } from '@permledger/client';
import type { Table } from '../pack-writer.ts';
import { type Content, type Markup, markup } from './html.ts';

const INSTANT = /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d:\d\d)(?:\.\d+)?Z$/;
/** A longer cell may break anywhere, so that no text can push a column off the page. */
const LONGEST_UNBROKEN = 34;

export function figure(amount: number): string {
  return amount.toLocaleString('en-US');
}

export function timeOf(instant: string): Markup {
  const [, day, time] = INSTANT.exec(instant) ?? [];
  return markup`<time datetime="${instant}"><span>${day}</span> <span>${time}</span></time>`;
}

export function linkTo(file: string): Markup {
  return markup`<a href="${file}">${file}</a>`;
}

/** Some columns of a CSV file. `shown` maps their headings in the file to those in the report. Empty ones are left out. */
export function excerptOf(table: Table, shown: Readonly<Record<string, string>>, ifEmpty: string): Markup {
  if (table.rows === 0) return markup`<p>${ifEmpty}</p>`;
  const columns = Object.entries(shown)
    .map(([name, heading]) => ({ heading, index: table.headings.indexOf(name) }))
    .filter(({ index }) => table.first.some((row) => (row[index] ?? '') !== ''));
  const rows = table.first.map((row) => columns.map(({ index }) => row[index]));
  const headings = columns.map(({ heading }) => heading);
  const extent =
    rows.length < table.rows
      ? markup`<b>Only the first ${figure(rows.length)} of ${figure(table.rows)} rows are shown.</b> All are in`
      : markup`${figure(table.rows)} ${table.rows === 1 ? 'row' : 'rows'}, also in`;
  return markup`<p class="aside lead">${extent} ${linkTo(table.file)}.</p>${gridOf(headings, rows)}`;
}

export function listOf<Row>(rows: readonly Row[], columns: Columns<Row>): Markup {
  return gridOf(
    Object.keys(columns),
    rows.map((row) => cellsOf(row, columns)),
  );
}

function gridOf(headings: readonly string[], rows: readonly (readonly Cell[])[]): Markup {
  const head = headings.map((heading, index) => {
    const isNumeric = rows.some((row) => typeof row[index] === 'number');
    return markup`<th scope="col"${isNumeric && markup` class="number"`}>${heading}</th>`;
  });
  const body = rows.map((row) => markup`<tr>${row.map(cellOf)}</tr>\n`);
  return markup`<div class="scroll"><table><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table></div>`;
}

function cellOf(cell: Cell): Content {
  if (typeof cell === 'number') return markup`<td class="number">${cell}</td>`;
  const text = String(cell ?? '');
  if (INSTANT.test(text)) return markup`<td>${timeOf(text)}</td>`;
  return markup`<td${text.length > LONGEST_UNBROKEN && markup` class="long"`}>${text}</td>`;
}
