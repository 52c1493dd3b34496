import { validate } from '@permledger/domain';
import { expect, it } from 'vitest';
import { exportTable, inputsOf, permissionRowsOf } from '../../batch/index.ts';
import { id } from '../../testing/files.ts';
import { tablesOfRecords } from './records.ts';

const attributes = { type: 'Any', url: '/x' };

it('reads pages of records, whose relationships may be null, and says what they covered', async () => {
  const user = (serial, Profile) => ({
    attributes,
    Id: id('005', serial),
    Username: `u${serial}@example.com`,
    Profile,
    City: 'Oslo',
  });
  const tables = await tablesOfRecords('User', [[user(1, null)], [user(2, { attributes, Name: 'Rep' })]]);
  expect(validate(exportTable, tables[0]).rows.map((row) => row.profile)).toEqual([null, { name: 'Rep' }]);
  expect(inputsOf(tables)).toEqual([
    {
      file: 'User',
      object: 'User',
      rows: 2,
      sha256: expect.any(String),
      permissionColumns: [],
      ignoredColumns: ['City'],
    },
  ]);
});

it('speaks only of the actions that have a column', async () => {
  const [table] = await tablesOfRecords('ObjectPermissions', [
    [{ ParentId: id('0PS', 1), SobjectType: 'Case', PermissionsRead: true, PermissionsEdit: false }],
  ]);
  expect(table.input.permissionColumns).toEqual(['read', 'edit']);
  expect([...permissionRowsOf(table)]).toMatchObject([
    { enabled: ['object:Case:read'], disabled: ['object:Case:edit'] },
  ]);
});

it('gives a child query a table of its own, and refuses one that was cut short', async () => {
  const user = (serial, done) => ({
    Id: id('005', serial),
    PermissionSetAssignments: { totalSize: 1, done, records: [{ PermissionSet: { Name: 'Ops' } }] },
  });
  const [users, assignments] = await tablesOfRecords('User', [[user(1, true), user(2, false)]]);
  expect(assignments.rows).toMatchObject([{ user: { id: id('005', 1) }, set: { name: 'Ops' } }]);
  expect(users.faults).toEqual([{ line: 2, cause: expect.stringContaining('does not hold all its rows') }]);
});
