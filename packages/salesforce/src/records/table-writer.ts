import { foldName } from '@permledger/domain';
import type { Database, Statement } from '@permledger/sqlite';
import type { Field, SObject } from '../schema/declare.ts';
import type { CommitStamp, Values } from './batch.ts';
import { type Cell, columnsOf, hasFoldedColumn, isAppendOnly, OPEN, storedFields } from './layout.ts';

const STAMPED = new Map<string, { readonly from: 'time' | 'actorId'; readonly once: boolean }>([
  ['CreatedDate', { from: 'time', once: true }],
  ['CreatedById', { from: 'actorId', once: true }],
  ['LastModifiedDate', { from: 'time', once: false }],
  ['LastModifiedById', { from: 'actorId', once: false }],
  ['SystemModstamp', { from: 'time', once: false }],
]);

/** To SOQL, empty text is null and most booleans are never null. */
function cellOf(field: Field, value: Values[string]): Cell {
  if ((field.type === 'boolean' && !field.nillable) || typeof value === 'boolean') return value ? 1 : 0;
  return value === undefined || value === '' ? null : value;
}

/** Writes the versions of one object's records. */
export class TableWriter {
  readonly #object: SObject;
  readonly #fields: readonly Field[];
  readonly #folded: readonly Field[];
  readonly #stamped: readonly ReturnType<typeof STAMPED.get>[];
  readonly #findOpen: Statement<[Cell], Cell[]> | undefined;
  readonly #close: Statement<[number, Cell]>;
  readonly #insert: Statement<Cell[]>;

  constructor(database: Database, object: SObject) {
    this.#object = object;
    this.#fields = storedFields(object);
    this.#folded = this.#fields.filter(hasFoldedColumn);
    const columns = columnsOf(object);
    this.#stamped = columns.map((column) => STAMPED.get(column));
    const table = `"${object.name}"`;
    const findOpen = `SELECT "${columns.join('", "')}", rowid FROM ${table} WHERE _key = ? AND _to = ${OPEN}`;
    this.#findOpen = isAppendOnly(object) ? undefined : database.prepare<[Cell], Cell[]>(findOpen).raw();
    this.#close = database.prepare(`UPDATE ${table} SET _to = ? WHERE rowid = ?`);
    // An interrupted commit is written again from its start, so some of its audit records may exist already.
    const insert = isAppendOnly(object) ? 'INSERT OR IGNORE' : 'INSERT';
    this.#insert = database.prepare(`${insert} INTO ${table} VALUES (?, ?, ${OPEN}${', ?'.repeat(columns.length)})`);
  }

  write(key: Cell, values: Values | null, stamp: CommitStamp): void {
    const open = this.#findOpen?.get(key);
    const cells = values && this.#cellsOf(values);
    const isImport = stamp.isImport === true && !isAppendOnly(this.#object);
    const isStated = (i: number): boolean => isImport && cells?.[i] !== null;
    if (open && cells?.every((cell, i) => (this.#stamped[i] && !isStated(i)) || cell === open[i])) return;
    if (open) this.#close.run(stamp.position, open.at(-1) ?? null);
    if (!cells) return;
    const isSameRecord = open?.[0] === cells[0]; // Id comes first.
    for (const [i, rule] of this.#stamped.entries()) {
      if (!rule || isStated(i)) continue;
      if (rule.once && isSameRecord) cells[i] = open?.[i] ?? null;
      else cells[i] = isImport ? null : (stamp[rule.from] ?? null);
    }
    this.#insert.run(key, stamp.position, ...cells);
  }

  #cellsOf(values: Values): Cell[] {
    const cells = this.#fields.map((field) => cellOf(field, values[field.name]));
    for (const field of this.#folded) cells.push(foldName(String(values[field.name] ?? '')) || null);
    if (this.#object.hasPermissionColumns) cells.push(String(values['_permissions'] ?? ''));
    return cells;
  }
}
