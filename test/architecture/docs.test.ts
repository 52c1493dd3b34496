import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

it('names only files and folders that exist in the page on architecture', () => {
  const page = readFileSync('docs/architecture.md', 'utf8');
  const paths = Array.from(page.matchAll(/`((?:packages|services|test)\/[\w./-]+)`/g), ([, path]) => path);
  expect(paths.length).toBeGreaterThan(20);
  expect(paths.filter((path) => !existsSync(path))).toEqual([]);
});
