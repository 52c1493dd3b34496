import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { ROOT } from '../../infra/build/paths.ts';
import { startProgram, temporaryFolder } from '../support/index.ts';

it('runs the examples of docs/applications.md against the sample, with the package as it is built', async () => {
  const cwd = temporaryFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules', 'permledger'));
  const [line] = await startProgram(['demo', '--port', '0', '--json'], { cwd }).waitFor(/^\{"url".*\n/);
  const { url, token } = JSON.parse(line);
  const env = { PATH: process.env.PATH, PERMLEDGER_URL: url, PERMLEDGER_TOKEN: token };
  const run = async (file, ...args) => (await promisify(execFile)(file, args, { cwd, env })).stdout;

  const page = readFileSync(join(ROOT, 'docs', 'applications.md'), 'utf8');
  const [client, embedded] = Array.from(page.matchAll(/^```js\n(.*?)^```/gms), ([, code]) => code);
  const [curl] = /^curl [^`]*/m.exec(page);
  const node = (code) => run(process.execPath, '--input-type=module', '--eval', code);

  expect(await node(client)).toContain("ines@example.com [ 'Refunds' ] true");
  expect(await node(embedded)).toBe('false\ntrue\n');
  expect(JSON.parse(await run('sh', '-c', curl)).decision).toBe(true);
});
