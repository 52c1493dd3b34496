import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { LIBRARIES } from '../../infra/build/manifest.ts';
import { ROOT } from '../../infra/build/paths.ts';
import { releases, unpackDeclarations } from './fixtures.ts';

/** A module that re-exports, from today's source, every name that one of the release's modules exported. */
function reexports(folder: string, module: string): string {
  const entry = join(folder, 'released', `${module}.d.ts`);
  const [, target] = /from '(.+)\.js'/.exec(readFileSync(entry, 'utf8'))!;
  const declarations = readFileSync(join(dirname(entry), `${target}.d.ts`), 'utf8');
  return declarations.replaceAll(/from '.+'/g, `from 'current/${module}'`);
}

it.each(releases())('compiles a program that was written against the types of release %s', (release) => {
  // The folder is inside the repository so that the release's declarations find zod.
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, '.cache', 'release-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  unpackDeclarations(release, join(folder, 'released'));
  copyFileSync(join(import.meta.dirname, 'compatible-types.ts.txt'), join(folder, 'compatible.ts'));
  const paths = {};
  for (const [module, source] of Object.entries(LIBRARIES)) {
    paths[`current/${module}`] = [join(ROOT, source)];
    writeFileSync(join(folder, `${module}.ts`), reexports(folder, module));
  }
  const project = { extends: join(ROOT, 'tsconfig.json'), compilerOptions: { paths }, include: ['*.ts'], exclude: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project));

  const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '--project', folder], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
