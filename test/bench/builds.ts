import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { PROGRAM, ROOT } from '../../infra/build/paths.ts';

/** Reference orgs and builds of other commits stay here between runs. */
export const CACHE: string = resolve(process.env.PERMLEDGER_BENCH_CACHE ?? join(ROOT, '.cache', 'bench'));

/** Version 0.1.0. */
const RELEASE_COMMIT = '4d80cf5';

export interface Build {
  readonly program: string;
  readonly library: string;
}

function buildIn(dist: string): Build {
  return { program: join(dist, 'permledger.js'), library: join(dist, 'index.js') };
}

/** This commit's, unless the section is being run for `--against`. */
export function measuredBuild(): Build {
  return buildIn(dirname(process.env.PERMLEDGER_TEST_PROGRAM ?? PROGRAM));
}

export function releaseBuild(): Promise<Build> {
  return buildOf(process.env.PERMLEDGER_BENCH_RELEASE ?? RELEASE_COMMIT);
}

/** `source` is a folder that has been built, or a commit, which is built on first use. */
export async function buildOf(source: string): Promise<Build> {
  const given = buildIn(resolve(source, 'dist'));
  if (existsSync(given.program)) return given;

  const commit = await run(ROOT, 'git', 'rev-parse', '--verify', '--quiet', `${source}^{commit}`).catch(() => {
    throw new Error(`"${source}" is neither a commit of this repository nor a folder with dist/permledger.js.`);
  });
  const folder = join(CACHE, 'builds', commit);
  if (!existsSync(folder)) {
    console.error(`Building ${source}…`);
    const draft = `${folder}.draft`;
    rmSync(draft, { recursive: true, force: true });
    mkdirSync(draft, { recursive: true });
    await run(ROOT, 'git', 'archive', '--output', join(draft, 'source.tar'), commit);
    await run(draft, 'tar', '-xf', 'source.tar');
    await run(draft, 'npm', 'run', 'build');
    renameSync(draft, folder);
  }
  return buildIn(join(folder, 'dist'));
}

async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)(command, args, { cwd, maxBuffer: 2 ** 26 })).stdout.trim();
}
