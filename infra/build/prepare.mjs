// Builds the package for `npm pack` and for an install from a git URL. Plain JavaScript: nothing is installed yet.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const { npm_command: command = '', npm_config_user_agent: client = '' } = process.env;

// The build itself runs `pnpm install`, which runs this script.
const isPnpmInstall = client.startsWith('pnpm') && !['pack', 'publish'].includes(command);
// `npx permledger` in a clone prepares the package anew on every run.
const isBuiltAndRun = command === 'exec' && existsSync('dist/permledger.js');

/** Flags of the outer command, such as `npm pack --dry-run` or `npm install --global`, are not meant for the build. */
const OUTER_FLAGS = /^npm_config_(dry_run|global|location|prefix|local_prefix|json|force|omit|only|production)$/i;

if (!isPnpmInstall && !isBuiltAndRun) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name)));
  // All output goes to stderr, because scripts read the name of the tarball from stdout.
  const { status } = spawnSync('npm run --silent build', { shell: true, env, stdio: ['ignore', 2, 2] });
  process.exitCode = status ?? 1;
}
