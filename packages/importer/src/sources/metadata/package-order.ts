import { prefixOf, type Project } from './project-file.ts';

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
