import type { Instant } from '@permledger/domain';
import type { Expiry } from '../sources/trail/statement.ts';
import { type Entry, foldLabel } from './directory.ts';

/** The value that each kind of fact can have. An assignment is false, or else held with an expiry. */
interface Values {
  exists: boolean;
  name: string;
  label: string;
  active: boolean;
  frozen: boolean;
  profile: Entry;
  assignment: false | Expiry;
  license: boolean;
  member: boolean;
  permission: boolean;
}

export type FactKind = keyof Values;
export type Value<Kind extends FactKind = FactKind> = Values[Kind];

/** One thing about a record that the trail can change. */
export interface Fact<Kind extends FactKind = FactKind> {
  readonly kind: Kind;
  readonly record: Entry;
  /** The set of a user's assignment, the licence, a group's member, or a set's permission. */
  readonly of?: Entry | string | undefined;
}

/** What a row of the trail does to one fact. */
export interface Transition {
  readonly fact: Fact;
  readonly from: Value;
  readonly to: Value;
}

/** The facts that one table of a snapshot is the whole truth about, such as `assignment` or `field:edit`. */
function scopeOf({ kind, record, of }: Fact): string {
  // `license` is the scope of who holds one. No table is taken to list every licence that there is.
  if (kind === 'exists') return record.kind === 'license' ? 'licenseExists' : record.kind;
  if (kind !== 'permission' || typeof of !== 'string') return kind;
  return `${of.slice(0, of.indexOf(':'))}${of.slice(of.lastIndexOf(':'))}`;
}

type Key = Entry | string;

/**
 * The facts of one kind, keyed by `record` and then by `of`. Facts without an `of` share one inner map under the key
 * undefined, keyed by `record`, since a map for each record would cost more than reading the snapshot does.
 */
type Table = Map<Entry | undefined, Map<Key, Value | undefined>>;

/** What is known of an org at one time, as far as the trail can change it. Whatever no source has told is undefined. */
export class Facts {
  readonly #base: Facts | undefined;
  readonly #own = new Map<FactKind, Table>();
  /** How the permission of each key was last spelt. */
  readonly #spellings = new Map<Key, string>();
  readonly #complete = new Set<string>();
  readonly #ofUnknownContents = new Set<Entry>();

  /** With a base, these are changes to it, and it stays as it is. */
  constructor(base?: Facts) {
    this.#base = base;
  }

  get<Kind extends FactKind>(fact: Fact<Kind>): Value<Kind> | undefined {
    const [values, key] = [this.#own.get(fact.kind)?.get(groupOf(fact)), keyOf(fact)];
    const own = values?.get(key);
    if (own !== undefined || values?.has(key)) return own as Value<Kind> | undefined;
    if ((fact.kind === 'permission' || fact.kind === 'member') && this.#ofUnknownContents.has(fact.record))
      return undefined;
    if (this.#base) return this.#base.get(fact);
    const isAbsent = this.#complete.has(scopeOf(fact)) || (fact.kind === 'exists' && fact.record.isStandIn);
    return isAbsent ? (false as Value<Kind>) : undefined;
  }

  set<Kind extends FactKind>(fact: Fact<Kind>, value: Value<Kind> | undefined): void {
    let records = this.#own.get(fact.kind);
    if (!records) this.#own.set(fact.kind, (records = new Map()));
    let values = records.get(groupOf(fact));
    if (!values) records.set(groupOf(fact), (values = new Map()));
    const key = keyOf(fact);
    values.set(key, value);
    if (typeof fact.of === 'string') this.#spellings.set(key, fact.of);
  }

  /** The same changes to the same base, which can be changed further without affecting these. */
  copy(): Facts {
    const copy = new Facts(this.#base);
    for (const [fact, value] of this.own()) copy.set(fact, value);
    for (const set of this.#ofUnknownContents) copy.forgetContents(set);
    return copy;
  }

  /** Says that a fact of this scope is false unless it was set. */
  complete(scope: string): void {
    this.#complete.add(scope);
  }

  /** For a set that the snapshot does not have, and of which it therefore says nothing. */
  forgetContents(set: Entry): void {
    this.#ofUnknownContents.add(set);
  }

  /** The permissions of a set that are known to be on or off. */
  permissionsOf(record: Entry): Fact[] {
    const keys = this.#own.get('permission')?.get(record)?.keys() ?? [];
    const own = Array.from(keys, (key) => this.#factOf('permission', record, key));
    return [...(this.#base?.permissionsOf(record).filter((fact) => !this.isOwn(fact)) ?? []), ...own];
  }

  /** False only if the record is known not to exist. */
  mayExist(record: Entry): boolean {
    return this.get({ kind: 'exists', record }) !== false;
  }

  nameOf(record: Entry): string | undefined {
    return this.get({ kind: 'name', record }) ?? record.name;
  }

  labelOf(record: Entry): string | undefined {
    return this.get({ kind: 'label', record }) ?? record.label;
  }

  isOwn(fact: Fact): boolean {
    return this.#own.get(fact.kind)?.get(groupOf(fact))?.has(keyOf(fact)) ?? false;
  }

  /** The facts that were set here, as against in the base. */
  *own(): Generator<[Fact, Value]> {
    for (const [kind, records] of this.#own) {
      for (const [group, values] of records) {
        for (const [key, value] of values) if (value !== undefined) yield [this.#factOf(kind, group, key), value];
      }
    }
  }

  /** Those of the base, and then its own. A later entry for a fact replaces an earlier one. */
  *all(): Generator<[Fact, Value]> {
    if (this.#base) yield* this.#base.all();
    yield* this.own();
  }

  /** Whether a row that says `expected` of this fact, at or before `time`, agrees with what is known. */
  fits(fact: Fact, expected: Value, time: Instant): boolean {
    const known = this.get(fact);
    if (known === undefined || known === expected) return true;
    if (fact.kind === 'name' || fact.kind === 'label')
      return foldLabel(known as string) === foldLabel(expected as string);
    if (fact.kind !== 'assignment') return false;
    // Exports leave out an assignment that has expired, and the trail has no row for an expiry.
    const mayHaveExpired = (value: Value): boolean =>
      value === 'unstated' || (typeof value === 'number' && value <= time);
    return expected === false ? mayHaveExpired(known) : known !== false || mayHaveExpired(expected);
  }

  #factOf(kind: FactKind, group: Entry | undefined, key: Key): Fact {
    return group ? { kind, record: group, of: this.#spellings.get(key) ?? key } : { kind, record: key as Entry };
  }
}

function groupOf({ record, of }: Fact): Entry | undefined {
  return of === undefined ? undefined : record;
}

function keyOf({ record, of }: Fact): Key {
  return typeof of === 'string' ? of.toLowerCase() : (of ?? record);
}
