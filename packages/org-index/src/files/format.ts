import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The build puts the result of `formatOfSources` here, since a bundle has no sources beside it. */
declare const BUNDLED_INDEX_FORMAT: string | undefined;

/** The packages whose code decides what an index holds. */
const PACKAGES = ['domain', 'org-index'];

let known: string | undefined;

/** Names the code that wrote an index. Any change to that code gives another name, so nobody has to raise a version. */
export function indexFormat(): string {
  return (known ??= typeof BUNDLED_INDEX_FORMAT === 'string' ? BUNDLED_INDEX_FORMAT : formatOfSources());
}

export function formatOfSources(): string {
  const hash = createHash('sha256');
  for (const name of PACKAGES) {
    const folder = join(import.meta.dirname, '..', '..', '..', name, 'src');
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    for (const file of files.filter((each) => /(?<!\.test)\.(ts|json)$/.test(each)).sort()) {
      hash.update(readFileSync(join(folder, file)));
    }
  }
  return hash.digest('hex').slice(0, 16);
}
