import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../../testing/files.ts';
import { refusalOf } from '../../testing/imports.ts';
import { workbook } from '../../testing/workbook.ts';
import { isUnrelated, readSentence } from './sentences.ts';
import { readTrailFile, trailRowsOfRecords } from './trail-file.ts';
import { authorOf, mergeTrails } from './trail.ts';

const NOW = Date.parse('2026-12-24T12:00:00Z');
const HEADER = 'Date,User,Source Namespace Prefix,Action,Section,Delegate User';

function read(content: string | Buffer, options = {}, name = 'trail.csv') {
  return readTrailFile(join(folderWith({ [name]: content }), name), options, NOW);
}
function timesOf(dates: string[], options = {}) {
  const lines = dates.map((date) => `"${date}",ada@example.com,,Did something,Manage Users,`);
  return read([HEADER, ...lines].join('\n'), options).rows.map(({ time }) => new Date(time).toISOString());
}

describe("a download's times", () => {
  it.each([
    ['9/13/2026, 4:21:14 AM PDT'],
    ['9/13/2026, 4:21:14\u202fAM PDT'],
    ['13/09/2026, 12:21:14 BST'],
    ['13.9.2026, 13:21:14 MESZ'],
    ['13.9.2026 klo 14.21.14 EEST'],
    ['2026-09-13, 7:21:14 a.m. EDT'],
    ['13/9/2026, 9:21:14 pm AEST'],
    ['2026/09/13 20:21:14 JST'],
    ['2026. 9. 13. 오후 8:21:14 KST'],
    ['13/9/2026, 4:51:14 pm GMT+5:30'],
    ['Sep 13, 2026, 4:21:14 AM PDT'],
    ['2026-09-13T11:21:14.000+0000'],
    ['13/09/2026 16:51:14 IST', 'Asia/Kolkata'],
    ['13/09/2026 12:21:14 IST', 'Europe/Dublin'],
    ['2026/9/13 下午7:21:14 CST', 'Asia/Shanghai'],
    ['9/13/2026 13:21:14', 'Europe/Oslo'],
    ['9/13/2026, 4:21:14 AM PDT', 'Europe/Oslo'],
  ])('reads %s', (...[date, timeZone]) => {
    expect(timesOf([date], { timeZone })).toEqual(['2026-09-13T11:21:14.000Z']);
  });

  it('takes the order of day and month from another row, or from a date that would lie ahead', () => {
    expect(timesOf(['4/13/2026, 1:00:00 PM UTC', '4/5/2026, 1:00:00 PM UTC'])[0]).toBe('2026-04-05T13:00:00.000Z');
    const file = join(folderWith({ 't.csv': `${HEADER}\n"3/9/2026, 1:00:00 PM UTC",,,Did something,,` }), 't.csv');
    expect(readTrailFile(file, {}, Date.parse('2026-06-01')).from).toBe(Date.parse('2026-03-09T13:00:00Z'));
  });

  it('knows CST for Chicago where the file has CDT too', () => {
    expect(timesOf(['3/20/2026, 1:00:00 PM CDT', '1/20/2026, 1:00:00 PM CST'])[0]).toBe('2026-01-20T19:00:00.000Z');
  });

  it.each([
    ['4/5/2026, 1:00:00 PM PDT', /:2: .*--date-order dmy.*and 1 more like it/],
    ['4/15/2026, 1:00:00 PM IST', /:2: .*"IST", which could be several.*--time-zone/],
    ['4/15/2026, 1:00:00 PM', /:2: .*names no time zone/],
    ['4/15/2026', /:2: .*is not a date with a time/],
    ['4/15/2027, 1:00:00 PM PDT', /:2: .*lies ahead/],
  ])('never guesses at %s', (date, message) => {
    expect(refusalOf(() => timesOf([date, date])).message).toMatch(message);
  });
});

it('credits the delegate under Login As, as downloaded and as queried', () => {
  const record = {
    Id: '0Ym1',
    CreatedDate: '2026-04-15T10:00:00.000+0000',
    CreatedBy: { Username: 'ada@example.com' },
    DelegateUser: 'eve@example.com',
    Action: 'code',
    Display: 'Did something',
  };
  const rows = [
    ...read(`${HEADER}\n"4/15/2026, 10:00:00 AM UTC",ada@example.com,,Did something,,eve@example.com`).rows,
    ...read(JSON.stringify({ status: 0, result: { totalSize: 1, done: true, records: [record] } }), {}, 'trail.json')
      .rows,
    ...trailRowsOfRecords([record, { ...record, CreatedBy: null, DelegateUser: null }]),
  ];
  expect(rows.map((row) => `${authorOf(row)} ${row.text}`)).toEqual([
    ...Array(3).fill('eve@example.com Did something'),
    'undefined Did something',
  ]);
});

it('keeps the order of rows within a second, and each row of overlapping downloads once', () => {
  const trailOf = (...rows: string[]) =>
    read([HEADER, ...rows.map((row) => `4/15/2026 10:00:0${row[0]} UTC,,,Row ${row[1]},,`)].join('\n'));
  const [joined, apart] = mergeTrails([trailOf('3d', '2b', '2b', '2c'), trailOf('2b', '2c', '1a'), trailOf('5e')]);
  expect(joined.rows.map(({ text }) => text.at(-1)).join('')).toBe('acbbd');
  expect(apart.rows).toHaveLength(1);
});

it('takes no other file for a trail', () => {
  expect(read('Id,Username,CreatedDate\n1,display@example.com,2026-01-01')).toBeUndefined();
});

describe('a sentence', () => {
  const ada = { fullName: 'Ada King', id: '0055g000000AbCdAAK' };
  it.each([
    [
      'Permission set Sales with expiration: assigned to user Ada King (UserID: [0055g000000AbCd]), expiring on Sat May 20 06:59:59 GMT 2023',
      { type: 'assigned', user: ada, set: { kind: 'set', label: 'Sales' }, expiry: Date.parse('2023-05-20T06:59:59Z') },
    ],
    [
      'Permission set license CRM User removed from user Ada King (UserID: [0055g000000AbCd])',
      { type: 'license', license: 'CRM User', on: false },
    ],
    [
      'Changed profile Ops: administrative permission Author Apex was changed from disabled to enabled',
      { type: 'userPermission', label: 'Author Apex', on: true },
    ],
    [
      'Changed permission set Ops: Refunds Custom Permission was disabled',
      { type: 'entityAccess', kind: 'custom', label: 'Refunds', on: false },
    ],
    [
      'Changed profile Ops: Case object permissions were changed from No Access to Read, View All',
      { from: [], to: ['read', 'viewAll'] },
    ],
    [
      'Created profile Ops: Cloned from profile Standard User',
      { type: 'setCreated', copyOf: { label: 'Standard User' } },
    ],
  ])('%s', (text, statement) => {
    expect(readSentence(text)[0]).toMatchObject(statement);
  });

  it.each([
    'Changed profile Ops: field-level security for Account: Rating was changed from 0 to 2',
    'Changed profile Ops: Case object permissions were changed from No Access to Read, Transfer',
    'Berechtigungssatz Sales: Benutzer Ada King zugewiesen',
  ])('is not understood in part: %s', (text) => {
    expect(readSentence(text)).toEqual([]);
  });
});

it('knows a row that is not about access, whatever its spaces', () => {
  expect(isUnrelated('Reset\u00a0password  for user Ada ')).toBe(true);
});

it('reads a download that was saved as a workbook', () => {
  const rows = [HEADER.split(','), ['9/13/2026, 4:21:14 AM PDT', 'ada@example.com', '', 'Did something', 'Users', '']];
  expect(read(workbook({ Trail: rows }), {}, 'trail.xlsx').rows).toMatchObject([
    { time: Date.parse('2026-09-13T11:21:14Z'), user: 'ada@example.com', text: 'Did something' },
  ]);
});
