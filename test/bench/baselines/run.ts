import { execFile, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { DRIVER } from '@permledger/sqlite';
import { temporaryFolder } from '../../support/program.ts';

// The baselines are plain JavaScript, so that no loader adds to their time.
const pathOf = (script: string): string => fileURLToPath(new URL(script, import.meta.url));
const env = { ...process.env, SQLITE_DRIVER: DRIVER };

/** Runs a baseline that must print `expected`. */
export async function runBaseline(script: string, argument: string, expected: number): Promise<void> {
  const { stdout } = await promisify(execFile)(process.execPath, [pathOf(script), argument], { env });
  if (Number(stdout) !== expected) throw new Error(`${script} printed ${stdout}, not ${expected}`);
}

/** It ends with this process. */
export async function startBareServer(): Promise<{ url: string; pid: number | undefined }> {
  const child = fork(pathOf('bare-server.mjs'), [join(temporaryFolder(), 'bare.sqlite')], { execArgv: [], env });
  const [url] = (await once(child, 'message')) as [string];
  return { url, pid: child.pid };
}
