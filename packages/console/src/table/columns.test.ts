import { describe, expect, it } from 'vitest';
import { Zone } from '../time/zone.ts';
import { rowFilter, sortRows } from './columns.ts';

const rows = [
  { name: 'Tier10', holders: 9 },
  { name: 'tier2', holders: 10 },
  { name: 'Sales (EU)', holders: 100 },
];
const columns = [
  { header: 'Name', value: (row) => row.name },
  { header: 'Holders', value: (row) => row.holders },
];
const names = (found) => found.map((row) => row.name);
const filterRows = (some, by, filter, zone = 'UTC') => rowFilter(by, new Zone(zone))(some, filter);

describe('a table', () => {
  it('keeps the rows that hold every word, taken as plain text', () => {
    expect(names(filterRows(rows, columns, ' TIER  9 '))).toEqual(['Tier10']);
    expect(names(filterRows(rows, columns, '(eu'))).toEqual(['Sales (EU)']);
  });

  it('takes "active" for the status Active, and not for a part of Inactive', () => {
    const users = [
      { name: 'Ada', status: 'Active' },
      { name: 'Dara', status: 'Inactive' },
    ];
    const by = [columns[0], { header: 'Status', value: (row) => row.status, isStatus: true }];
    expect(['active', 'inact', 'da'].map((word) => names(filterRows(users, by, word)))).toEqual([
      ['Ada'],
      ['Dara'],
      ['Ada', 'Dara'],
    ]);
  });

  it('matches a time as the zone shows it, in a sentence too', () => {
    const events = [{ name: '2026-03-02T20:00:00.000Z' }, { name: 'Expires at 2026-03-03T20:00:00.000Z.' }];
    expect(filterRows(events, columns, '2026-03-03', 'Asia/Tokyo')).toEqual([events[0]]);
    expect(filterRows(events, columns, '2026-03-04 05:00', 'Asia/Tokyo')).toEqual([events[1]]);
  });

  it.each([
    ['Muller', 'Müller'],
    ['MÜLLER', 'Mu\u0308ller'],
    ['müller', 'Muller'],
    ['soren', 'Søren'],
    ['strauss', 'Strauß'],
    ['ilker', 'İlker'],
  ])('finds by "%s" the name %s', (word, name) => {
    expect(names(filterRows([{ name }, { name: 'Miller' }], columns, word))).toEqual([name]);
  });

  it('sorts as people count, in both directions', () => {
    expect(names(sortRows(rows, columns, 'Name'))).toEqual(['Sales (EU)', 'tier2', 'Tier10']);
    expect(names(sortRows(rows, columns, '-Holders'))).toEqual(['Sales (EU)', 'tier2', 'Tier10']);
  });

  it('keeps its order when a link names a column that it lacks', () => {
    expect(sortRows(rows, columns, 'Gone')).toBe(rows);
  });
});
