import { expect, it } from 'vitest';
import { tableOf } from './columns.ts';
import { soqlTable } from './soql.ts';

const attributes = { type: 'PermissionSet' };
const column = (columnName, ...joinColumns) => ({ columnName, joinColumns });
function table(selected, records, totalSize = records.length) {
  const { rows, columns } = soqlTable(selected, { records, totalSize });
  return tableOf(rows, columns);
}

it('gives a parent its columns even where it is null', () => {
  const records = [
    { attributes, Profile: null, IsActive: false },
    { attributes, Profile: { attributes, Name: 'Admin' }, IsActive: true },
  ];
  expect(table([column('Profile', column('Name')), column('IsActive')], records)).toEqual([
    ['Profile.Name', 'IsActive'],
    [undefined, false],
    ['Admin', true],
  ]);
});

it('gives each child a row, in which a null moves no other value', () => {
  const children = [
    { attributes, Field: null, Edit: true },
    { attributes, Field: 'F2', Edit: false },
  ];
  const records = [
    { attributes, Name: 'Sales', Fields: { totalSize: 2, done: true, records: children } },
    { attributes, Name: 'Empty', Fields: null },
  ];
  expect(table([column('Name'), column('Fields', column('Field'), column('Edit'))], records)).toEqual([
    ['Name', 'Fields.Field', 'Fields.Edit'],
    ['Sales', null, true],
    ['Sales', 'F2', false],
    ['Empty', undefined, undefined],
  ]);
});

it('gives the answer to COUNT() as one cell, also when it is zero', () => {
  expect(table([], [], 0)).toEqual([['count'], [0]]);
});
