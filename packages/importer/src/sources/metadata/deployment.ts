import { posix } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { isArchive } from './archive.ts';
import { prefixOf, type Project } from './project-file.ts';
import { type Environment, type Replacement, replacementsOf } from './replacements.ts';

export interface MetadataOptions {
  /** Fills namespace placeholders, and takes the place of a project's own namespace. Empty text stands for none. */
  readonly namespace?: string | undefined;
  /** For files that are not UTF-8 and do not say what they are. */
  readonly encoding?: string | undefined;
  /** Patterns as in `.gitignore`, counted from the folder that is read. */
  readonly exclude?: readonly string[] | undefined;
  /** Whether what a profile's file leaves out stays, as in a deployment, or is gone, as after a full retrieve. */
  readonly profiles?: 'deployed' | 'retrieved' | undefined;
  /** The files are the whole truth. */
  readonly mirror?: boolean | undefined;
  /** What a project's replacements may read. By default, this process's variables. */
  readonly env?: Environment | undefined;
}

/** All that decides what a file's bytes mean. It is plain data, so that two can be compared. */
export interface FileContext {
  readonly encoding: string | undefined;
  /** What placeholders are filled with. */
  readonly placeholder: string | undefined;
  /** What the org puts before the project's own names. */
  readonly namespace: string | undefined;
  readonly replacements: readonly Replacement[];
}

/** The files that govern a deployment. */
export interface ProjectFiles {
  readonly projects: readonly Project[];
  /** The text of each `.forceignore`, by its folder. */
  readonly ignores: ReadonlyMap<string, string>;
  /** The text of a file that a replacement names. */
  readonly textOf: (path: string) => string | undefined;
}

export type Omission = 'excluded' | 'in .forceignore' | 'outside the package directories';

function covers(patterns: Ignore, folder: string, path: string): boolean {
  const inside = path.slice(prefixOf(folder).length);
  return path.startsWith(prefixOf(folder)) && ignore.isPathValid(inside) && patterns.ignores(inside);
}

/** Tells whether `--exclude` covers a path that was found under `root`. */
export function exclusionOf({ exclude = [] }: MetadataOptions): (path: string, root: string) => boolean {
  const patterns = ignore().add(exclude.map((pattern) => pattern.replace(/^\.\//, '/')));
  return (path, root) => exclude.length > 0 && covers(patterns, root, path);
}

/** The entry of the nearest folder above a path. Nothing outside an archive governs what is inside it. */
function nearest<T>(byFolder: ReadonlyMap<string, T>, path: string): T | undefined {
  if (byFolder.size === 0) return undefined;
  const folder = posix.dirname(path);
  return byFolder.get(folder) ?? (folder === path || isArchive(folder) ? undefined : nearest(byFolder, folder));
}

/** What the Salesforce CLI would deploy of the files, and how it would change them on the way. */
export class Deployment {
  readonly projects: readonly Project[];
  readonly #options: MetadataOptions;
  readonly #isExcluded: ReturnType<typeof exclusionOf>;
  readonly #projects: Map<string, { project: Project; replacementsFor(path: string): Replacement[] }>;
  readonly #ignores: Map<string, { folder: string; patterns: Ignore }>;

  constructor({ projects, ignores, textOf }: ProjectFiles, options: MetadataOptions) {
    const { env = process.env } = options;
    this.projects = projects;
    this.#options = options;
    this.#isExcluded = exclusionOf(options);
    this.#projects = new Map(
      projects.map((project) => [project.folder, { project, replacementsFor: replacementsOf(project, env, textOf) }]),
    );
    this.#ignores = new Map(
      [...ignores].map(([folder, text]) => [folder, { folder, patterns: ignore().add(text.split(/\r\n?|\n/)) }]),
    );
  }

  /**
   * Why a file that was found under `root` is left out, if it is. What the user pointed at counts: a file in any case,
   * and a folder even if it is no package directory. `deployed` is the path under which the file would be deployed.
   */
  omissionOf(path: string, root: string, deployed: string = path): Omission | undefined {
    if (path === root) return undefined;
    if (this.#isExcluded(path, root) || this.#isExcluded(deployed, root)) return 'excluded';
    const forceignore = nearest(this.#ignores, path);
    if (forceignore && covers(forceignore.patterns, forceignore.folder, deployed)) return 'in .forceignore';
    const { folder = '', packages = [] } = nearest(this.#projects, path)?.project ?? {};
    if (packages.length === 0 || !prefixOf(folder).startsWith(prefixOf(root))) return undefined;
    // Projects that are written on Windows and macOS get away with another letter case.
    const isPackaged = packages.some((each) => path.toLowerCase().startsWith(prefixOf(each).toLowerCase()));
    return isPackaged ? undefined : 'outside the package directories';
  }

  contextOf(deployed: string): FileContext {
    const { encoding, namespace: given } = this.#options;
    const home = nearest(this.#projects, deployed);
    const own = home?.project.namespace;
    return {
      encoding,
      placeholder: given ?? own,
      namespace: (own && (given ?? own)) || undefined,
      replacements: home?.replacementsFor(deployed) ?? [],
    };
  }
}
