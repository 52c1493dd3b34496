import { createHash } from 'node:crypto';
import { foldName, USER_PERMISSION_NEEDS } from '@permledger/domain';
import type { Field, SObject } from '../schema/declare.ts';
import { OBJECTS } from '../schema/objects.ts';
import { statisticsOf } from './statistics.ts';

// A table for each object, and a row for each version of a record. A version holds from position `_from` up to, and not
// including, `_to`. `_key` says which versions are of the same record.

export type Cell = string | number | null;

/** The `_to` of a version that still holds. */
export const OPEN = Number.MAX_SAFE_INTEGER;

/** Raise it when the same events should give other rows. Changes to the schema are noticed without it. */
const ROWS_VERSION = 1;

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

function indexDefinition(object: SObject, field: Field): string[] {
  const column = hasFoldedColumn(field) ? foldedColumn(field) : field.name;
  const index = `${object.name}.${column}`;
  const on = `INDEX "${index}" ON "${object.name}"`;
  return [
    isAppendOnly(object)
      ? `CREATE ${column === 'Id' ? 'UNIQUE ' : ''}${on} ("${column}")`
      : `CREATE ${on} ("${column}", _to, _from)`,
    `INSERT INTO sqlite_stat1 VALUES ('${object.name}', '${index}', '${statisticsOf(object, field)}')`,
  ];
}

function tableDefinition(object: SObject): string[] {
  const { name } = object;
  const columns = columnsOf(object).map((column) => `"${column}"`);
  const indexes = object.fields.filter((field) => field.indexed).flatMap((field) => indexDefinition(object, field));
  if (!isAppendOnly(object)) indexes.push(`CREATE UNIQUE INDEX "${name}.open" ON "${name}" (_key) WHERE _to = ${OPEN}`);
  return [`CREATE TABLE "${name}" (_key, _from INTEGER, _to INTEGER, ${columns.join(', ')})`, ...indexes];
}

/** The first use makes the table of statistics, and the second has the planner read it. */
const LOAD_STATISTICS = 'ANALYZE sqlite_schema';

export const TABLES = [LOAD_STATISTICS, ...OBJECTS.flatMap(tableDefinition), LOAD_STATISTICS].join(';\n');

/** A file with another layout is thrown away and built again. */
export const LAYOUT = createHash('sha256')
  .update(JSON.stringify([ROWS_VERSION, TABLES, [...USER_PERMISSION_NEEDS]]))
  .digest('hex');
