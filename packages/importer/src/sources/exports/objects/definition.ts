import type { ExportTable, TableObject } from '../../../batch/tables.ts';
import type { Warnings } from '../../../batch/warnings.ts';
import type { Cells, Header } from '../cells.ts';
import type { Dates } from '../row-dates.ts';

export interface RowContext {
  readonly file: string;
  readonly dates: Dates;
  readonly warnings: Warnings;
  /** The set that permission rows belong to, when they name no parent. */
  readonly set: string | undefined;
}

type Without<Table, Key extends string> = Table extends unknown ? Omit<Table, Key> : never;
export type TableRows = Without<ExportTable, 'file' | 'faults' | 'input'>;

/** Gathers the rows of one table. */
export interface RowReader {
  /** Throws a `BadCell` if the row cannot be read, and then keeps nothing of it. */
  add(cells: Cells, line: number): void;
  finish(): TableRows;
}

/** How the exports of one Salesforce object are read. */
export interface ObjectDefinition {
  readonly object: TableObject;
  /** The keys of the columns that it reads, apart from permission columns. */
  readonly columns: readonly string[];
  /** Each column that says whether a permission is held: its key, and the permission or action. */
  permissionColumns?(header: Header): readonly (readonly [key: string, permission: string])[];
  /** Why a file with this header cannot be imported, if it cannot. */
  refusal?(header: Header, context: RowContext): string | undefined;
  /** `first` is the header of the first row. Those of later records may differ, where a relationship is null. */
  open(context: RowContext, first: Header): RowReader;
}

/** For an object whose table is a plain list with an entry for each row. `read` may skip a row. */
export function listReader<Row extends { line: number }>(
  read: (cells: Cells, line: number) => Row | undefined,
  finish: (rows: Row[]) => TableRows,
): RowReader {
  const rows: Row[] = [];
  return {
    add(cells, line) {
      const row = read(cells, line);
      if (row) rows.push(row);
    },
    // A row with a date that other rows had to settle is read last.
    finish: () => finish(rows.sort((a, b) => a.line - b.line)),
  };
}

/** Remembers what `derive` makes of a header, since all the rows of a file share one. */
export function perHeader<Value>(derive: (header: Header) => Value): (header: Header) => Value {
  const derived = new WeakMap<Header, Value>();
  return (header) => {
    if (!derived.has(header)) derived.set(header, derive(header));
    return derived.get(header) as Value;
  };
}

/** The object, unless none of its fields has a value. */
export function unlessEmpty<Fields extends object>(fields: Fields): Fields | undefined {
  return Object.values(fields).some((value) => value !== undefined) ? fields : undefined;
}

/** A list of column keys, written on one line. */
export function words(text: string): string[] {
  return text.split(' ');
}
