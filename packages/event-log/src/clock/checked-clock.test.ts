import { expect, it } from 'vitest';
import { problem } from '../testing/history.ts';
import { CheckedClock } from './checked-clock.ts';

const START = Date.UTC(2026, 2, 1);
const YEAR = 365 * 86_400_000;

async function machine({ hasStoreClock = false, error = 0 } = {}) {
  const time = { passed: 0, slept: 0, error };
  const truth = () => START + time.passed + time.slept;
  const clock = new CheckedClock(hasStoreClock ? { clock: async () => truth() } : {}, {
    wall: () => truth() + time.error,
    monotonic: () => time.passed,
    sinceBoot: () => time.passed + time.slept,
  });
  await clock.compare();
  return { time, clock };
}

it.each([YEAR, -YEAR])('refuses writes after a jump by %i ms, until the clock is back', async (jump) => {
  const { time, clock } = await machine();
  Object.assign(time, { passed: 50, error: jump });
  expect(() => clock.requireTrusted()).toThrow(problem('CLOCK_WRONG', /time that has passed/));
  expect(clock.fault).toMatchObject({
    earliest: START + 50 + Math.min(jump, 0),
    latest: START + 50 + Math.max(jump, 0),
  });
  time.error = 0;
  clock.requireTrusted();
});

it.each([YEAR, -YEAR])(
  "goes on telling the time after a jump by %i ms that the store's clock contradicts",
  async (jump) => {
    const { time, clock } = await machine({ hasStoreClock: true });
    time.error = jump;
    expect(() => clock.requireTrusted()).toThrow(problem('CLOCK_WRONG', /store's clock/));
    expect([clock.now(), clock.fault.latest]).toEqual([START, START]);
  },
);

it('refuses a clock that was wrong from the start, and trusts the jump that sets it right', async () => {
  const { time, clock } = await machine({ hasStoreClock: true, error: YEAR });
  expect(() => clock.requireTrusted()).toThrow(problem('CLOCK_WRONG', /says 2027-03-01.* says 2026-03-01/));
  expect(clock.now()).toBe(START);
  time.error = 0;
  clock.requireTrusted();
});

it('takes neither sleep nor a small correction for a fault', async () => {
  const { time, clock } = await machine();
  Object.assign(time, { slept: 3_600_000, error: -2000 });
  expect([clock.now(), clock.fault]).toEqual([START + 3_598_000, undefined]);
});
