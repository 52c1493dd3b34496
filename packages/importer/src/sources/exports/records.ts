import { createHash } from 'node:crypto';
import type { ExportTable, TableObject } from '../../batch/tables.ts';
import { Warnings } from '../../batch/warnings.ts';
import { Header } from './cells.ts';
import { RecordFlattener, type SalesforceRecord } from './flat-record.ts';
import { TableBuilder } from './table-builder.ts';

export interface RecordOptions {
  /** What messages call the input. The default is the object's name. */
  readonly name?: string | undefined;
  /** The fields that were asked for, which tell what is covered even when no record comes back. */
  readonly fields?: readonly string[] | undefined;
  readonly warnings?: Warnings | undefined;
  readonly maxRows?: number | undefined;
}

/**
 * Turns the records of one Salesforce object, as its API returns them, into tables of a batch: the object's own, and one
 * for each child query. No page is kept. A record that cannot be read becomes a fault of its table.
 */
export async function tablesOfRecords(
  object: TableObject,
  pages: AsyncIterable<readonly SalesforceRecord[]> | Iterable<readonly SalesforceRecord[]>,
  { name = object, fields, warnings = new Warnings(), maxRows }: RecordOptions = {},
): Promise<ExportTable[]> {
  const builder = new TableBuilder(name, object, { maxRows }, warnings);
  const flattener = new RecordFlattener();
  const hash = createHash('sha256');
  let count = 0;
  let header: Header | undefined;
  for await (const page of pages) {
    const lines: string[] = [];
    for (const record of page) {
      const row = flattener.flatten(record);
      if (row.header !== header) lines.push(JSON.stringify((header = row.header).headings));
      lines.push(JSON.stringify(row.cells));
      builder.add(row, ++count);
    }
    if (lines.length > 0) hash.update(`${lines.join('\n')}\n`);
  }
  if (count === 0 && fields) builder.open(new Header(fields), 1);
  return builder.finish(hash.digest('hex'));
}
