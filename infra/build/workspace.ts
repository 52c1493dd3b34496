import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ROOT } from './paths.ts';

export interface WorkspacePackage {
  readonly name: string;
  /** From the root, with forward slashes. */
  readonly folder: string;
  readonly exports?: Readonly<Record<string, string>>;
  readonly dependencies?: Readonly<Record<string, string>>;
}

export function workspacePackages(): WorkspacePackage[] {
  return ['packages', 'services']
    .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => `${group}/${name}`))
    .map((folder) => {
      const manifest = JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')) as WorkspacePackage;
      return { ...manifest, folder };
    });
}

/** The source file behind each name that one package can import from another, such as `@permledger/domain/access`. */
export function entryPoints(): Map<string, string> {
  return new Map(
    workspacePackages().flatMap(({ name, folder, exports = {} }) =>
      Object.entries(exports).map(([path, source]) => [posix.join(name, path), posix.join(folder, source)] as const),
    ),
  );
}
