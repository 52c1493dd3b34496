import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { CONSOLE, ROOT } from './paths.ts';

/** Builds the web console into dist/console, where `serve` looks for it. */
export function buildConsole(): void {
  const folder = join(ROOT, 'packages', 'console');
  const vite = join(folder, 'node_modules', 'vite', 'bin', 'vite.js');
  const flags = ['--outDir', CONSOLE, '--emptyOutDir', '--logLevel', 'warn'];
  // Under a test runner, NODE_ENV would otherwise select React's development build.
  const env = { ...process.env, NODE_ENV: 'production' };
  execFileSync(process.execPath, [vite, 'build', ...flags], { cwd: folder, env, stdio: 'inherit' });
}
