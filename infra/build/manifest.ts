import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths.ts';

/** The released package's modules, as `exports` in package.json names them, and the source of each. */
export const LIBRARIES = {
  index: 'packages/ledger/src/embedded/public.ts',
  client: 'packages/client/src/public.ts',
} as const;

/** What the installed package finds in node_modules. Everything else is bundled. */
export function installedDependencies(): string[] {
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as Record<string, object | undefined>;
  return Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies, ...manifest.peerDependencies });
}
