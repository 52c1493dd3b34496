import { LedgerError, LIMITS } from '@permledger/domain';
import type { Warnings } from '../../batch/warnings.ts';
import { checkSize } from '../../files/disk.ts';
import type { Deployment } from '../metadata/deployment.ts';
import { readObjectFile } from '../metadata/object-files.ts';
import type { Blob } from './repository.ts';

/** The object and field files of a repository. They are many, so a commit costs only as much as those that it changes. */
export class FieldTree {
  /** The permissions of the fields that have no security of their own. A new set whenever they may have changed. */
  inapplicable: ReadonlySet<string> = new Set();
  readonly #root: string;
  readonly #blobs = new Map<string, Blob>();
  /** By path, for the few files that have any. */
  readonly #found = new Map<string, string[]>();
  readonly #unread = new Set<string>();
  #deployment: Deployment | undefined;

  constructor(root: string) {
    this.#root = root;
  }

  put(path: string, blob: Blob | undefined): void {
    if (blob) this.#blobs.set(path, blob);
    else this.#blobs.delete(path);
    this.#unread.add(path);
  }

  /** Reads what was put, and everything if the project has changed. A broken file keeps what it last showed. */
  settle(deployment: Deployment, commit: string, warnings: Warnings): void {
    if (deployment !== this.#deployment) for (const path of this.#blobs.keys()) this.#unread.add(path);
    this.#deployment = deployment;
    for (const path of this.#unread) {
      const blob = deployment.omissionOf(path, this.#root) ? undefined : this.#blobs.get(path);
      try {
        checkSize(path, blob?.size ?? 0, LIMITS.xmlBytes);
        const security = blob ? readObjectFile(path, blob.bytes, deployment.contextOf(path), warnings) : [];
        const found = [...security].flatMap(([permission, isSecured]) => (isSecured ? [] : permission));
        if (found.length > 0) this.#found.set(path, found);
        else this.#found.delete(path);
      } catch (error) {
        if (!(error instanceof LedgerError)) throw error;
        warnings.add('brokenFile', `${error.message} (commit ${commit.slice(0, 12)})`);
      }
    }
    if (this.#unread.size > 0) this.inapplicable = new Set([...this.#found.values()].flat());
    this.#unread.clear();
  }
}
