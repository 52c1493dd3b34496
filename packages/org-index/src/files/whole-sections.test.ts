import { expect, it, vi } from 'vitest';
import { WholeSections } from './whole-sections.ts';

const section = (bytes: number, lastUse: number) => ({ bytes, lastUse, release: vi.fn() });

it('keeps within its size, and gives up only sections that have fallen out of use', () => {
  const sections = new WholeSections(100, 1);
  const [idle, busy] = [section(40, 5), section(40, 50)];
  expect([sections.admit(idle, 1), sections.admit(busy, 10), sections.admit(section(101, 60), 60)]).toEqual([
    true,
    true,
    false,
  ]);
  expect(sections.admit(section(40, 60), 5)).toBe(false);
  expect(idle.release).not.toHaveBeenCalled();

  expect(sections.admit(section(40, 60), 6)).toBe(true);
  expect([idle.release.mock.calls.length, busy.release.mock.calls.length]).toEqual([1, 0]);
  expect(sections.admit(section(21, 70), 6)).toBe(false);
});
