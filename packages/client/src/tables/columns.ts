import type { Cell } from './csv.ts';

/** A list's columns: each heading, with the way to get its cell from a row. */
export type Columns<Row> = Readonly<Record<string, (row: Row) => Cell>>;

export function cellsOf<Row>(row: Row, columns: Columns<Row>): Cell[] {
  return Object.values(columns).map((cell) => cell(row));
}

/** The headings, and then the cells of each row. */
export function tableOf<Row>(rows: readonly Row[], columns: Columns<Row>): Cell[][] {
  return [Object.keys(columns), ...rows.map((row) => cellsOf(row, columns))];
}
