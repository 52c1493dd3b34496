import { statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { verifiedLines } from '../archive/export.ts';
import { withSalvage } from '../archive/salvage.ts';
import { linesOf } from '../chain/walk.ts';
import { history, openForTest, problem, temporaryFolder } from '../testing/history.ts';

it.each([
  ['small events', 'test', 0.3],
  ['small events', 'test', 0.97],
  ['events that span pages', 'é'.repeat(5000), 0.6],
])('exports the sound commits of a file of %s that was cut short (%#)', async (_, reason, kept) => {
  const path = join(temporaryFolder(), 'log.sqlite');
  const { lines } = history(Array(reason === 'test' ? 2000 : 30).fill(3), { reason });
  const log = await openForTest(path);
  await log.append('other', 0, history([5], { reason: 'other' }).lines);
  await log.append('acme', 0, lines);
  await log.close();
  truncateSync(path, Math.round(statSync(path).size * kept));

  async function* stored() {
    yield* linesOf(await openForTest(path), 'acme');
  }
  const exported = [];
  const exporting = async () => {
    for await (const page of verifiedLines(withSalvage(stored(), path, 'acme'))) exported.push(...page);
  };
  await expect(exporting()).rejects.toEqual(problem('CHAIN_BROKEN', /damaged.* up to position \d+/));
  expect(exported).toEqual(lines.slice(0, exported.length));
  expect(exported.length % 3).toBe(0);
  expect(exported.length / lines.length).toBeGreaterThan(kept - 0.1);
});
