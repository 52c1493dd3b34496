import { foldName, normalizeId, type Permission, type PermissionKind, type SetDetails } from '@permledger/domain';
import type { Changes } from '@permledger/domain/commits';
import type { PermissionSet } from '@permledger/domain/org';
import type { ImportedSettings } from '../batch/batch.ts';
import type { Spellings } from './spellings.ts';

/** The permissions of one kind, or only those of one action: `object` or `object:read`. */
export type Scope = PermissionKind | `${PermissionKind}:${string}`;

export function actionScope(kind: PermissionKind, action: string | undefined): Scope {
  return `${kind}:${action}`;
}

/** What a set is to be when the import is done. Whatever the plan does not speak of stays as it is. */
export class SetPlan {
  readonly set: PermissionSet;
  readonly details: Changes<SetDetails> = { imported: true };
  /** Permissions and settings that the plan leaves out are removed. */
  whole: boolean = false;
  /** The same, for these permissions only. */
  readonly covered: Set<Scope> = new Set();
  /** The kinds of which a row gave only an id. It could stand for any of the permissions that have a name. */
  readonly unnamed: Set<PermissionKind> = new Set();
  enabled: readonly string[] = [];
  disabled: readonly string[] = [];
  settings: readonly ImportedSettings[] = [];
  /** Settings to remove, each by its element and key. */
  droppedSettings: readonly (readonly [string, string])[] = [];
  members: ReadonlySet<PermissionSet> | undefined;
  readonly #rows = new Map<string, boolean>();
  readonly #spellings: Spellings;
  #byFile: Map<string, boolean> | undefined;

  constructor(set: PermissionSet, spellings: Spellings) {
    this.set = set;
    this.#spellings = spellings;
  }

  /** A row of an export wins over the set's file, and over an earlier row. Answers with what that row said. */
  switch(text: string, on: boolean): boolean | undefined {
    const key = this.#spellings.of(text);
    const earlier = this.#rows.get(key);
    this.#rows.set(key, on);
    return earlier;
  }

  hasRow(text: string): boolean {
    return this.#rows.has(this.#spellings.of(text));
  }

  /** Whether the rows are the whole truth about a permission, so that it goes unless one of them gives it. */
  covers({ kind, name, action, subject }: Permission): boolean {
    if (this.covered.size === 0) return false;
    if (this.covered.has(kind)) return !this.unnamed.has(kind) || normalizeId(name) === name;
    if (this.covered.has(actionScope(kind, action))) return true;
    // A row of a muting set can mute Edit alone.
    if (this.set.kind === 'muting') return false;
    // A missing column tells nothing, but where the rows give no Read, Salesforce has no row and so no other action.
    const read = this.covered.has(actionScope(kind, 'read')) ? subject?.permissions[0] : undefined;
    return read !== undefined && this.#rows.get(this.#spellings.of(read.text)) !== true && !this.#fileGives(read);
  }

  willHold(permission: Permission): boolean {
    const byRow = this.#rows.get(this.#spellings.of(permission.text));
    if (byRow !== undefined) return byRow;
    const staysIfOmitted = !this.whole && !this.covers(permission);
    return this.#fileGives(permission) ?? (staysIfOmitted && this.set.grants.has(permission, Infinity));
  }

  /** Drops what the file grants and the rows cover, so that the rows alone decide. */
  outrankFile(resolve: (text: string) => Permission): void {
    const { enabled } = this;
    // While the file's grants are judged, none of them may count.
    this.#byFile = new Map();
    this.enabled = enabled.filter((text) => !this.covers(resolve(text)));
    this.#byFile = undefined;
  }

  #fileGives({ text }: Permission): boolean | undefined {
    this.#byFile ??= new Map([
      ...this.disabled.map((each) => [foldName(each), false] as const),
      ...this.enabled.map((each) => [foldName(each), true] as const),
    ]);
    return this.#byFile.get(foldName(text));
  }

  /** The permissions to switch on, or off, with the rows laid over the file. */
  switched(on: boolean): readonly string[] {
    const fromFile = on ? this.enabled : this.disabled;
    if (this.#rows.size === 0) return fromFile;
    const texts = fromFile.filter((text) => !this.#rows.has(this.#spellings.of(text)));
    for (const [text, isOn] of this.#rows) if (isOn === on) texts.push(text);
    return texts;
  }
}
