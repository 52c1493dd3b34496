import { createHash } from 'node:crypto';
import { foldName, USER_PERMISSION_NEEDS } from '@permledger/domain';
import { type Field, ID, type SObject } from '../schema/declare.ts';
import { OBJECTS } from '../schema/objects.ts';
import { statisticsOf } from './statistics.ts';

// A table for each object, and a row for each version of a record. A version holds from position `_from` up to, and not
// including, `_to`. `_key` says which versions are of the same record.

export type Cell = string | number | null;

/** The `_to` of a version that still holds. */
export const OPEN = Number.MAX_SAFE_INTEGER;

/** Increase this when the same events should produce different rows. Schema changes are detected automatically. */
const ROWS_VERSION = 3;

export function isText({ type }: Pick<Field, 'type'>): boolean {
  return type === 'string' || type === 'picklist';
}

/** SQLite folds only ASCII, so text that is searched by index is also stored folded. */
export function hasFoldedColumn(field: Field): boolean {
  return isText(field) && field.indexed === true;
}

export function foldedColumn(field: Field): string {
  return `${field.name}_folded`;
}

/** Which user permissions exist varies by org, so all that a record has share one column, `_permissions`. */
export function permissionMarker(userPermission: string): string {
  return `:${foldName(userPermission)}:`;
}

export function storedFields(object: SObject): Field[] {
  return object.fields.filter((field) => !field.derived);
}

/** The columns after `_key`, `_from` and `_to`. */
export function columnsOf(object: SObject): string[] {
  const fields = storedFields(object);
  const permissions = object.hasPermissionColumns ? ['_permissions'] : [];
  return [...fields.map((field) => field.name), ...fields.filter(hasFoldedColumn).map(foldedColumn), ...permissions];
}

/** A record that is written once needs no look-up of its last version, and no index on when it held. */
export function isAppendOnly(object: SObject): boolean {
  return object.name === 'SetupAuditTrail';
}

/** The first use makes the table of statistics, and each later one has the planner read it. */
export const LOAD_STATISTICS = 'ANALYZE sqlite_schema';

function indexDefinition(object: SObject, field: Field): [name: string, sql: string] {
  const column = hasFoldedColumn(field) ? foldedColumn(field) : field.name;
  const index = `${object.name}.${column}`;
  const on = `INDEX "${index}" ON "${object.name}"`;
  const create = isAppendOnly(object)
    ? `CREATE ${column === 'Id' ? 'UNIQUE ' : ''}${on} ("${column}")`
    : `CREATE ${on} ("${column}", _to, _from)`;
  return [
    index,
    `${create}; INSERT INTO sqlite_stat1 VALUES ('${object.name}', '${index}', '${statisticsOf(object, field)}')`,
  ];
}

/** The tables, with the one index that writing needs. */
function tableDefinition(object: SObject): string[] {
  const { name } = object;
  const columns = columnsOf(object).map((column) => `"${column}"`);
  return [
    `CREATE TABLE "${name}" (_key, _from INTEGER, _to INTEGER, ${columns.join(', ')})`,
    isAppendOnly(object)
      ? indexDefinition(object, ID)[1]
      : `CREATE UNIQUE INDEX "${name}.open" ON "${name}" (_key) WHERE _to = ${OPEN}`,
  ];
}

export const TABLES = [LOAD_STATISTICS, ...OBJECTS.flatMap(tableDefinition)].join(';\n');

/** By name. A new file gets them once its rows are in: to sort each once is far quicker than to keep all in order. */
export const INDEXES: ReadonlyMap<string, string> = new Map(
  OBJECTS.flatMap((object) =>
    object.fields
      .filter((field) => field.indexed && !(isAppendOnly(object) && field === ID))
      .map((field) => indexDefinition(object, field)),
  ),
);

/** A file with another layout is thrown away and built again. */
export const LAYOUT = createHash('sha256')
  .update(JSON.stringify([ROWS_VERSION, TABLES, [...INDEXES], [...USER_PERMISSION_NEEDS]]))
  .digest('hex');
