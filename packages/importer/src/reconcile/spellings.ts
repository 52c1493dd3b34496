import { foldName, parsePermission, type PermissionKind } from '@permledger/domain';
import type { OrgReader } from '@permledger/domain/org';

/**
 * One spelling for each permission that an import's rows name. Every set repeats the same few thousand, so sharing the
 * texts keeps a large export small, and each is checked only once.
 */
export class Spellings {
  readonly #state: OrgReader;
  readonly #texts = new Map<string, string>();
  readonly #subjects = new Map<string, string>();

  constructor(state: OrgReader) {
    this.#state = state;
  }

  /** The same string for every letter case of a permission. Throws if it is malformed. */
  of(text: string): string {
    let spelled = this.#texts.get(text);
    if (spelled === undefined) {
      const folded = foldName(text);
      spelled = this.#texts.get(folded) ?? this.#state.permissions.resolve(text).text;
      this.#texts.set(folded, spelled).set(text, spelled);
    }
    return spelled;
  }

  /** Such as `object:Account`, as the org spells it. */
  subjectOf(kind: PermissionKind, name: string): string {
    const key = `${kind}:${name}`;
    let subject = this.#subjects.get(key);
    if (subject === undefined)
      this.#subjects.set(key, (subject = `${kind}:${parsePermission(this.of(`${key}:read`)).name}`));
    return subject;
  }
}
