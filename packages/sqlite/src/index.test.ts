import { expect, it } from 'vitest';
import { openDatabase, sqliteCodeOf } from './index.ts';

it("tells SQLite's errors from others that have a code", () => {
  const database = openDatabase(':memory:').exec('CREATE TABLE t (a UNIQUE); INSERT INTO t VALUES (1)');
  expect(() => database.exec('INSERT INTO t VALUES (1)')).toThrow(
    expect.toSatisfy((error) => sqliteCodeOf(error) === 'SQLITE_CONSTRAINT_UNIQUE'),
  );
  expect(sqliteCodeOf(Object.assign(new Error('full'), { code: 'ENOSPC' }))).toBe('');
  database.close();
});
