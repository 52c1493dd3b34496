import { expect, it, vi } from 'vitest';
import { SingleFlight } from './single-flight.ts';

it('shares a run that has not started, and never one that has', async () => {
  const ends = [];
  const shared = new SingleFlight(() => new Promise((resolve) => ends.push(resolve)));
  const early = [shared.join(), shared.join()];
  await vi.waitUntil(() => ends.length === 1, 20_000);
  const late = [shared.join(), shared.join()];
  ends[0]('first');
  await vi.waitUntil(() => ends.length === 2, 20_000);
  ends[1]('second');
  expect(await Promise.all([...early, ...late])).toEqual(['first', 'first', 'second', 'second']);
});

it('runs again after a failure', async () => {
  const shared = new SingleFlight(vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue('up'));
  await expect(shared.join()).rejects.toThrow('down');
  expect(await shared.join()).toBe('up');
});
