import { searchText } from '@permledger/api';
import type { ReactNode } from 'react';
import { INSTANT_IN_TEXT } from '../time/moment-text.ts';
import type { Zone } from '../time/zone.ts';
import { compareText } from '../words.ts';

export interface Column<Row> {
  readonly header: string;
  /** What the table filters and sorts by. A column of buttons or bars has none. */
  readonly value?: (row: Row) => string | number;
  /** Further text that the cell shows, which the filter searches too. */
  readonly detail?: (row: Row) => string;
  /** Its values are a few fixed words. A filter matches only their beginnings, so that "active" leaves out "Inactive". */
  readonly isStatus?: true;
  /** What the table shows, if that is more than the value. */
  readonly render?: (row: Row) => ReactNode;
  /** A CSS width. Columns without one share what is left. */
  readonly width?: string;
  /** For a column of long text without a width: how narrow it may get before the table scrolls sideways. */
  readonly minWidth?: string;
  readonly align?: 'center' | 'right';
}

/**
 * Returns a function that gives the rows holding every word of a filter, whatever their letter case and accents. Times
 * match as the table shows them, in the zone. Each row's text is prepared once, when it is first searched.
 */
export function rowFilter<Row extends object>(
  columns: readonly Column<Row>[],
  zone: Zone,
): (rows: readonly Row[], filter: string) => readonly Row[] {
  const textOf = (row: Row, isStatus: true | undefined): string =>
    searchText(
      columns
        .filter((column) => column.isStatus === isStatus)
        .map(({ value, detail }) => ` ${value?.(row) ?? ''} ${detail?.(row) ?? ''}`)
        .join('')
        .replace(INSTANT_IN_TEXT, (instant) => zone.dateTime(instant)),
    );
  const prepared = new WeakMap<Row, { free: string; statuses: string }>();

  return (rows, filter) => {
    const words = searchText(filter).split(/\s+/).filter(Boolean);
    if (words.length === 0) return rows;
    return rows.filter((row) => {
      const text = prepared.get(row) ?? { free: textOf(row, undefined), statuses: textOf(row, true) };
      prepared.set(row, text);
      return words.every((word) => text.free.includes(word) || text.statuses.includes(` ${word}`));
    });
  };
}

/** `sort` is a column's header, after a minus sign for descending order. Anything else keeps the given order. */
export function sortRows<Row>(rows: readonly Row[], columns: readonly Column<Row>[], sort: string): readonly Row[] {
  const direction = sort.startsWith('-') ? -1 : 1;
  const value = columns.find(({ header }) => header === sort.replace(/^-/, ''))?.value;
  if (value === undefined) return rows;
  return rows
    .map((row) => ({ row, key: value(row) }))
    .sort((a, b) => direction * compare(a.key, b.key))
    .map(({ row }) => row);
}

function compare(a: string | number, b: string | number): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : compareText(String(a), String(b));
}
