import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const DOMAIN = 'packages/domain/src';

it("keeps the domain's storage behind its read interface", () => {
  const importers = readdirSync(DOMAIN, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && !/^(state|commits)\/|\.test\.ts$/.test(file))
    .filter((file) => /from '[./]+\/state\//.test(readFileSync(`${DOMAIN}/${file}`, 'utf8')));
  expect(importers).toEqual(['storage.ts']);
});
