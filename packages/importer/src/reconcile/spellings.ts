import { foldName, parsePermission } from '@permledger/domain';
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

  /** What a permission is about, such as `object:Account`, as the org spells it. */
  subjectOf(text: string): string {
    let subject = this.#subjects.get(text);
    if (subject === undefined) {
      const { kind, name } = parsePermission(this.of(text));
      this.#subjects.set(text, (subject = `${kind}:${name}`));
    }
    return subject;
  }
}
