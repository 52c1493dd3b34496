import { expect, it } from 'vitest';
import { showProgress } from './backfill.ts';

it('counts exports in the progress only once it has reached one', () => {
  const lines: string[] = [];
  const show = showProgress(
    { output: { progress: (text) => lines.push(text) } },
    { snapshots: [{ to: Date.parse('2025-07-02') }] },
  );
  for (const date of ['2025-03-01', '2025-07-02']) show(Date.parse(date));
  expect(lines).toEqual([
    'Recorded the history up to 2025-03-01',
    'Recorded the history up to 2025-07-02, with 1 of 1 export',
  ]);
});
