import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { installedDependencies, LIBRARIES } from './manifest.ts';
import { DIST, ROOT } from './paths.ts';
import { entryPoints } from './workspace.ts';

const EMITTED = join(ROOT, '.cache', 'declarations');
const TYPES = join(DIST, 'types');
const ENTRY_POINTS = entryPoints();
const SPECIFIER = /(\bfrom |\bimport\()['"]([^'"\s]+)['"]/g;

function emitDeclarations(): void {
  rmSync(EMITTED, { recursive: true, force: true });
  mkdirSync(EMITTED, { recursive: true });
  const project = join(EMITTED, 'tsconfig.json');
  const emit = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const files = Object.values(LIBRARIES).map((source) => join(ROOT, source));
  // What the compiler reaches through node_modules counts as a library, and gets no declarations.
  const paths = Object.fromEntries(Array.from(ENTRY_POINTS, ([name, source]) => [name, [join(ROOT, source)]]));
  const compilerOptions = { ...emit, paths, rootDir: ROOT, outDir: EMITTED };
  writeFileSync(project, JSON.stringify({ extends: join(ROOT, 'tsconfig.json'), compilerOptions, files, include: [] }));
  const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  execFileSync(process.execPath, [tsc, '--project', project], { stdio: 'inherit' });
}

/** The source file that a specifier names, from the root; or nothing for a package that is installed with ours. */
function sourceOf(specifier: string, importer: string): string | undefined {
  if (specifier.startsWith('.')) return posix.join(posix.dirname(importer), specifier);
  if (ENTRY_POINTS.has(specifier)) return ENTRY_POINTS.get(specifier);
  const [scope] = specifier.split('/');
  if (installedDependencies().includes(scope ?? '')) return undefined;
  throw new Error(`The public types reach ${specifier} through ${importer}, and the released package lacks it.`);
}

function relativeSpecifier(importer: string, source: string): string {
  return `./${posix.relative(posix.dirname(importer), source).replace(/\.ts$/, '.js')}`;
}

function write(source: string, text: string): void {
  const path = join(TYPES, source.replace(/\.ts$/, '.d.ts'));
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Writes the declarations that the public modules reach into dist/types, with workspace imports made relative. */
export function buildTypes(): void {
  emitDeclarations();
  rmSync(TYPES, { recursive: true, force: true });
  const reached = new Set<string>(Object.values(LIBRARIES));
  for (const source of reached) {
    const declarations = readFileSync(join(EMITTED, source.replace(/\.ts$/, '.d.ts')), 'utf8');
    const relinked = declarations.replace(SPECIFIER, (whole, keyword: string, specifier: string) => {
      const target = sourceOf(specifier, source);
      if (target === undefined) return whole;
      reached.add(target);
      return `${keyword}'${relativeSpecifier(source, target)}'`;
    });
    write(source, relinked);
  }
  for (const [name, source] of Object.entries(LIBRARIES)) {
    write(`${name}.ts`, `export * from '${relativeSpecifier(`${name}.ts`, source)}';\n`);
  }
}
