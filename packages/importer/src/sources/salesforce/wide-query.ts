import type { SalesforceRecord } from '../exports/flat-record.ts';
import type { Connection } from './connection.ts';
import { pagesOf, type Query } from './query.ts';

/** A request's URL and headers may take 16,384 bytes. This leaves room for other columns, a filter and a long token. */
const COLUMN_BYTES = 7000;

function inParts(columns: readonly string[]): string[][] {
  const parts: string[][] = [[]];
  let bytes = 0;
  for (const column of columns) {
    if (bytes + column.length > COLUMN_BYTES) {
      parts.push([]);
      bytes = 0;
    }
    parts.at(-1)?.push(column);
    bytes += column.length + 1;
  }
  return parts;
}

/**
 * The pages of a query with further columns of booleans, of which an org may have more than a URL can hold. Those are
 * asked for in parts, and joined on Id. A record that is made in between is left out, and `onLeftOut` is told.
 */
export async function* widePagesOf(
  connection: Connection,
  query: Query,
  flags: readonly string[],
  onLeftOut: (id: string) => void,
): AsyncGenerator<SalesforceRecord[]> {
  const [last = [], ...others] = inParts(flags).reverse();
  const earlier: { columns: string[]; byId: Map<unknown, Uint8Array> }[] = [];
  for (const columns of others) {
    const byId = new Map<unknown, Uint8Array>();
    for await (const page of pagesOf(connection, { ...query, fields: ['Id', ...columns] })) {
      for (const record of page)
        byId.set(
          record.Id,
          Uint8Array.from(columns, (column) => Number(record[column])),
        );
    }
    earlier.push({ columns, byId });
  }

  function isJoined(record: Record<string, unknown>): boolean {
    for (const { columns, byId } of earlier) {
      const values = byId.get(record.Id);
      if (!values) {
        onLeftOut(String(record.Id));
        return false;
      }
      for (const [index, column] of columns.entries()) record[column] = values[index] === 1;
    }
    return true;
  }

  for await (const page of pagesOf(connection, { ...query, fields: [...query.fields, ...last] })) {
    yield earlier.length === 0 ? page : page.filter(isJoined);
  }
}
