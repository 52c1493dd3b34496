import fc from 'fast-check';
import { expect, it } from 'vitest';
import { select } from './postings.ts';

it('selects what a scan of every position would', () => {
  const position = fc.integer({ min: 1, max: 30 });
  const postings = fc.uniqueArray(position, { maxLength: 20 }).map((list) => list.sort((a, b) => a - b));
  const lists = fc.array(postings, { maxLength: 3 });
  const filters = fc.array(fc.oneof(lists, fc.record({ not: lists })), { maxLength: 3 });
  const window = fc.record({ after: fc.nat(30), before: fc.nat(31) });
  const property = fc.property(filters, window, fc.constantFrom('asc', 'desc'), position, (all, span, order, limit) => {
    const scanned = Array.from({ length: 30 }, (_, index) => (order === 'asc' ? index + 1 : 30 - index))
      .filter((each) => each > span.after && each < span.before)
      .filter((each) =>
        all.every((filter) => (filter.not ?? filter).some((list) => list.includes(each)) !== 'not' in filter),
      );
    expect(select(all, span, order, limit)).toEqual(scanned.slice(0, limit));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
