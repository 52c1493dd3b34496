import { type Database, sqliteCodeOf } from '@permledger/sqlite';
import type { Cell } from '../records/layout.ts';

// SQLite finds a later page by sorting and skipping all that comes before it, which would make the whole of a long
// answer quadratic. So a later page stores the rows that follow it in a temporary table, from which the next pages come.

/** A client that has read so many rows is given this many times as many more, so one that stops early costs little. */
const GROWTH = 32;
/** This bounds the time that one page takes, and the size of the temporary file. */
const VALUES_IN_A_TABLE = 4_000_000;
const TABLES_PER_CONNECTION = 4;

/** A statement with a total order, whose rows never change for these parameters. */
export interface Select {
  readonly sql: string;
  readonly parameters: Readonly<Record<string, string | number>>;
  readonly width: number;
  readonly offset: number;
  readonly limit: number;
}

/** It holds the rows from `start` up to `end`, or up to the last. */
interface Table {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/** By statement, the least recently used first. The tables end with their connection. */
const tablesOf = new WeakMap<Database, Map<string, Table>>();
let tablesMade = 0;

/** Up to `count` rows from `start` on. */
export function rowsOf(database: Database, select: Select, start: number, count: number): Cell[][] {
  const table = start > 0 && count > 0 ? tableWith(database, select, start, count) : undefined;
  const [sql, parameters] = table
    ? [`SELECT * FROM ${table.name} WHERE rowid > @skip ORDER BY rowid LIMIT @most`, { skip: start - table.start }]
    : [`${select.sql} LIMIT @most OFFSET @skip`, { ...select.parameters, skip: select.offset + start }];
  return database
    .prepare<object, Cell[]>(sql)
    .raw()
    .all({ ...parameters, most: count });
}

function tableWith(database: Database, select: Select, start: number, count: number): Table | undefined {
  const tables = tablesOf.get(database) ?? new Map<string, Table>();
  tablesOf.set(database, tables);
  const key = JSON.stringify([select.sql, select.parameters, select.offset]);
  const known = tables.get(key);
  tables.delete(key);
  const isEnough = known && known.start <= start && start + count <= known.end;
  if (known && !isEnough) database.exec(`DROP TABLE ${known.name}`);
  for (const [oldest, { name }] of tables) {
    if (tables.size < TABLES_PER_CONNECTION) break;
    tables.delete(oldest);
    database.exec(`DROP TABLE ${name}`);
  }
  const rows = Math.min(start * GROWTH, Math.floor(VALUES_IN_A_TABLE / select.width), select.limit - start);
  const table = isEnough ? known : rows > count ? fill(database, select, start, rows) : undefined;
  if (table) tables.set(key, table);
  return table;
}

/** Undefined if there is no place for temporary files, since the page can be found without one. */
function fill(
  database: Database,
  { sql, parameters, width, offset }: Select,
  start: number,
  rows: number,
): Table | undefined {
  const name = `temp.ahead${++tablesMade}`;
  const columns = Array.from({ length: width }, (_, index) => `c${index}`);
  const create = database.transaction(() => {
    database.exec(`CREATE TABLE ${name} (${columns.join(', ')})`);
    const insert = database.prepare(`INSERT INTO ${name} ${sql} LIMIT @most OFFSET @skip`);
    return insert.run({ ...parameters, most: rows, skip: offset + start }).changes;
  });
  try {
    return { name, start, end: create() < rows ? Infinity : start + rows };
  } catch (error) {
    if (/^SQLITE_(?:FULL|CANTOPEN|IOERR_(?:WRITE|GETTEMPPATH))/.test(sqliteCodeOf(error))) return undefined;
    throw error;
  }
}
