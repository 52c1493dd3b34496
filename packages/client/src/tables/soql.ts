import type { SoqlAnswer, SoqlColumn } from '../types.ts';
import type { Columns } from './columns.ts';
import type { Cell } from './csv.ts';

/** A record's values by dotted name. */
export type SoqlLine = ReadonlyMap<string, Cell>;

function childrenIn(value: unknown): readonly object[] | undefined {
  const isChildList = typeof value === 'object' && value !== null && !('attributes' in value) && 'records' in value;
  return isChildList ? (value.records as object[]) : undefined;
}

/** One line for a record, or one for each of its children, on which the record's own values repeat. */
function linesOf(record: object, prefix = ''): SoqlLine[] {
  const own = new Map<string, Cell>();
  const children: SoqlLine[] = [];
  for (const [name, value] of Object.entries(record) as [string, Cell | object][]) {
    if (name === 'attributes') continue;
    const records = childrenIn(value);
    if (records) for (const child of records) children.push(...linesOf(child, `${prefix}${name}.`));
    else if (typeof value !== 'object' || value === null) own.set(prefix + name, value);
    else for (const entry of linesOf(value, `${prefix}${name}.`)[0] ?? []) own.set(...entry);
  }
  return children.length === 0 ? [own] : children.map((child) => new Map([...own, ...child]));
}

function headingsOf(columns: readonly SoqlColumn[]): string[] {
  return columns.flatMap(({ columnName, joinColumns }) =>
    joinColumns.length === 0 ? [columnName] : headingsOf(joinColumns).map((heading) => `${columnName}.${heading}`),
  );
}

/** Nested records as a flat table. The columns come from the query, so they are the same whatever is found. */
export function soqlTable(
  selected: readonly SoqlColumn[],
  { records, totalSize }: Pick<SoqlAnswer, 'records' | 'totalSize'>,
): { rows: SoqlLine[]; columns: Columns<SoqlLine> } {
  // `SELECT COUNT()` answers with a size, and with no columns or records.
  const isCount = selected.length === 0;
  const headings = isCount ? ['count'] : headingsOf(selected);
  return {
    rows: isCount ? [new Map([['count', totalSize]])] : records.flatMap((record) => linesOf(record)),
    columns: Object.fromEntries(headings.map((heading) => [heading, (line: SoqlLine) => line.get(heading)])),
  };
}
