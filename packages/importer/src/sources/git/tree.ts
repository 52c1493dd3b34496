import { LedgerError, LIMITS, messageOf } from '@permledger/domain';
import { Warnings } from '../../batch/warnings.ts';
import { checkSize } from '../../files/disk.ts';
import {
  type Component,
  type FileContent,
  gatherComponents,
  type MetadataOptions,
  nameOfDefinition,
  readMetadataFile,
  warnOfStrays,
} from '../metadata/components.ts';
import { type Definition, type FileRole, findDefinitions } from '../metadata/layout.ts';
import { inPackageOrder, isProjectFile, parseProject, type Project } from '../metadata/package-order.ts';
import type { Blob } from './repository.ts';

interface TrackedFile {
  /** Newest first: versions not yet read, then the last that could be. */
  versions: Blob[];
  role?: FileRole | 'project';
  content?: FileContent;
  project?: Project;
}

/** The permission files of a repository, as one commit after another changes them. Only what changes is parsed. */
export class Tree {
  components: ReadonlyMap<string, Component> = new Map();
  readonly #files = new Map<string, TrackedFile>();
  readonly #options: MetadataOptions;
  #roles = new Map<string, FileRole>();
  #layoutChanged = false;
  /** Of the last layout, so that one oddity is not reported again for every commit. */
  layoutWarnings: Warnings = new Warnings();

  constructor(options: MetadataOptions) {
    this.#options = options;
  }

  /** Gives a file its new version, or with undefined deletes it. `settle` must follow. */
  put(path: string, blob: Blob | undefined): void {
    const file = this.#files.get(path);
    if (!file || !blob || isProjectFile(path)) this.#layoutChanged = true;
    if (!blob) this.#files.delete(path);
    else this.#files.set(path, { versions: [blob, ...(file?.versions ?? [])] });
  }

  /** The content of the file's newest version that can be read. */
  contentOf(path: string): FileContent | undefined {
    return this.#files.get(path)?.content;
  }

  /** Reads what was put. Answers with the paths of which no version can be read. */
  settle(commit: string, warnings: Warnings): string[] {
    const unreadable: string[] = [];
    const read = (path: string, role: FileRole | 'project'): void => {
      const file = this.#files.get(path);
      if (file && file.role !== role && !this.#read(path, file, role, commit, warnings)) unreadable.push(path);
    };
    if (this.#layoutChanged) {
      for (const path of this.#files.keys()) if (isProjectFile(path)) read(path, 'project');
      this.#layOut();
    }
    for (const [path, role] of this.#roles) read(path, role);
    return unreadable;
  }

  #layOut(): void {
    const projects = [...this.#files.values()].flatMap((file) => file.project ?? []);
    const paths = [...this.#files.keys()].filter((path) => !isProjectFile(path)).sort();
    const definitions = findDefinitions(inPackageOrder(paths, projects));
    this.layoutWarnings = new Warnings();
    const nameable = definitions.filter((definition) => this.#isNameable(definition));
    this.components = gatherComponents(nameable, this.#options, this.layoutWarnings);
    this.#roles = new Map(nameable.flatMap(({ files }) => files.map(({ path, role }) => [path, role] as const)));
    warnOfStrays(paths, this.#roles, this.layoutWarnings);
    this.#layoutChanged = false;
  }

  /** One absurd file name in an old commit must not stop the whole history. */
  #isNameable(definition: Definition): boolean {
    try {
      return nameOfDefinition(definition, this.#options) !== '';
    } catch (error) {
      this.layoutWarnings.add('brokenFile', messageOf(error));
      return false;
    }
  }

  #read(path: string, file: TrackedFile, role: FileRole | 'project', commit: string, warnings: Warnings): boolean {
    Object.assign(file, { role, content: undefined });
    for (const version of file.versions) {
      try {
        checkSize(path, version.size, LIMITS.xmlBytes);
        if (role === 'project') file.project = parseProject(path, version.bytes);
        else file.content = readMetadataFile(path, role, version.bytes, this.#options, warnings);
        file.versions = [version];
        return true;
      } catch (error) {
        if (!(error instanceof LedgerError)) throw error;
        warnings.add('brokenFile', `${error.message} (commit ${commit.slice(0, 12)})`);
      }
    }
    file.versions = [];
    return false;
  }
}
