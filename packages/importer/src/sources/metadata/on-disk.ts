import { inPackageOrder } from './package-order.ts';
import { type FieldSecurity, isObjectFile, readObjectFile } from './object-files.ts';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { LedgerError, LIMITS } from '@permledger/domain';
import type { ImportedMetadata } from '../../batch/batch.ts';
import type { Warnings } from '../../batch/warnings.ts';
import { decodeRoughly } from '../../files/decode.ts';
import { listFiles, readBounded, shown, slashed } from '../../files/disk.ts';
import { isArchive, readArchive } from './archive.ts';
import { findComponents, toMetadata } from './components.ts';
import { Deployment, exclusionOf, type MetadataOptions } from './deployment.ts';
import { mayBeMetadata } from './file-names.ts';
import { findDefinitions, isMainFile, straysAmong } from './layout.ts';
import { IGNORE_FILE, isIgnoreFile, isProjectFile, parseProject, prefixOf, PROJECT_FILE } from './project-file.ts';
import { type FileContent, readMetadataFile } from './read-file.ts';

const governs = (path: string): boolean => isProjectFile(path) || isIgnoreFile(path);

/** Whether `MetadataFiles` may have a use for the file at this path. */
export function concernsMetadata(path: string): boolean {
  return governs(path) || mayBeMetadata(path) || isObjectFile(path) || isArchive(path);
}

/** The files that govern `path` from the folders above it, up to its project's. */
function governingAbove(path: string): string[] {
  const folder = posix.dirname(path);
  const found = [PROJECT_FILE, IGNORE_FILE].map((name) => posix.join(folder, name)).filter((each) => existsSync(each));
  return folder === path || found.some(isProjectFile) ? found : [...found, ...governingAbove(folder)];
}

/** The main file of a decomposed definition brings its fragments along: by itself it would empty the set. */
function withFragments(file: string): string[] {
  const nearby = listFiles(posix.dirname(file), (_name, path) => mayBeMetadata(slashed(path))).map(slashed);
  const own = findDefinitions(nearby.sort()).find((definition) => definition.files[0]?.path === file);
  return own?.files.map(({ path }) => path) ?? [file];
}

/** The metadata files of one import, on disk and in archives. Paths are absolute, with forward slashes. */
export class MetadataFiles {
  /** Each file, with the path that the user gave for it. */
  readonly #roots = new Map<string, string>();
  readonly #governing = new Set<string>();
  readonly #unpacked = new Map<string, Buffer>();
  readonly #options: MetadataOptions;
  readonly #warnings: Warnings;

  constructor(options: MetadataOptions, warnings: Warnings) {
    this.#options = options;
    this.#warnings = warnings;
  }

  get size(): number {
    return this.#roots.size;
  }

  /** Takes its own from the files that were found at or under `root`, and answers with the others. */
  take(root: string, paths: readonly string[]): string[] {
    if (!existsSync(posix.join(root, PROJECT_FILE))) {
      for (const path of governingAbove(root)) this.#governing.add(path);
    }
    const isMain = paths[0] === root && isMainFile(root);
    const hasLooseFiles = isMain ? this.#add(posix.dirname(root), withFragments(root)) : this.#add(root, paths);
    const isExcluded = exclusionOf(this.#options);
    // A static resource is a zip too, and is never a retrieve.
    for (const archive of paths.filter(
      (path) => isArchive(path) && (path === root || !/\/staticresources\//i.test(path)),
    )) {
      if (!isExcluded(archive, root)) this.#addArchive(archive, archive === root, hasLooseFiles);
    }
    return paths.filter((path) => !this.#roots.has(path) && !governs(path) && !isArchive(path));
  }

  /** Reads every file that is deployed. Without one, there is no metadata, and so nothing that a mirror could remove. */
  read(onFile: () => void): ImportedMetadata | undefined {
    if (this.#roots.size === 0) return undefined;
    const tree = {
      paths: [...this.#roots.keys()].filter((path) => !isObjectFile(path)),
      deployment: this.#deployment(),
      rootOf: (path: string) => this.#roots.get(path) ?? path,
      shown,
      onBadName(error: unknown) {
        throw error;
      },
    };
    const { deployed, omitted, files } = findComponents(tree, this.#warnings);
    // Objects alone are no truth about sets, which a mirror would take to be gone.
    if (deployed.size === 0 && this.#options.mirror) return undefined;
    const fields = this.#readFields(tree.deployment, onFile);
    if (deployed.size === 0 && fields.size === 0) return undefined;

    const unread = new Map(files);
    const read = (path: string): FileContent | undefined => {
      const { file, context } = unread.get(path) ?? {};
      unread.delete(path);
      onFile();
      return (
        file &&
        context &&
        readMetadataFile({ ...file, path: shown(path) }, this.#bytesOf(path), context, this.#warnings)
      );
    };
    // Each file is read when its turn comes, so that only one set's rows are in memory at a time.
    const metadata = toMetadata(deployed.values(), read, this.#options);
    // Files that a later one replaced are read too: a broken file should never go unnoticed.
    for (const path of unread.keys()) read(path);
    // What a project does not deploy is kept some other way, so a mirror must not take it for deleted.
    const unchanged = [...omitted].filter(([key]) => !deployed.has(key)).map(([, { kind, name }]) => ({ kind, name }));
    if (unchanged.length > 0) metadata.unchanged = unchanged;
    for (const [permission, isSecured] of fields) {
      (metadata.schema ??= { inapplicable: [], applicable: [] })[isSecured ? 'applicable' : 'inapplicable'].push(
        permission,
      );
    }
    return metadata;
  }

  /** A broken object file holds no grant, so it does not stop the import. */
  #readFields(deployment: Deployment, onFile: () => void): FieldSecurity {
    const fields = new Map<string, boolean>();
    const paths = [...this.#roots].filter(([path, root]) => isObjectFile(path) && !deployment.omissionOf(path, root));
    for (const path of inPackageOrder(
      paths.map(([each]) => each),
      deployment.projects,
    )) {
      try {
        const security = readObjectFile(path, this.#bytesOf(path), deployment.contextOf(path), this.#warnings);
        for (const [permission, isSecured] of security) fields.set(permission, isSecured);
        onFile();
      } catch (error) {
        if (!(error instanceof LedgerError)) throw error;
        this.#warnings.add('skippedFile', error.message);
      }
    }
    return fields;
  }

  /** Answers whether the paths define anything. */
  #add(root: string, paths: readonly string[]): boolean {
    const definitions = findDefinitions(paths);
    const own = new Set([
      ...definitions.flatMap(({ files }) => files.map(({ path }) => path)),
      ...straysAmong(paths, definitions),
    ]);
    for (const path of paths) {
      if (governs(path)) this.#governing.add(path);
      else if (own.has(path) || isObjectFile(path)) this.#roots.set(path, root);
    }
    return definitions.length > 0;
  }

  /** A zip that lies beside loose metadata may be an old backup, and must not override it unasked. */
  #addArchive(archive: string, isNamed: boolean, hasLooseFiles: boolean): void {
    let files: Map<string, Buffer>;
    try {
      files = readArchive(
        archive,
        (path) => governs(path) || mayBeMetadata(path) || isObjectFile(path) || /\.txt$/i.test(path),
      );
    } catch (error) {
      if (isNamed || !(error instanceof LedgerError)) throw error;
      return this.#warnings.add('skippedFile', error.message);
    }
    const paths = [...files.keys()].sort();
    if (findDefinitions(paths).length === 0) {
      if (isNamed)
        this.#warnings.add('skippedFile', `${shown(archive)} (a zip without metadata; unpack exports first)`);
    } else if (hasLooseFiles) {
      this.#warnings.add('skippedFile', `${shown(archive)} (a zip beside other metadata; name it to import it)`);
    } else {
      for (const [path, bytes] of files) this.#unpacked.set(path, bytes);
      this.#add(archive, paths);
    }
  }

  #bytesOf(path: string): Buffer {
    return this.#unpacked.get(path) ?? readBounded(shown(path), LIMITS.xmlBytes);
  }

  #deployment(): Deployment {
    const governing = [...this.#governing];
    const projects = governing.filter(isProjectFile).map((path) => parseProject(path, this.#bytesOf(path)));
    const ignores = new Map(
      governing.filter(isIgnoreFile).map((path) => [posix.dirname(path), decodeRoughly(this.#bytesOf(path))]),
    );
    // A link could lead out of the project, to a file that its author has no business reading.
    const isInProject = (path: string): boolean =>
      statSync(path).isFile() &&
      projects.some(
        ({ folder }) =>
          existsSync(folder) && slashed(realpathSync(path)).startsWith(prefixOf(slashed(realpathSync(folder)))),
      );
    const textOf = (path: string): string | undefined =>
      this.#unpacked.has(path) || (existsSync(path) && isInProject(path))
        ? decodeRoughly(this.#bytesOf(path))
        : undefined;
    return new Deployment({ projects, ignores, textOf }, this.#options);
  }
}
