import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../../infra/build/paths.ts';
import { entryPoints, workspacePackages } from '../../infra/build/workspace.ts';

// The linter finds cycles among static imports of values. This also follows `import type` and `import()`.
const SPECIFIER = /(?:\bfrom |\bimport[ (])'([^'\s]+)'/g;

function importGraph(): Map<string, string[]> {
  const entries = entryPoints();
  const files = workspacePackages().flatMap(({ folder }) =>
    readdirSync(join(ROOT, folder, 'src'), { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.tsx?$/.test(name))
      .map((name) => posix.join(folder, 'src', name)),
  );
  const importsOf = (file: string) =>
    [...readFileSync(join(ROOT, file), 'utf8').matchAll(SPECIFIER)].flatMap(([, specifier]) =>
      specifier.startsWith('.') ? posix.join(file, '..', specifier) : (entries.get(specifier) ?? []),
    );
  return new Map(files.map((file) => [file, importsOf(file)]));
}

function cyclesIn(graph: Map<string, string[]>): string[] {
  const cycles: string[] = [];
  const visited = new Set<string>();
  const visit = (file: string, path: string[]) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' -> '));
    if (visited.has(file)) return;
    visited.add(file);
    for (const imported of new Set(graph.get(file))) visit(imported, [...path, file]);
  };
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

it('has no import cycle, even of types', () => {
  const graph = importGraph();
  expect(graph.get('packages/cli/src/frame/cli.ts')).toContain('packages/cli/src/frame/local.ts');
  expect(cyclesIn(graph)).toEqual([]);
});

it('names the files of a cycle, and accepts a module that is reached twice', () => {
  const graph = { a: ['b', 'd'], b: ['c', 'd'], c: ['b'], d: [] };
  expect(cyclesIn(new Map(Object.entries(graph)))).toEqual(['b -> c -> b']);
});
