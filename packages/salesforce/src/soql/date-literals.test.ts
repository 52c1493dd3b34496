import { expect, it } from 'vitest';
import { periodOf } from './date-literals.ts';

const WEDNESDAY = Date.parse('2024-01-31T23:59:59Z');

it.each([
  ['today', '2024-01-31', '2024-02-01'],
  ['YESTERDAY', '2024-01-30', '2024-01-31'],
  ['TOMORROW', '2024-02-01', '2024-02-02'],
  ['THIS_WEEK', '2024-01-28', '2024-02-04'],
  ['NEXT_MONTH', '2024-02-01', '2024-03-01'],
  ['LAST_QUARTER', '2023-10-01', '2024-01-01'],
  ['THIS_YEAR', '2024-01-01', '2025-01-01'],
  ['LAST_N_DAYS:1', '2024-01-30', '2024-02-01'],
  ['LAST_90_DAYS', '2023-11-02', '2024-02-01'],
  ['NEXT_N_DAYS:2', '2024-02-01', '2024-02-03'],
  ['LAST_N_WEEKS:2', '2024-01-14', '2024-01-28'],
  ['NEXT_N_QUARTERS:2', '2024-04-01', '2024-10-01'],
  ['N_MONTHS_AGO:2', '2023-11-01', '2023-12-01'],
  ['2024-02-29', '2024-02-29', '2024-03-01'],
])('%s runs from %s up to %s', (literal, start, end) => {
  expect(periodOf(literal, WEDNESDAY)).toEqual({ start: Date.parse(start), end: Date.parse(end) });
});

it.each(['2023-02-29', '2024-01-31T10:00:00', "'2024-01-31'", 'SOMEDAY'])('%s is no date', (literal) => {
  expect(() => periodOf(literal, WEDNESDAY)).toThrow(/not a date/);
});
