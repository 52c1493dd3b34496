import type { ReactNode } from 'react';
import { compareText } from '../words.ts';

export interface Column<Row> {
  readonly header: string;
  /** What the table filters, sorts and exports. */
  readonly value: (row: Row) => string | number;
  /** What the table shows, if that is more than the value. */
  readonly render?: (row: Row) => ReactNode;
  /** A CSS width. Columns without one share what is left. */
  readonly width?: string;
  readonly align?: 'center' | 'right';
  /** Buttons are only shown, and some detail is only exported. */
  readonly only?: 'shown' | 'exported';
}

/** The rows that hold every word of the filter, in any column and any letter case. */
export function filterRows<Row>(rows: readonly Row[], columns: readonly Column<Row>[], filter: string): readonly Row[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  return rows.filter((row) => {
    const text = columns
      .map((column) => column.value(row))
      .join('\n')
      .toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** `sort` is a column's header, after a minus sign for descending order. Anything else keeps the given order. */
export function sortRows<Row>(rows: readonly Row[], columns: readonly Column<Row>[], sort: string): readonly Row[] {
  const direction = sort.startsWith('-') ? -1 : 1;
  const column = columns.find(({ header }) => header === sort.replace(/^-/, ''));
  if (column === undefined) return rows;
  return rows
    .map((row) => ({ row, key: column.value(row) }))
    .sort((a, b) => direction * compare(a.key, b.key))
    .map(({ row }) => row);
}

function compare(a: string | number, b: string | number): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : compareText(String(a), String(b));
}
