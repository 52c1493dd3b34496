import { isObjectFile } from '../metadata/object-files.ts';
import { FieldTree } from './field-tree.ts';
import { posix } from 'node:path';
import { LedgerError, LIMITS, messageOf } from '@permledger/domain';
import { Warnings } from '../../batch/warnings.ts';
import { decodeRoughly } from '../../files/decode.ts';
import { checkSize } from '../../files/disk.ts';
import { type Components, findComponents } from '../metadata/components.ts';
import { Deployment, type MetadataOptions } from '../metadata/deployment.ts';
import { mayBeMetadata } from '../metadata/file-names.ts';
import { isIgnoreFile, isProjectFile, parseProject, type Project } from '../metadata/project-file.ts';
import { type FileContent, readMetadataFile } from '../metadata/read-file.ts';
import type { Blob } from './repository.ts';

interface TrackedFile {
  /** Newest first: versions not yet read, then the last that could be. */
  versions: Blob[];
  /** How it was last read. It is read again when that changes, as when its project gains a namespace. */
  reading?: string;
  content?: FileContent | undefined;
  project?: Project;
}

/** The permission files of a repository, as one commit after another changes them. Only what changes is parsed. */
export class Tree {
  components: Components = { deployed: new Map(), omitted: new Map(), files: new Map() };
  /** Of the last layout, so that one oddity is not reported again for every commit. */
  layoutWarnings: Warnings = new Warnings();
  readonly fields: FieldTree;
  readonly #files = new Map<string, TrackedFile>();
  readonly #root: string;
  readonly #options: MetadataOptions;
  readonly #unread = new Set<string>();
  #layoutChanged = false;
  /** Undefined once a file that governs it has changed. */
  #deployment: Deployment | undefined;

  /** `root` is the folder of the repository that is imported. */
  constructor(root: string, options: MetadataOptions) {
    this.fields = new FieldTree(root);
    this.#root = root;
    this.#options = options;
  }

  /** Gives a file its new version, or with undefined deletes it. `settle` must follow. */
  put(path: string, blob: Blob | undefined): void {
    if (isObjectFile(path)) return this.fields.put(path, blob);
    const file = this.#files.get(path);
    if (!mayBeMetadata(path)) this.#deployment = undefined;
    if (!file || !blob || !mayBeMetadata(path)) this.#layoutChanged = true;
    if (!blob) this.#files.delete(path);
    else this.#files.set(path, { versions: [blob, ...(file?.versions ?? [])] });
    this.#unread.add(path);
  }

  has(path: string): boolean {
    return this.#files.has(path);
  }

  /** The content of the file's newest version that can be read. */
  contentOf(path: string): FileContent | undefined {
    return this.#files.get(path)?.content;
  }

  /** Reads what was put. Answers with the paths of which no version can be read. */
  settle(commit: string, warnings: Warnings): string[] {
    const unreadable: string[] = [];
    const read = (path: string, reading: string, parse: (file: TrackedFile, bytes: Buffer) => void): void => {
      const file = this.#files.get(path);
      if (file === undefined || file.reading === reading) return;
      Object.assign(file, { reading, content: undefined });
      const readable = file.versions.find((version) => {
        try {
          checkSize(path, version.size, LIMITS.xmlBytes);
          parse(file, version.bytes);
          return true;
        } catch (error) {
          if (!(error instanceof LedgerError)) throw error;
          warnings.add('brokenFile', `${error.message} (commit ${commit.slice(0, 12)})`);
          return false;
        }
      });
      // A version that cannot be read now may be readable once a replacement is mended.
      file.versions = [...new Set([file.versions[0], readable])].filter((version) => version !== undefined);
      if (!readable) unreadable.push(path);
    };

    for (const path of [...this.#unread].filter(isProjectFile)) {
      read(path, 'project', (file, bytes) => (file.project = parseProject(path, bytes)));
    }
    this.#deployment ??= this.#readDeployment();
    this.fields.settle(this.#deployment, commit, warnings);
    if (this.#layoutChanged) this.#layOut(this.#deployment);
    for (const path of this.#layoutChanged ? this.components.files.keys() : this.#unread) {
      const { file, context } = this.components.files.get(path) ?? {};
      if (!file || !context) continue;
      read(
        path,
        JSON.stringify([file, context]),
        (tracked, bytes) => (tracked.content = readMetadataFile(file, bytes, context, warnings)),
      );
    }
    this.#unread.clear();
    this.#layoutChanged = false;
    return unreadable;
  }

  #readDeployment(): Deployment {
    const paths = [...this.#files.keys()];
    const textOf = (path: string): string | undefined => {
      const [newest] = this.#files.get(path)?.versions ?? [];
      return newest && decodeRoughly(newest.bytes);
    };
    const projects = [...this.#files.values()].flatMap((file) => file.project ?? []);
    const ignores = new Map(paths.filter(isIgnoreFile).map((path) => [posix.dirname(path), textOf(path) ?? '']));
    return new Deployment({ projects, ignores, textOf }, this.#options);
  }

  #layOut(deployment: Deployment): void {
    this.layoutWarnings = new Warnings();
    this.components = findComponents(
      {
        paths: [...this.#files.keys()].filter(mayBeMetadata).sort(),
        deployment,
        rootOf: () => this.#root,
        shown: (path) => path,
        // One absurd file name in an old commit must not stop the whole history.
        onBadName: (error) => this.layoutWarnings.add('brokenFile', messageOf(error)),
      },
      this.layoutWarnings,
    );
  }
}
