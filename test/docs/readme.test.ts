import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { ROOT } from '../../infra/build/paths.ts';
import { temporaryFolder } from '../support/index.ts';

const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');
const readme = read('README.md');

it("runs the README's commands, and they answer as its comments say", async () => {
  const cwd = temporaryFolder();
  for (const name of ['dist', 'examples']) symlinkSync(join(ROOT, name), join(cwd, name));
  const [, block] = /^```sh\n(.*?)^```/ms.exec(readme);
  // The suite has built the program already. A denial exits with 1, which must not end the script.
  const lines = block.replace('npm run build\n', '').replace(/# denied/, '|| test $? = 1');
  const script = `set -e\nshopt -s expand_aliases\n${lines}`;
  const { stdout } = await promisify(execFile)('bash', ['-c', script], { cwd, env: { PATH: process.env.PATH } });
  expect(stdout).toMatch(
    /Granted Sales_Ops.*position 14\b[^]*^denied[^]*^allowed[^]*^allowed[^]*Joins the sales team/m,
  );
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
  const anchorsOf = (page) =>
    Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = ['README.md', 'infra/README.md', ...pages.map((name) => `docs/${name}`)].flatMap((page) =>
    Array.from(read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g))
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
