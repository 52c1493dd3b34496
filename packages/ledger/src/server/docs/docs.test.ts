import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ROUTE_TABLE } from '@permledger/api';
import { PROBLEMS } from '@permledger/domain';
import { STATUS_OF } from '@permledger/http';
import { validate } from '@readme/openapi-parser';
import { expect, it } from 'vitest';
import { openApiDocument } from './openapi.ts';
import { docsPage } from './page.ts';

const manual = (name) => fileURLToPath(new URL(`../../../../../docs/${name}`, import.meta.url));
const document = JSON.parse(JSON.stringify(openApiDocument()));

it('the OpenAPI document is valid', async () => {
  expect(await validate(structuredClone(document))).toMatchObject({ valid: true });
});

it('parameters are described as what they are read as', () => {
  const parameters = new Map(document.paths['/v1/access'].get.parameters.map((each) => [each.name, each]));
  expect(parameters.get('user')).toMatchObject({ in: 'query', required: true, description: expect.any(String) });
  expect(parameters.get('limit')).toMatchObject({ required: false, schema: { type: 'integer', default: 1000 } });
});

it("AuthZEN's errors are described as the plain messages that they are", () => {
  const errorTypes = (path) => Object.keys(document.paths[path].post.responses.default.content);
  expect(errorTypes('/access/v1/evaluation')).toEqual(['text/plain', 'application/problem+json']);
  expect(errorTypes('/v1/commands')).toEqual(['application/problem+json']);
});

it("the docs page has an anchor for each problem's type, and names no other server", () => {
  const page = docsPage();
  for (const code of Object.keys(PROBLEMS)) expect(page).toContain(`id="${code}"`);
  expect(page).not.toMatch(/(src|href)="(\w+:|\/)/);
});

/** The page ends with this table. `vitest --update` rewrites it. */
async function expectTable(page, columns, rows) {
  const line = (cells) => `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |\n`;
  const [introduction] = readFileSync(manual(page), 'utf8').split(line(columns));
  const table = `${line(columns)}|${'---|'.repeat(columns.length)}\n${rows.map(line).join('')}`;
  await expect(introduction + table).toMatchFileSnapshot(manual(page));
}

it('docs/api.md matches the route table', async () => {
  const rows = ROUTE_TABLE.map(([, route]) => [route.tag, `\`${route.method} ${route.path}\``, route.summary]);
  await expectTable('api.md', ['Topic', 'Route', 'What it does'], rows.sort());
});

it('docs/errors.md matches the catalogue', async () => {
  const rows = Object.entries(PROBLEMS)
    .sort(([a], [b]) => STATUS_OF[a] - STATUS_OF[b])
    .map(([code, words]) => [`\`${code}\``, STATUS_OF[code], ...words]);
  await expectTable('errors.md', ['Code', 'Status', 'Meaning', 'What to do'], rows);
});
