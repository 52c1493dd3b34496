import type { Cell } from '@permledger/client';
import stringWidth from 'string-width';
import textTable from 'text-table';
import { inertLine } from './text.ts';

/** A list's columns: each heading, with the way to get its cell from a row. */
export type Columns<Row> = Readonly<Record<string, (row: Row) => Cell>>;

export function cellsOf<Row>(row: Row, columns: Columns<Row>): Cell[] {
  return Object.values(columns).map((cell) => cell(row));
}

export function toTable<Row>(rows: readonly Row[], columns: Columns<Row>): string {
  const headings = Object.keys(columns).map((heading) => heading.toUpperCase());
  const body = rows.map((row) => cellsOf(row, columns).map((cell) => inertLine(String(cell ?? ''))));
  return `${textTable([headings, ...body], { stringLength: stringWidth })}\n`;
}
