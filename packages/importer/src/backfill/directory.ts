import { foldName, type SetKind } from '@permledger/domain';
import type { SetReference } from '../batch/tables.ts';
import { letters, PermissionLabels } from '../sources/trail/labels.ts';
import { withPlainSpaces } from '../sources/trail/sentences.ts';

export type EntryKind = 'user' | 'license' | SetKind;

/** A record of the Salesforce org that some source has mentioned. Its names are the latest that were seen. */
export interface Entry {
  readonly kind: EntryKind;
  id?: string | undefined;
  ownedSetId?: string | undefined;
  /** A username, or an API name. */
  name?: string | undefined;
  /** What the trail calls it: a user's full name, or a set's label. */
  label?: string | undefined;
  createdAt?: number | undefined;
  activationRequired?: boolean | undefined;
  /** Only the trail has mentioned it: it is a set that was deleted before any snapshot could show it. */
  readonly isStandIn?: boolean;
}

const NONE: readonly Entry[] = [];

class EntryIndex {
  readonly #entries = new Map<EntryKind, Map<string, Entry[]>>();

  add(kind: EntryKind, key: string, entry: Entry): void {
    let ofKind = this.#entries.get(kind);
    if (!ofKind) this.#entries.set(kind, (ofKind = new Map()));
    const entries = ofKind.get(key);
    if (!entries) ofKind.set(key, [entry]);
    else if (!entries.includes(entry)) entries.push(entry);
  }

  get(kind: EntryKind, key: string): readonly Entry[] {
    return this.#entries.get(kind)?.get(key) ?? NONE;
  }
}

/** Sentences are compared without regard to case or to the kind and number of their spaces. */
export function foldLabel(label: string): string {
  return withPlainSpaces(foldName(label));
}

/** Every record that the sources have mentioned so far, by each id, name and label that it has had. */
export class Directory {
  readonly permissions: PermissionLabels = new PermissionLabels();
  /** A series of exports asks for the same strings again and again. An object interns them, where a Map compares them. */
  readonly #byId = Object.create(null) as Record<string, Entry | undefined>;
  readonly #byName = new EntryIndex();
  readonly #byLabel = new EntryIndex();
  readonly #byLetters = new EntryIndex();
  readonly #formerNames = new Map<string, string>();

  byId(id: string | undefined): Entry | undefined {
    return id === undefined ? undefined : this.#byId[id];
  }

  named(kind: EntryKind, name: string): readonly Entry[] {
    return this.#byName.get(kind, foldName(name));
  }

  labelled(kind: EntryKind, label: string): readonly Entry[] {
    return this.#byLabel.get(kind, foldLabel(label));
  }

  /** Those of unknown label whose API name is the one that Salesforce makes of this label. */
  namedAfter(kind: EntryKind, label: string): Entry[] {
    return this.#byLetters.get(kind, letters(label)).filter((entry) => entry.label === undefined);
  }

  /** The entry that a row refers to, which is added if it is new. Two ids are never one record, whatever their names. */
  enter(kind: EntryKind, { id, ownedSetId, name }: Pick<SetReference, 'id' | 'ownedSetId' | 'name'>): Entry {
    const entry = this.byId(id) ??
      this.byId(ownedSetId) ??
      (name === undefined ? NONE : this.#everNamed(kind, name)).findLast(
        (each) => !each.isStandIn && (id === undefined || each.id === undefined),
      ) ?? { kind };
    if (id !== undefined && entry.id === undefined && id !== entry.ownedSetId) this.#byId[(entry.id = id)] = entry;
    if (ownedSetId !== undefined && entry.ownedSetId === undefined) {
      this.#byId[(entry.ownedSetId = ownedSetId)] = entry;
    }
    // An export without NamespacePrefix calls a package's set by the rest of its name.
    if (name !== undefined && name !== entry.name && !entry.name?.endsWith(`__${name}`)) {
      this.addName(entry, (entry.name = name));
      if (kind === 'profile') this.addLabel(entry, (entry.label = name));
    }
    return entry;
  }

  /** Like `enter`, for a row that may not say whether it means a set, a group or a profile. */
  enterSet(reference: SetReference): Entry | undefined {
    const { id, ownedSetId, name, label } = reference;
    const kinds = reference.kind ? [reference.kind] : (['set', 'group', 'profile', 'muting'] as const);
    if ((id ?? ownedSetId ?? name) === undefined) {
      const [only, other] = kinds.flatMap((kind) => this.labelled(kind, label ?? ''));
      return other ? undefined : only;
    }
    const kind = this.byId(id)?.kind ?? kinds.find((each) => this.named(each, name ?? '').length > 0);
    const entry = this.enter(kind ?? reference.kind ?? 'set', reference);
    if (label !== undefined && entry.kind !== 'profile') this.setLabel(entry, label);
    return entry;
  }

  /** An entry for a set that is known by its label alone. The label serves as its name, unless another set has that. */
  standIn(kind: SetKind, label: string): Entry {
    const name = this.named(kind, label).some((other) => !other.isStandIn) ? `${label} (deleted)` : label;
    const entry: Entry = { kind, name, isStandIn: true };
    this.setLabel(entry, label);
    return entry;
  }

  /** A source without ids shows a renamed record as a new one. The trail says that the two are one. */
  expectRename(kind: EntryKind, from: string, to: string): void {
    this.#formerNames.set(`${kind} ${foldName(to)}`, from);
  }

  setLabel(entry: Entry, label: string): void {
    if (entry.label !== label) this.addLabel(entry, (entry.label = label));
  }

  addName(entry: Entry, name: string): void {
    this.#byName.add(entry.kind, foldName(name), entry);
    if (entry.kind !== 'user') this.#byLetters.add(entry.kind, letters(name.replace(/^\w+?__/, '')), entry);
  }

  addLabel(entry: Entry, label: string): void {
    this.#byLabel.add(entry.kind, foldLabel(label), entry);
  }

  #everNamed(kind: EntryKind, name: string): readonly Entry[] {
    if (this.#formerNames.size === 0) return this.named(kind, name);
    const tried = new Set<string>();
    for (let each: string | undefined = name; each !== undefined && !tried.has(each);) {
      const entries = this.named(kind, each);
      if (entries.length > 0) return entries;
      tried.add(each);
      each = this.#formerNames.get(`${kind} ${foldName(each)}`);
    }
    return NONE;
  }
}
