import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CommitIndex } from '../state/commit-index.ts';
import { resolvePoint } from './point.ts';

const at = (text) => Date.parse(text);
const NOW = at('2026-03-10T12:00:00Z');
const commits = new CommitIndex();
commits.add(3, at('2026-03-01T09:00:00Z'));
commits.add(4, at('2026-03-01T23:59:59.999Z'));
commits.add(9, at('2026-03-02T00:00:00Z'));

describe('a point', () => {
  it.each([
    [undefined, 9, '2026-03-10T12:00:00Z'],
    [2, 3, '2026-03-01T09:00:00Z'],
    ['5', 9, '2026-03-02T00:00:00Z'],
    ['2026-03-01', 4, '2026-03-01T23:59:59.999Z'],
    ['2026-03-10', 9, '2026-03-10T12:00:00Z'],
    ['2026-02-01', 0, '2026-02-01T23:59:59.999Z'],
    ['2026-03-01T09:00Z', 3, '2026-03-01T09:00:00Z'],
    ['2026-03-01T08:59:59.9999Z', 0, '2026-03-01T08:59:59.999Z'],
    ['2026-03-01T10:00:00+01:00', 3, '2026-03-01T09:00:00Z'],
    ['2026-03-01T10:00:00 01:00', 3, '2026-03-01T09:00:00Z'],
    ['2026-03-01T19:00:00.000-0500', 9, '2026-03-02T00:00:00Z'],
  ])('%s is position %i at %s', (point, position, instant) => {
    expect(resolvePoint(commits, point, NOW)).toEqual({ position, instant: at(instant) });
  });

  it.each([
    [10, 'POINT_IN_FUTURE'],
    ['2026-03-11', 'POINT_IN_FUTURE'],
    ['2026-03-10T12:00:00.001Z', 'POINT_IN_FUTURE'],
    ['2026-02-30', 'INVALID_POINT'],
    ['2026-03-01T09:00:00', 'INVALID_POINT'],
    ['03/01/2026', 'INVALID_POINT'],
    [-1, 'INVALID_POINT'],
    [1.5, 'INVALID_POINT'],
  ])('%s is refused with %s', (point, code) => {
    expect(() => resolvePoint(commits, point, NOW)).toThrow(expect.objectContaining({ code }));
  });

  it('that opens a period means the start of its day', () => {
    expect(resolvePoint(commits, '2026-03-01', NOW, 'start')).toEqual({ position: 0, instant: at('2026-03-01') });
  });

  it('stands at the last commit for a clock that is a little behind, and is in doubt for one that is far behind', () => {
    const { headTime } = commits;
    expect(resolvePoint(commits, undefined, headTime - 10_000)).toEqual({ position: 9, instant: headTime });
    expect(resolvePoint(commits, undefined, 0)).toEqual({ position: 9, instant: 0, expiredBy: headTime });
  });
});

it('finds the commit of every position, however uneven the commits are', () => {
  const sizes = fc.array(fc.oneof(fc.constant(1), fc.integer({ min: 1, max: 60 })), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(sizes, (all) => {
      const index = new CommitIndex();
      const expected = all.flatMap((size, i) => Array(size).fill(i));
      for (const size of all) index.add(index.head + size, 0);
      expect(expected.map((_, i) => index.countUpTo(i))).toEqual(expected);
    }),
    { seed: 1 },
  );
});
