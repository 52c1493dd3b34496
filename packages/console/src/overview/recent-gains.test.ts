import { expect, it, vi } from 'vitest';
import { recentGains } from './recent-gains.ts';

it('reads only the end of a busy month, and says how to get the rest', async () => {
  const instant = '2026-03-31T00:00:00.000Z';
  const client = {
    timeline: async ({ at = 900_000 }) => ({ instant, position: typeof at === 'string' ? 7 : at }),
    changes: vi.fn(async () => ({
      changes: ['gained', 'lost', 'gained'].map((change, position) => ({ change, position })),
      more: false,
    })),
  };
  const { changes, notes } = await recentGains(client, 30, undefined, {});
  expect(client.changes.mock.calls).toMatchObject([[{ after: 880_000, dangerous: true }, {}]]);
  expect(changes.map(({ position }) => position)).toEqual([2, 0]);
  expect(notes[0].message).toContain('changes --dangerous --after 7');
});
