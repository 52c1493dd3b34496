import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { ROOT } from '../../infra/build/paths.ts';
import { temporaryFolder } from '../support/index.ts';

const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');
const readme = read('README.md');

it("runs the README's example, with the alias that it defines", async () => {
  const cwd = temporaryFolder();
  for (const name of ['dist', 'examples']) symlinkSync(join(ROOT, name), join(cwd, name));
  // The suite has built the program already, so the lines that start with npm are left out.
  const lines = readme.match(/^(alias )?permledger[ =](?!is ).*/gm);
  const script = ['set -e', 'shopt -s expand_aliases', ...lines].join('\n');
  const { stdout } = await promisify(execFile)('bash', ['-c', script], { cwd, env: { PATH: process.env.PATH } });
  expect(stdout).toMatch(/^bob@example.com .* Break_Glass +linus@example.com[^]*^allowed[^]*> Break_Glass >/m);
});

it('names only scripts that exist', () => {
  const named = Array.from(
    readme.matchAll(/npm (?:run (\S+)|(start|test))\b/g),
    ([, script, short]) => script ?? short,
  );
  expect(named.length).toBeGreaterThan(2);
  expect(Object.keys(JSON.parse(read('package.json')).scripts)).toEqual(expect.arrayContaining(named));
});

const pages = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));

it('lists every page of the manual', () => {
  expect(pages.filter((name) => !readme.includes(`(docs/${name})`))).toEqual([]);
});

it('has no link that leads nowhere, in itself or in the manual', () => {
  // A comment in a block of code is no heading.
  const proseOf = (page) => read(page).replace(/^```.*?^```/gms, '');
  const anchorsOf = (page) =>
    Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = ['README.md', 'infra/README.md', ...pages.map((name) => `docs/${name}`)].flatMap((page) =>
    Array.from(proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g))
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
