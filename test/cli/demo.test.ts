import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { startProgram, temporaryFolder } from '../support/index.ts';

it("serves a sample apart from the user's orgs, and prints three commands that work as printed", async () => {
  const cwd = temporaryFolder();
  const demo = startProgram(['demo', '--port', '0'], { cwd, env: { PERMLEDGER_DATA: 'mine' } });
  const [printed] = await demo.waitFor(/(^ {2}\S.*\n){3}/m);
  const run = async (command) => (await promisify(execFile)('sh', ['-c', command], { cwd })).stdout;
  const [explained, holders, checked] = await Promise.all(printed.trim().split('\n').map(run));

  expect(explained).toContain('reason: Sales team at launch');
  expect(holders).toMatch(/chen@example.com .*T02:10.*T02:15/);
  expect(JSON.parse(checked).allowed).toBe(true);
  expect(readdirSync(cwd)).toEqual(['.permledger-sample']);
  expect((await demo.stop('SIGINT')).code).toBe(0);
});
