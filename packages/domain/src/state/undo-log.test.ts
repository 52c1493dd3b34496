import { expect, it } from 'vitest';
import { UndoLog } from './undo-log.ts';

it.each([0, 1, 4095, 4096, 4097, 8192, 9999])('rolls 10,000 steps back to step %i, and then goes on', (kept) => {
  const log = new UndoLog();
  const list = [];
  const marks = Array.from({ length: 10_000 }, (_, step) => {
    const mark = log.mark();
    log.append(list, step);
    return mark;
  });
  log.rollBackTo(marks[kept]);
  expect(list).toHaveLength(kept);
  log.append(list, -1);
  log.rollBackTo(marks[0]);
  expect(list).toEqual([]);
});
