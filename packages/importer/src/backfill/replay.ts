import type { ImportedChange } from '../batch/changes.ts';
import type { Statement } from '../sources/trail/statement.ts';
import type { TrailRow } from '../sources/trail/trail.ts';
import { changesOf, introduction, referToSet } from './changes.ts';
import type { Directory, Entry } from './directory.ts';
import { type Fact, Facts, type Transition, type Value } from './facts.ts';
import { recordsOf, resolveOne, Resolver, Unresolved } from './resolve.ts';
import { misfit, type Rewound, unresolved } from './rewind.ts';
import type { ReadRow, Skip } from './rows.ts';

/** What one row of the trail comes to. */
export interface Replayed {
  readonly row: ReadRow;
  /** Records that the row proves to exist, and that the ledger may lack. The row's author did not make them. */
  readonly introductions: readonly ImportedChange[];
  readonly changes: readonly ImportedChange[];
}

/** A row's transitions, or the record that it makes. */
type Meaning =
  | { readonly transitions: Transition[] }
  | { readonly born: Entry; readonly values: [Fact, Value | undefined][]; readonly copyOf?: Entry | undefined };

/** Plays the trail's rows forwards, from what is known of the org, and turns each into changes of named records. */
export class Replay {
  readonly #directory: Directory;
  #facts = new Facts();
  /** Every value that a row has set since the facts were last replaced, with its time. */
  #log: { time: number; fact: Fact; value: Value | undefined }[] = [];
  /** The records that the ledger has been told of, apart from those that the facts say exist. */
  readonly #introduced = new Set<Entry>();
  readonly #deleted = new Set<Entry>();

  constructor(directory: Directory) {
    this.#directory = directory;
  }

  get facts(): Facts {
    return this.#facts;
  }

  /** The rows from `keepFrom` on are still to be laid over a snapshot that was being taken meanwhile. */
  restart(facts: Facts, keepFrom: number = Infinity): void {
    this.#facts = new Facts(facts);
    this.#log = this.#log.filter(({ time }) => time >= keepFrom);
  }

  /** A snapshot with what the rows from `time` on have set laid over it. It is right whichever of them it had seen. */
  layOver(snapshot: Facts, time: number): Facts {
    const facts = new Facts(snapshot);
    for (const each of this.#log) if (each.time >= time) facts.set(each.fact, each.value);
    return facts;
  }

  /** A git commit has changed these sets, so what a snapshot said of them no longer decides whether a row fits. */
  forget(facts: Iterable<Fact>): void {
    for (const fact of facts) this.#facts.set(fact, undefined);
  }

  /** `ahead` rewinds from the next snapshot, which is needed only for records that are new. */
  play(read: ReadRow, ahead: () => Rewound): Replayed | Skip {
    const { row } = read;
    const facts = this.#facts;
    const exists = (record: Entry): boolean =>
      !this.#deleted.has(record) && (facts.mayExist(record) || ahead().start.get({ kind: 'exists', record }) === true);
    const resolver = new Resolver(this.#directory, facts, exists);
    let meaning: Meaning;
    try {
      meaning = resolveOne(read.statements, (statement) => this.#meaningOf(row, statement, resolver, ahead));
    } catch (error) {
      return unresolved(row, error);
    }

    if ('born' in meaning) {
      const { born, values, copyOf } = meaning;
      const introductions = this.#introduce(row, copyOf ? [copyOf] : [], ahead);
      for (const [fact, value] of values) this.#set(row, fact, value);
      this.#deleted.delete(born);
      const change = introduction(facts, born);
      const made = change.type === 'set' && { isNew: true, copyOf: copyOf && referToSet(facts, copyOf) };
      return { row: read, introductions, changes: [{ ...change, ...made }] };
    }

    const { transitions } = meaning;
    const isNew = ({ fact, to }: Transition): boolean => recordsOf({ fact, to }).some((each) => !facts.mayExist(each));
    if (!transitions.every((each) => isNew(each) || facts.fits(each.fact, each.from, row.time))) {
      return misfit(row, 'the snapshot before it, with the rows in between, says otherwise');
    }
    const introductions = this.#introduce(row, transitions.flatMap(recordsOf), ahead);
    const moves = transitions.filter(({ from, to }) => from !== to).map(({ fact, to }) => [fact, to] as const);
    const changes = changesOf(facts, moves);
    if (changes[0]?.type === 'assignment' && transitions[0]?.from === false) changes[0].isNew = true;
    for (const [fact, value] of moves) {
      this.#set(row, fact, value);
      if (fact.kind === 'exists') this.#deleted.add(fact.record);
      if (fact.kind === 'name' || fact.kind === 'label') fact.record[fact.kind] = value as string;
    }
    return { row: read, introductions, changes };
  }

  #meaningOf(row: TrailRow, statement: Statement, resolver: Resolver, ahead: () => Rewound): Meaning {
    if (statement.type === 'setDeleted') {
      return {
        transitions: [{ fact: { kind: 'exists', record: resolver.set(statement.set) }, from: true, to: false }],
      };
    }
    if (statement.type !== 'userCreated' && statement.type !== 'setCreated') {
      return { transitions: resolver.transitionsOf(statement) };
    }
    const birth = ahead().births.get(row);
    if (birth?.statement !== statement) throw new Unresolved('no later snapshot shows which record was made');
    const { record, name, profile } = birth;
    const values: [Fact, Value | undefined][] = [
      [{ kind: 'exists', record }, true],
      [{ kind: 'name', record }, name],
    ];
    if (statement.type === 'userCreated') {
      values.push([{ kind: 'profile', record }, profile], [{ kind: 'active', record }, birth.active ?? true]);
      return { born: record, values };
    }
    values.push([{ kind: 'label', record }, statement.set.label]);
    const copyOf = statement.copyOf && resolver.set(statement.copyOf);
    for (const fact of copyOf ? this.#facts.permissionsOf(copyOf) : [])
      values.push([{ ...fact, record }, this.#facts.get(fact)]);
    return { born: record, values, copyOf };
  }

  #introduce(row: TrailRow, records: readonly Entry[], ahead: () => Rewound): ImportedChange[] {
    const changes: ImportedChange[] = [];
    for (const record of records) {
      const exists = this.#facts.get({ kind: 'exists', record });
      if (exists || record.kind === 'license' || (exists === undefined && this.#introduced.has(record))) continue;
      this.#introduced.add(record);
      const source = exists === false ? ahead().start : this.#facts;
      const change = introduction(source, record);
      // The ledger may know more of a set than that it exists, from files that the facts do not hold.
      changes.push(
        change.type === 'set' && exists === undefined ? { type: 'set', set: change.set, create: true } : change,
      );
      if (exists === undefined) continue;
      this.#set(row, { kind: 'exists', record }, true);
      for (const kind of ['name', 'profile', 'active'] as const)
        this.#set(row, { kind, record }, source.get({ kind, record }));
    }
    return changes;
  }

  #set({ time }: TrailRow, fact: Fact, value: Value | undefined): void {
    this.#facts.set(fact, value);
    this.#log.push({ time, fact, value });
  }
}
