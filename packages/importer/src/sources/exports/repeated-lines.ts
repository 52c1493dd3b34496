import { hash } from 'node:crypto';
import { LedgerError, LIMITS } from '@permledger/domain';
import type { ExportTable, TableOf } from '../../batch/tables.ts';
import { Warnings } from '../../batch/warnings.ts';
import { readBounded } from '../../files/disk.ts';
import type { TableOptions } from './table-builder.ts';
import { readTables } from './table-file.ts';

type Table = TableOf<'User' | 'PermissionSetAssignment'>;
type Row = Table['rows'][number];

/** The one table of a plain file, in which each line below the header is one good row. */
function plainTable([table, other]: readonly ExportTable[], lines: number): Table | undefined {
  if (other || (table?.object !== 'User' && table?.object !== 'PermissionSetAssignment')) return undefined;
  return table.rows.length === lines && table.rows.every(({ line }, index) => line === index + 2) ? table : undefined;
}

function onLine(row: Row, line: number): Row {
  if (row.line === line) return row;
  // A plain copy is several times quicker than one with a further member.
  const moved = { ...row };
  moved.line = line;
  return moved;
}

/**
 * Reads a series of exports. Nearly every line of a nightly export of users or assignments was in the one before, so only
 * the new lines are parsed. A row that is taken over shares its values with the earlier one.
 */
export class RepeatedLines {
  /** By the header's line. */
  readonly #last = new Map<string, { readonly object: Table['object']; readonly rows: Map<string, Row> }>();

  read(file: string, options: TableOptions, warnings: Warnings): ExportTable[] {
    const bytes = readBounded(file, LIMITS.csvBytes);
    // Lines are only compared, so it does not matter which encoding they are in.
    const [header = '', ...lines] = bytes.toString('latin1').replace(/\n$/, '').split('\n');
    const table = this.#fromLast(file, header, lines, options);
    if (table?.input) table.input = { ...table.input, rows: lines.length, sha256: hash('sha256', bytes) };
    const tables = table ? [table] : readTables(file, bytes, options, warnings);

    // Lines that have gone are dropped only now and then, since that takes as long as looking up a whole file.
    if (table && (this.#last.get(header)?.rows.size ?? 0) < 1.5 * lines.length) return tables;
    const plain = plainTable(tables, lines.length);
    if (plain)
      this.#last.set(header, {
        object: plain.object,
        rows: new Map(lines.map((text, index) => [text, plain.rows[index] as Row])),
      });
    return tables;
  }

  /** Undefined if the new lines hold anything that needs the rest of the file, or a message with its line. */
  #fromLast(file: string, header: string, lines: readonly string[], options: TableOptions): Table | undefined {
    const last = this.#last.get(header);
    if (!last || lines.length > LIMITS.importRows) return undefined;
    const known = lines.map((text) => last.rows.get(text));
    const unseen = lines.filter((_, index) => !known[index]);
    const warnings = new Warnings();
    let table: Table | undefined;
    try {
      table = plainTable(
        readTables(file, Buffer.from([header, ...unseen, ''].join('\n'), 'latin1'), options, warnings),
        unseen.length,
      );
    } catch (error) {
      if (!(error instanceof LedgerError)) throw error;
    }
    if (table?.object !== last.object || warnings.list().length > 0) return undefined;
    const added = table.rows.values();
    const rows = known.map((earlier, index) => {
      const row = earlier ?? (added.next().value as Row);
      if (!earlier) last.rows.set(lines[index] as string, row);
      return onLine(row, index + 2);
    });
    return { ...table, rows } as Table;
  }
}
