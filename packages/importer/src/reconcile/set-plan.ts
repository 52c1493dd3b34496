import { foldName, type Permission, type PermissionKind, type SetDetails } from '@permledger/domain';
import type { Changes } from '@permledger/domain/commits';
import type { PermissionSet } from '@permledger/domain/org';
import type { ImportedSettings } from '../batch/batch.ts';

/** What a set is to be when the import is done. Whatever the plan does not speak of stays as it is. */
export class SetPlan {
  readonly set: PermissionSet;
  readonly details: Changes<SetDetails> = { imported: true };
  /** Permissions and settings that the plan leaves out are removed. */
  whole: boolean = false;
  /** The same, for permissions of these kinds only. */
  readonly wholeKinds: Set<PermissionKind> = new Set();
  enabled: readonly string[] = [];
  disabled: readonly string[] = [];
  settings: readonly ImportedSettings[] = [];
  /** Settings to remove, each by its element and key. */
  droppedSettings: readonly (readonly [string, string])[] = [];
  members: ReadonlySet<PermissionSet> | undefined;
  readonly #rows = new Map<string, { text: string; on: boolean }>();
  #byFile: Map<string, boolean> | undefined;

  constructor(set: PermissionSet) {
    this.set = set;
  }

  /** A row of an export wins over the set's file, and over an earlier row. Answers with what that row said. */
  switch(text: string, on: boolean): boolean | undefined {
    const key = foldName(text);
    const earlier = this.#rows.get(key);
    this.#rows.set(key, { text, on });
    return earlier?.on;
  }

  willHold(permission: Permission): boolean {
    const key = foldName(permission.text);
    const byRow = this.#rows.get(key)?.on;
    if (byRow !== undefined) return byRow;
    this.#byFile ??= new Map([
      ...this.disabled.map((text) => [foldName(text), false] as const),
      ...this.enabled.map((text) => [foldName(text), true] as const),
    ]);
    const staysIfOmitted = !this.whole && !this.wholeKinds.has(permission.kind);
    return this.#byFile.get(key) ?? (staysIfOmitted && this.set.grants.has(permission, Infinity));
  }

  /** The permissions to switch on, or off, with the rows laid over the file. */
  switched(on: boolean): readonly string[] {
    const fromFile = on ? this.enabled : this.disabled;
    if (this.#rows.size === 0) return fromFile;
    const fromRows = [...this.#rows.values()].filter((row) => row.on === on).map((row) => row.text);
    return fromFile.filter((text) => !this.#rows.has(foldName(text))).concat(fromRows);
  }
}
