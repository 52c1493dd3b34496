import { describe, expect, it } from 'vitest';
import { filterRows, sortRows } from './columns.ts';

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

describe('a table', () => {
  it('keeps the rows that hold every word, taken as plain text', () => {
    expect(names(filterRows(rows, columns, ' TIER  9 '))).toEqual(['Tier10']);
    expect(names(filterRows(rows, columns, '(eu'))).toEqual(['Sales (EU)']);
  });

  it('sorts as people count, in both directions', () => {
    expect(names(sortRows(rows, columns, 'Name'))).toEqual(['Sales (EU)', 'tier2', 'Tier10']);
    expect(names(sortRows(rows, columns, '-Holders'))).toEqual(['Sales (EU)', 'tier2', 'Tier10']);
  });

  it('keeps its order when a link names a column that it lacks', () => {
    expect(sortRows(rows, columns, 'Gone')).toBe(rows);
  });
});
