import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EVENT_TYPES } from '@permledger/domain';
import { expect, it } from 'vitest';
import { ROOT } from '../../infra/build/paths.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

it('lists exactly the types of event that 0.1.0 cannot read', () => {
  // That release's fixture has an event of every type that it knew.
  const released = read('test/formats/fixtures/1/export.jsonl');
  const added = EVENT_TYPES.filter((type) => !released.includes(`"type":"${type}"`));
  const [section] = /^## What 0\.1\.0 cannot read.*?^## /ms.exec(read('docs/upgrading.md'));
  expect(new Set(section.match(/(?<=`)[A-Z]\w+(?=`)/g))).toEqual(new Set(added));
});

it("states package.json's version wherever a page names the present one", () => {
  const pages = ['upgrading', 'applications', 'production'].map((name) => read(`docs/${name}.md`)).join('\n');
  const stated = pages.match(/(?<=This is version )\d+\.\d+\.\d+|\d+\.\d+\.\d+(?=\.tgz)/g);
  expect(new Set(stated)).toEqual(new Set([JSON.parse(read('package.json')).version]));
});
