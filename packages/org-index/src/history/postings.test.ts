import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cellsOf } from '@permledger/domain/storage';
import { PostingLists } from './posting-lists.ts';
import { select } from './postings.ts';

/** The lists, with the positions up to 20 in segments of four. */
function stored(lists) {
  const segments = [];
  const stored = new PostingLists('lists', segments);
  for (let position = 1; position <= 30; position++) {
    lists.forEach((list, key) => list.includes(position) && stored.add(key, position));
    if (position % 4 !== 2 || position < 6 || position > 22) continue;
    const through = position - 2;
    const cells = cellsOf(stored.table(through));
    stored.forget(through);
    segments.push({ after: through - 4, through, section: () => cells });
  }
  return stored.filter(lists.keys());
}

it('selects what a scan of every position would', () => {
  const position = fc.integer({ min: 1, max: 30 });
  const postings = fc.uniqueArray(position, { maxLength: 20 }).map((list) => list.sort((a, b) => a - b));
  const lists = fc.array(postings, { maxLength: 3 });
  const anyFilters = fc.array(fc.oneof(lists, fc.record({ not: lists })), { maxLength: 3 });
  const window = fc.record({ after: fc.nat(30), before: fc.nat(31) });
  const property = fc.property(
    anyFilters,
    window,
    fc.constantFrom('asc', 'desc'),
    position,
    (all, span, order, limit) => {
      const scanned = Array.from({ length: 30 }, (_, index) => (order === 'asc' ? index + 1 : 30 - index))
        .filter((each) => each > span.after && each < span.before)
        .filter((each) =>
          all.every((filter) => (filter.not ?? filter).some((list) => list.includes(each)) !== 'not' in filter),
        );
      const filters = all.map((filter) => (filter.not ? { not: stored(filter.not) } : stored(filter)));
      expect(select(filters, span, order, limit)).toEqual(scanned.slice(0, limit));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
