import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { LIMITS } from './limits.ts';

const UNITS = { '': 1, KiB: 1024, MiB: 1024 * 1024, s: 1000 };

it('docs/limits.md has every limit once, with its value', () => {
  const page = readFileSync(new URL('../../../docs/limits.md', import.meta.url), 'utf8');
  const rows = page.matchAll(/^\|[^|]+\| ([\d,]+) ?(\w*) \|.* `(\w+)` \|$/gm);
  const stated = [...rows].map(([, figure, unit, name]) => [name, Number(figure.replaceAll(',', '')) * UNITS[unit]]);
  const byName = ([a], [b]) => a.localeCompare(b);
  expect(stated.sort(byName)).toEqual(Object.entries(LIMITS).sort(byName));
});
