import { openDatabase } from '@permledger/sqlite';
import { expect, it } from 'vitest';
import { rowsOf } from './read-ahead.ts';

const COUNT = 3000;

function numbers() {
  const database = openDatabase(':memory:');
  const seen = { rows: 0 };
  database.function('seen', (value) => (seen.rows++, value));
  database.exec(
    `CREATE TABLE t AS WITH RECURSIVE r(n) AS (SELECT 0 UNION SELECT n + 1 FROM r LIMIT ${COUNT}) SELECT n FROM r`,
  );
  const select = (least: number, offset = 0) => ({
    sql: 'SELECT n, CAST(n AS TEXT), NULL FROM t WHERE n >= @least ORDER BY seen(n) DESC',
    parameters: { least },
    width: 3,
    offset,
    limit: Infinity,
  });
  return { database, seen, select };
}

const rows = (from: number, to: number) =>
  Array.from({ length: from - to + 1 }, (_, index) => [from - index, String(from - index), null]);

it('sorts a long answer a few times, however many pages it has', () => {
  const { database, seen, select } = numbers();
  const pages = Array.from({ length: COUNT / 10 }, (_, page) => rowsOf(database, select(0, 5), page * 10, 10));
  expect(pages.flat()).toEqual(rows(COUNT - 6, 0));
  expect(seen.rows).toBeLessThanOrEqual(3 * COUNT);
});

it('keeps the answers of different parameters apart, in any order of pages, in a few tables', () => {
  const { database, select } = numbers();
  for (const start of [20, 40, 10, 90, 500]) {
    for (const least of [2900, 2901, 2902, 2903, 2904, 2905, 2905]) {
      expect(rowsOf(database, select(least), start, 10)).toEqual(rows(COUNT - 1, least).slice(start, start + 10));
    }
  }
  expect(database.prepare('SELECT count(*) FROM temp.sqlite_schema').pluck().get()).toBe(4);
});
