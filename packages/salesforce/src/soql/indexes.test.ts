import { openDatabase } from '@permledger/sqlite';
import { expect, it } from 'vitest';
import { INDEXES, LOAD_STATISTICS, TABLES } from '../records/layout.ts';
import { Schema } from '../schema/schema.ts';
import { compileSoql } from './compile.ts';
import { addSqlFunctions } from './sql-functions.ts';

// The statistics are fixed, so an empty file is planned like a full one, at any position.
const database = openDatabase(':memory:').exec([TABLES, ...INDEXES.values(), LOAD_STATISTICS].join(';'));
addSqlFunctions(database, () => {});

const context = {
  schema: new Schema(['ModifyAllData']),
  reader: { userId: '', rights: ['ViewSetup'] },
  position: 500,
  instant: 0,
  aliases: new Map(),
  includeInactive: false,
};

/** How the page, and the count that goes with it, read the table after FROM. */
function readsOfRoot(soql: string) {
  const { columns, body, orderBy, statement } = compileSoql(soql, context);
  return [`SELECT ${columns} ${body} ORDER BY ${orderBy} LIMIT @most`, `SELECT count(*) ${body}`].map((sql) => {
    const steps = database.prepare(`EXPLAIN QUERY PLAN ${sql}`).all({ ...statement.parameters, most: 2001 });
    return steps.map(({ detail }) => detail).find((detail) => / t0\b/.test(detail));
  });
}

it.each([
  ['PermissionSetAssignment', "Assignee.Username = 'a'", 'AssigneeId'],
  ['PermissionSetAssignment', "Assignee.Username IN ('a', 'b')", 'AssigneeId'],
  ['PermissionSetAssignment', "Assignee.Username = 'a' OR Assignee.Username LIKE 'b%'", 'AssigneeId'],
  ['PermissionSetAssignment', "Assignee.Username LIKE 'ada%'", 'AssigneeId'],
  ['PermissionSetAssignment', "Assignee.Name = 'Ada Byron'", 'AssigneeId'],
  ['PermissionSetAssignment', "Assignee.Username = 'a' AND PermissionSetGroupId = null", 'AssigneeId'],
  ['PermissionSetAssignment', "PermissionSet.Name = 'a'", 'PermissionSetId'],
  ['PermissionSetAssignment', "PermissionSet.Name IN ('a', 'b') AND Assignee.IsActive = true", 'PermissionSetId'],
  ['PermissionSetAssignment', "PermissionSet.Label = 'a'", 'PermissionSetId'],
  ['PermissionSetAssignment', 'PermissionSet.PermissionsModifyAllData = true', 'PermissionSetId'],
  ['PermissionSetAssignment', "PermissionSetGroup.DeveloperName = 'a'", 'PermissionSetGroupId'],
  [
    'PermissionSetAssignment',
    "PermissionSetId IN (SELECT ParentId FROM FieldPermissions WHERE Field = 'a.b')",
    'PermissionSetId',
  ],
  ['FieldPermissions', "SobjectType = 'a' AND Field = 'a.b' AND PermissionsEdit = true", 'Field_folded'],
  ['FieldPermissions', "Field IN ('a.b', 'a.c')", 'Field_folded'],
  ['FieldPermissions', "Field LIKE 'a.%'", 'Field_folded'],
  ['FieldPermissions', "SobjectType = 'a'", 'SobjectType_folded'],
  ['FieldPermissions', "Parent.Name = 'a'", 'ParentId'],
  ['FieldPermissions', "Parent.Profile.Name IN ('a', 'b')", 'ParentId'],
  ['User', "Username = 'a'", 'Username_folded'],
  ['SetupAuditTrail', 'CreatedDate = TODAY', 'CreatedDate'],
])('finds %s WHERE %s through the index on %s', (object, where, column) => {
  const search = expect.stringMatching(`^SEARCH t0 USING (COVERING )?INDEX ${object}.${column} `);
  expect(readsOfRoot(`SELECT FIELDS(ALL) FROM ${object} WHERE ${where}`)).toEqual([search, search]);
});
