import { expect, it } from 'vitest';
import { impactAsMarkdown } from './markdown.ts';

function comment(listed: number, sets: number, moreViolations?: number) {
  const via = Array.from({ length: sets }, (_, nth) => `Regional_Sales_Operations_${nth}`);
  const permissions = ['custom:Pay', 'custom:Approve'].map((permission) => ({ permission, via }));
  const violations = Array.from({ length: listed }, (_, nth) => ({
    policy: 'Duties',
    username: `u${nth}`,
    permissions,
  }));
  const row = { permission: 'custom:Pay', gained: { count: listed, users: [] }, lost: { count: 0, users: [] } };
  return impactAsMarkdown({ users: listed, permissions: [row], violations, moreViolations, warnings: [] });
}

it('counts every violation, and says how many it does not list', () => {
  expect(comment(50, 1)).not.toContain('more');
  expect(comment(60, 1, 5)).toMatch(/creates 65 violations[^]*\n- And 15 more\.\n/);
});

it('fits a comment however long the paths of its violations are', () => {
  const text = comment(50, 30);
  expect(text.length).toBeLessThan(65_536);
  expect(text).toMatch(/- And \d+ more\.[^]*\| `custom:Pay` \| 50 /);
});
