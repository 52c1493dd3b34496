import { cellsOf } from '@permledger/domain/storage';
import { runToEnd } from '@permledger/scheduler';
import { expect, it } from 'vitest';
import { RequestIndex } from './request-index.ts';

it('finds each of many ids, in memory and in any of 70 segments, and seldom one that it was not given', () => {
  const segments = [];
  const index = new RequestIndex(segments, () => 'salt');
  const ids = Array.from({ length: 10_000 }, (_, n) => `request-${n}`);
  ids.forEach((id, n) => {
    index.add(id, n + 1);
    if (n % 100 !== 10 || n < 100 || n > 7100) return;
    const through = n - 10;
    const sections = runToEnd(index.segmentSections(through));
    index.forget(through);
    segments.push({ after: through - 100, through, section: (name) => cellsOf(sections[name]) });
  });
  expect(segments).toHaveLength(70);
  expect(ids.filter((id, n) => index.candidates(id).join() !== String(n + 1))).toEqual([]);
  expect(ids.filter((id) => index.candidates(`new-${id}`).length > 0)).toEqual([]);
});
