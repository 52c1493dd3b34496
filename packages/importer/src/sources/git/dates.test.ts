import { expect, it } from 'vitest';
import { orderedTimes } from './dates.ts';

it.each([
  ['dates in order stay', [1, 2, 2, 5], [1, 2, 2, 5]],
  ['a date in the future moves no other', [1, 900, 3, 4], [1, 3, 3, 4]],
  ['a date that is too late moves no other', [1, 90, 3, 4], [1, 3, 3, 4]],
  ['a date that is too early moves no other', [10, 20, 1, 30], [10, 20, 20, 30]],
  ['a wrong first date moves no other', [90, 2, 3], [2, 2, 3]],
  ['the last commit does not go backwards', [10, 20, 1], [10, 20, 20]],
  ['the last commit does not go into the future', [10, 900], [10, 100]],
  ['no date may be usable', [900, 800], [100, 100]],
])('%s', (_title, times, expected) => {
  expect(orderedTimes(times, 100)).toEqual(expected);
});
