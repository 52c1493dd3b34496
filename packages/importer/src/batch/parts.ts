import type { ExportTable, PermissionBlock } from './tables.ts';

/** Small enough for a proxy's usual limit of 1 MiB, and for checks not to notice that one is being parsed. */
export const PART_BYTES = 512 * 1024;
/** One row in so many is measured. The rows of a table are much alike. */
const SAMPLE = 50;
const BLOCK_ROW_BYTES = 70;

type Row = ExportTable['rows'][number];

function blocksOf(table: ExportTable): readonly PermissionBlock[] {
  return ('blocks' in table && table.blocks) || [];
}

function rowBytes({ rows }: ExportTable): number {
  const sample = (rows as readonly Row[]).filter((_, index) => index % SAMPLE === 0);
  return JSON.stringify(sample).length / Math.max(1, sample.length);
}

/** Roughly how long the tables are as JSON. */
export function bytesOf(tables: readonly ExportTable[]): number {
  const blockRows = tables.flatMap(blocksOf).reduce((sum, { lines }) => sum + lines.length, 0);
  return tables.reduce((sum, table) => sum + table.rows.length * rowBytes(table), blockRows * BLOCK_ROW_BYTES);
}

/** Cuts a table into tables of about `PART_BYTES`. The first has all but the rows, and `joinParts` puts them together. */
export function* partsOf(table: ExportTable): Generator<ExportTable> {
  const { object, file, rows } = table;
  const part = (content: object): ExportTable => ({ object, file, faults: [], rows: [], ...content }) as ExportTable;
  yield { ...table, rows: [], ...('blocks' in table && { blocks: [] }) };
  const rowsPerPart = Math.ceil(PART_BYTES / rowBytes(table));
  for (let start = 0; start < rows.length; start += rowsPerPart)
    yield part({ rows: rows.slice(start, start + rowsPerPart) });

  const room = Math.floor(PART_BYTES / BLOCK_ROW_BYTES);
  let [blocks, count]: [PermissionBlock[], number] = [[], 0];
  for (const { set, lines, names, granted, ids } of blocksOf(table)) {
    for (let start = 0; start < lines.length;) {
      const end = Math.min(lines.length, start + room - count);
      const cut = <Item>(items: Item[]): Item[] => items.slice(start, end);
      blocks.push({ set, lines: cut(lines), names: cut(names), granted: cut(granted), ids: cut(ids) });
      [count, start] = [count + end - start, end];
      if (count < room) continue;
      yield part({ blocks });
      [blocks, count] = [[], 0];
    }
  }
  if (blocks.length > 0) yield part({ blocks });
}

/** Undefined unless the parts are all of one object. */
export function joinParts(parts: readonly ExportTable[]): ExportTable | undefined {
  const [first] = parts;
  if (!first || parts.some(({ object }) => object !== first.object)) return undefined;
  const rows = parts.flatMap((part): readonly Row[] => part.rows);
  const blocks = parts.flatMap(blocksOf);
  return {
    ...first,
    rows,
    faults: parts.flatMap(({ faults }) => faults),
    ...(blocks.length > 0 && { blocks }),
  } as ExportTable;
}
