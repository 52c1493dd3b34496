import { expect, it } from 'vitest';
import { Warnings } from '../batch/warnings.ts';
import { folderWith } from '../testing/files.ts';
import { refusalOf } from '../testing/imports.ts';
import { instantOfAsOf } from './dated-names.ts';
import { findSources } from './find-sources.ts';

const USERS = 'Username,IsActive\nada@example.com,true';
const NOW = Date.parse('2026-12-24T12:00:00Z');

function snapshotsOf(names: string[], options = {}) {
  const folder = folderWith(
    Object.fromEntries(names.map((name) => [name, name.endsWith('.xml') ? '<PermissionSet/>' : USERS])),
  );
  return findSources([folder], options, new Warnings(), NOW).snapshots;
}
const endsOf = (names: string[], options = {}) =>
  snapshotsOf(names, options).map(({ to }) => new Date(to).toISOString());

it.each([
  ['2026-05-01/users.csv', '2026-05-01T23:59:59.999Z'],
  ['2026/05/01/users.csv', '2026-05-01T23:59:59.999Z'],
  ['users_20260501.csv', '2026-05-01T23:59:59.999Z'],
  ['1 May 2026/users.csv', '2026-05-01T23:59:59.999Z'],
  ['May 1, 2026/users.csv', '2026-05-01T23:59:59.999Z'],
  ['25.05.2026/users.csv', '2026-05-25T23:59:59.999Z'],
  ['backup 2026-11-30/users-2026-05-01.csv', '2026-05-01T23:59:59.999Z'],
  ['2026-05-01T0230Z/users.csv', '2026-05-01T02:30:00.000Z'],
  ['users 2026-05-01 02.30.csv', '2026-05-01T02:30:00.000Z'],
  ['report1777602600000.csv', '2026-05-01T02:30:00.000Z'],
  ['2026-05-01/permissionsets/Promo_2026_01_01.permissionset-meta.xml', '2026-05-01T23:59:59.999Z'],
  ['2026-12-24/users.csv', '2026-12-24T12:00:00.000Z'],
])('dates %s', (name, end) => {
  expect(endsOf([name])).toEqual([end]);
});

it('ends a day in the given time zone, and takes the given date order', () => {
  expect(endsOf(['01-05-2026/users.csv'], { timeZone: 'Europe/Oslo', dateOrder: 'dmy' })).toEqual([
    '2026-05-01T21:59:59.999Z',
  ]);
});

it('keeps the files of one run together, and hourly exports apart', async () => {
  const names = [
    'a-2026-05-01-0200.csv',
    'b-2026-05-01-0203.csv',
    'a-2026-05-01-0300.csv',
    '2026-05-02/a.csv',
    'b-2026-05-02.csv',
  ];
  const batches = await Promise.all(snapshotsOf(names).map(async (snapshot) => snapshot.read()));
  expect(batches.map(({ tables }) => tables.length)).toEqual([2, 1, 2]);
});

it.each([
  ['users.csv', /No date is in the name of .*users.csv.*2026-05-01/],
  ['2026-05/users.csv', /No date/],
  ['01-05-2026/users.csv', /--date-order/],
  ['users 2026-05-01 to 2026-05-31.csv', /two dates/],
  ['2027-05-01/users.csv', /lies ahead/],
])('refuses %s', (name, message) => {
  expect(refusalOf(() => snapshotsOf([name])).message).toMatch(message);
});

it('takes "now" as the date of an import', () => {
  expect(instantOfAsOf('now', {}, 5000)).toBe(5000);
});
