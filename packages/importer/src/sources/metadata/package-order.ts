import { posix } from 'node:path';
import { z } from 'zod';
import { decodeText } from '../../files/decode.ts';
import { fileError } from '../../files/file-error.ts';
import { parseJson } from '../../files/json.ts';

export const PROJECT_FILE = 'sfdx-project.json';

/** A Salesforce DX project: its folder, and its package directories in the order of deployment. */
export interface Project {
  readonly folder: string;
  readonly packages: readonly string[];
}

const projectSchema = z.object({ packageDirectories: z.array(z.object({ path: z.string() })).default([]) });

export function isProjectFile(path: string): boolean {
  return posix.basename(path) === PROJECT_FILE;
}

export function parseProject(path: string, bytes: Buffer): Project {
  const parsed = projectSchema.safeParse(parseJson(path, decodeText(path, bytes)));
  if (!parsed.success) throw fileError(path, undefined, 'packageDirectories must be a list of objects with a path.');
  const folder = posix.dirname(path);
  const packages = parsed.data.packageDirectories.map((entry) => posix.join(folder, entry.path.replaceAll('\\', '/')));
  return { folder, packages };
}

/** What the paths inside a folder start with. At the top of a repository that is nothing. */
function prefixOf(folder: string): string {
  return posix.join(folder, '/').replace(/^\.\/$/, '');
}

/**
 * Puts the files of each project's package directories in the order that the project lists them, after the
 * project's other files. All else keeps the order given.
 */
export function inPackageOrder(paths: readonly string[], projects: readonly Project[]): string[] {
  const packages = projects
    .flatMap((project) =>
      project.packages.map((folder, rank) => ({ project, prefix: prefixOf(folder), rank: rank + 1 })),
    )
    // Package directories may nest, and a file belongs to the innermost.
    .sort((a, b) => b.prefix.length - a.prefix.length);
  const lastUnder = (prefix: string): number => paths.findLastIndex((path) => path.startsWith(prefix));
  const ends = new Map(projects.map((project) => [project, lastUnder(prefixOf(project.folder))]));
  return paths
    .map((path, index) => {
      const home = packages.find(({ prefix }) => path.startsWith(prefix));
      return { path, place: (home && ends.get(home.project)) ?? index, rank: home?.rank ?? 0 };
    })
    .sort((a, b) => a.place - b.place || a.rank - b.rank)
    .map(({ path }) => path);
}
