import { expect, it } from 'vitest';
import { RateLimit } from './rate-limit.ts';

function admitted(limit, attempts, now) {
  let count = 0;
  try {
    for (; count < attempts; count++) limit.take('ada', now);
  } catch (error) {
    expect(error.code).toBe('RATE_LIMITED');
  }
  return count;
}

it("refills at its rate, and never saves up more than a second's worth", () => {
  const limit = new RateLimit(10);
  expect([0, 500, 600, 60_000].map((now) => admitted(limit, 100, now))).toEqual([10, 5, 1, 10]);
});

it('keeps the bucket of a busy token when it sweeps out the idle ones', () => {
  const limit = new RateLimit(10);
  admitted(limit, 10, 100);
  admitted(limit, 10, 100_000);
  limit.take('newcomer', 100_000);
  expect(admitted(limit, 1, 100_000)).toBe(0);
});
