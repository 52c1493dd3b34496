import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../../infra/build/paths.ts';
import { permledger, temporaryFolder } from '../support/index.ts';

const guide = readFileSync(join(ROOT, 'docs/first-audit.md'), 'utf8');

it("runs the first audit's commands, and each prints what the guide shows", async () => {
  const cwd = temporaryFolder();
  symlinkSync(join(ROOT, 'examples'), join(cwd, 'examples'));
  const steps = [...guide.matchAll(/^```sh\npermledger (.*)\n```\n\n```text\n([^`]*)```/gm)];
  expect(steps).toHaveLength(guide.split('```sh').length - 1);
  for (const [, command, shown] of steps)
    expect(await permledger([], { cwd }).ok(...command.split(' '))).toContain(shown);
});

it('names example files that exist', () => {
  const files = guide.match(/^examples\/\S+\.csv$/gm);
  expect(files.map((file) => existsSync(join(ROOT, file)))).toEqual([true, true, true, true]);
});
