import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from '@permledger/infra/servers';
import { expect, it } from 'vitest';
import { PROGRAM, ROOT } from '../../infra/build/paths.ts';
import { temporaryFolder } from '../support/index.ts';

const END_OF_STEP = '--- end of step ---';

/** In what a guide shows, "…" stands for any text within a line. */
const patternOf = (shown) =>
  new RegExp(
    shown
      .trim()
      .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      .replaceAll('…', '.*'),
  );

it.each(['sending-commands.md', 'production.md'])(
  'runs the commands of %s in one shell, and each prints what the guide shows',
  async (name) => {
    const guide = readFileSync(join(ROOT, 'docs', name), 'utf8').replaceAll('8080', String(await freePort()));
    // The commands for several machines name hosts that do not exist here.
    const steps = [...guide.matchAll(/^```sh\n([^`]*)```(?:\n\n```text\n([^`]*)```)?/gm)].filter(
      ([, commands]) => !commands.includes('postgres://'),
    );
    expect(steps.filter(([, , shown]) => shown)).toHaveLength(guide.split('```text').length - 1);

    const [bin, cwd] = [temporaryFolder(), temporaryFolder()];
    symlinkSync(PROGRAM, join(bin, 'permledger'));
    const script = [
      // A step that fails must not leave the guide's server running.
      `set -e; trap 'kill $(jobs -p) 2> /dev/null || true; wait' EXIT`,
      ...steps.map(([, commands]) => `${commands}echo '${END_OF_STEP}'`),
      'wait $!',
    ].join('\n');
    const env = { PATH: [bin, dirname(process.execPath), process.env.PATH].join(':') };
    const { stdout } = await promisify(execFile)('bash', ['-c', script], { cwd, env, timeout: 200_000 });

    const printed = stdout.split(END_OF_STEP);
    for (const [index, [, , shown]] of steps.entries()) if (shown) expect(printed[index]).toMatch(patternOf(shown));
  },
  240_000,
);
