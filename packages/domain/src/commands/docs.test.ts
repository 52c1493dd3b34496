import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { PROBLEMS } from '../errors/problems.ts';
import { TestOrg } from '../testing/index.ts';
import { rightFor } from './decide.ts';
import { commandRequest, commandSchema } from './schema.ts';

const PATH = fileURLToPath(new URL('../../../../docs/commands.md', import.meta.url));
const page = readFileSync(PATH, 'utf8');

function rowOf(name, field, isRequired) {
  const { anyOf = [field], description = anyOf[0].description } = field;
  const types = anyOf.flatMap(({ type }) => type).join(' or ');
  return `| ${isRequired ? `**\`${name}\`**` : `\`${name}\``} | ${types} | ${description} |`;
}

function sectionOf(schema) {
  const { title, description, properties, required } = z.toJSONSchema(schema);
  const { type: _type, ...fields } = properties;
  const right = rightFor(title);
  return [
    `### ${title}\n`,
    `${description} ${right ? `Needs \`${right}\`.` : "Needs `ManageUsers`, unless it is the caller's own."}\n`,
    '| Field | Type | Meaning |\n|---|---|---|',
    ...Object.entries(fields).map(([name, field]) => rowOf(name, field, required.includes(name))),
  ].join('\n');
}

describe('docs/commands.md', () => {
  it('describes every command as its schema does', async () => {
    const [prose] = /^[^]*<!-- Generated .*-->\n/.exec(page);
    await expect(`${prose}\n${commandSchema.options.map(sectionOf).join('\n\n')}\n`).toMatchFileSnapshot(PATH);
  });

  it('shows the results that its example gets', () => {
    const [request, results] = Array.from(page.matchAll(/```json\n([^]*?)```/g), ([, json]) => JSON.parse(json));
    expect(new TestOrg().run(...commandRequest.parse(request).commands)).toEqual(results);
  });

  it('names only refusals that exist', () => {
    const codes = Array.from(page.matchAll(/`([A-Z]+_[A-Z_]+)`/g), ([, code]) => code);
    expect(Object.keys(PROBLEMS)).toEqual(expect.arrayContaining(codes));
  });
});
