import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Surface } from './surface.ts';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const SURFACE = 'surface.json';
const DECLARATIONS = 'declarations.json.gz';

export const releases = () => readdirSync(FIXTURES);

/** Throws if the release has a fixture already. `types` is the build's dist/types. */
export function writeFixture(release: string, surface: Surface, types: string): void {
  const names = readdirSync(types, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.d.ts'));
  const files = Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(types, name), 'utf8')]));
  const lines = Object.entries(surface).map(([path, item]) => `${JSON.stringify(path)}: ${JSON.stringify(item)}`);
  mkdirSync(join(FIXTURES, release));
  writeFileSync(join(FIXTURES, release, SURFACE), `{\n${lines.join(',\n')}\n}\n`);
  writeFileSync(join(FIXTURES, release, DECLARATIONS), gzipSync(JSON.stringify(files)));
}

export function surfaceOf(release: string): Surface {
  return JSON.parse(readFileSync(join(FIXTURES, release, SURFACE), 'utf8'));
}

/** Writes the release's dist/types into a folder. */
export function unpackDeclarations(release: string, folder: string): void {
  const files = JSON.parse(gunzipSync(readFileSync(join(FIXTURES, release, DECLARATIONS))).toString());
  for (const [name, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}
