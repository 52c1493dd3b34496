import { expect, it } from 'vitest';
import { flatten } from './records.ts';

const attributes = { type: 'User' };

it('gives a parent its columns even when the first record has none', () => {
  const { headers, rows } = flatten([
    { attributes, Profile: null, IsActive: false },
    { attributes, Profile: { attributes, Name: 'Admin' }, IsActive: true },
  ]);
  expect(headers).toEqual(['Profile.Name', 'IsActive']);
  expect(rows.map((row) => headers.map((header) => row.get(header)))).toEqual([
    [undefined, 'false'],
    ['Admin', 'true'],
  ]);
});

it("spells out a subquery's records, one a line", () => {
  const records = [1, 2].map((n) => ({ attributes, Field: `F${n}`, Edit: n === 1 }));
  expect(flatten([{ attributes, Fields: { totalSize: 2, done: true, records } }]).rows).toEqual([
    new Map([['Fields', 'F1, true\nF2, false']]),
  ]);
});
