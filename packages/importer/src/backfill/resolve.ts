import { formatPermission, normalizeId, type PermissionAction, quoted } from '@permledger/domain';
import { SET_NOUN } from '@permledger/domain/org';
import type { SubjectKind } from '../sources/trail/labels.ts';
import type { SetMention, Statement, UserMention } from '../sources/trail/statement.ts';
import { type Directory, type Entry, foldLabel } from './directory.ts';
import type { Fact, Facts, Transition, Value } from './facts.ts';

/** Why a row names no record, or several. Many rows do, so it is thrown without a stack. */
export class Unresolved {
  readonly cause: string;

  constructor(cause: string) {
    this.cause = cause;
  }
}

export function onlyOne<Item>(items: readonly Item[], noun: string, name: string): Item {
  if (items.length === 1) return items[0] as Item;
  const cause = items.length === 0 ? `no ${noun} is known as` : `${items.length} records could be the ${noun}`;
  throw new Unresolved(`${cause} ${quoted(name)}`);
}

/** The statements that make or delete a record. Which one they mean depends on the direction of travel. */
export type LifeStatement = Extract<Statement, { type: 'userCreated' | 'setCreated' | 'setDeleted' }>;

export function isLifeStatement(statement: Statement): statement is LifeStatement {
  return statement.type === 'userCreated' || statement.type === 'setCreated' || statement.type === 'setDeleted';
}

type LevelStatement = Extract<Statement, { type: 'objectPermissions' | 'fieldPermissions' | 'tabSetting' }>;

function switched(fact: Fact, on: boolean): Transition[] {
  return [{ fact, from: !on, to: on }];
}

/** Finds the records that a sentence names, among those that exist at its time. */
export class Resolver {
  readonly #directory: Directory;
  readonly #facts: Facts;
  readonly #exists: (entry: Entry) => boolean;

  constructor(directory: Directory, facts: Facts, exists: (entry: Entry) => boolean = (each) => facts.mayExist(each)) {
    this.#directory = directory;
    this.#facts = facts;
    this.#exists = exists;
  }

  users({ id, fullName, username }: UserMention): Entry[] {
    const directory = this.#directory;
    const byId = directory.byId(id);
    if (byId) return [byId].filter(this.#exists);
    const labelled = fullName === undefined ? [] : directory.labelled('user', fullName);
    const named = labelled.length > 0 ? labelled : directory.named('user', username ?? fullName ?? '');
    // A user with another id is another user, whatever the name.
    return named.filter((entry) => (id === undefined || entry.id === undefined) && this.#exists(entry));
  }

  /** By id, or else by label, or else by API name. Where it is not known which it had at the time, any that it has had counts. */
  sets({ kind, label }: SetMention): Entry[] {
    const [directory, facts] = [this.#directory, this.#facts];
    const byId = /^0\w{14}(\w{3})?$/.test(label) ? directory.byId(normalizeId(label)) : undefined;
    if (byId) return [byId].filter(this.#exists);
    const folded = foldLabel(label);
    const bears = (record: Entry, what: 'name' | 'label'): boolean =>
      foldLabel(facts.get({ kind: what, record }) ?? label) === folded && this.#exists(record);
    const labelled = directory.labelled(kind, label).filter((record) => bears(record, 'label'));
    if (labelled.length > 0) return labelled;
    const named = directory.named(kind, label).filter((record) => bears(record, 'name'));
    return named.length > 0 ? named : directory.namedAfter(kind, label).filter(this.#exists);
  }

  user(mention: UserMention): Entry {
    return onlyOne(this.users(mention), 'user', mention.username ?? mention.fullName ?? mention.id ?? '');
  }

  set(mention: SetMention): Entry {
    return onlyOne(this.sets(mention), SET_NOUN[mention.kind], mention.label);
  }

  transitionsOf(statement: Exclude<Statement, LifeStatement>): Transition[] {
    switch (statement.type) {
      case 'assigned':
        return [{ fact: this.#assignment(statement), from: false, to: statement.expiry }];
      case 'unassigned':
        return [{ fact: this.#assignment(statement), from: statement.expiry, to: false }];
      case 'expiryChanged':
        return [{ fact: this.#assignment(statement), from: statement.from, to: statement.to }];
      case 'license':
        return switched(
          { kind: 'license', record: this.user(statement.user), of: this.#license(statement.license) },
          statement.on,
        );
      case 'member':
        return switched(
          { kind: 'member', record: this.set(statement.group), of: this.set(statement.set) },
          statement.on,
        );
      case 'active':
      case 'frozen':
        return switched({ kind: statement.type, record: this.user(statement.user) }, statement.on);
      case 'profileChanged': {
        const fact = { kind: 'profile', record: this.user(statement.user) } as const;
        return [{ fact, from: this.set(statement.from), to: this.set(statement.to) }];
      }
      case 'usernameChanged': {
        const { user, from, to } = statement;
        const mentions = [user, { id: user.id, username: from }, { id: user.id, username: to }];
        const record = this.user(mentions.find((mention) => this.users(mention).length === 1) ?? user);
        return [this.#renaming('name', record, from, to)];
      }
      case 'setRenamed': {
        const { set, what, from, to } = statement;
        // The sentence could open with the old name or the new, and the set has the other one on one side of the row.
        const others =
          foldLabel(set.label) === foldLabel(from) || foldLabel(set.label) === foldLabel(to) ? [from, to] : [];
        const found = new Set([set.label, ...others].flatMap((label) => this.sets({ ...set, label })));
        return [this.#renaming(what, onlyOne([...found], SET_NOUN[set.kind], set.label), from, to)];
      }
      case 'userPermission':
      case 'entityAccess': {
        const kind = statement.type === 'entityAccess' ? statement.kind : 'system';
        const record = this.set(statement.set);
        const of = formatPermission({ kind, name: this.#subject(kind, statement.label) });
        return switched({ kind: 'permission', record, of }, statement.on);
      }
      case 'objectPermissions':
      case 'fieldPermissions':
      case 'tabSetting':
        return this.#levels(statement);
    }
  }

  #assignment({ user, set }: { user: UserMention; set: SetMention }): Fact {
    return { kind: 'assignment', record: this.user(user), of: this.set(set) };
  }

  #license(label: string): Entry {
    const directory = this.#directory;
    const found = new Set([...directory.labelled('license', label), ...directory.named('license', label)]);
    return onlyOne(found.size > 0 ? [...found] : directory.namedAfter('license', label), 'licence', label);
  }

  #renaming(kind: 'name' | 'label', record: Entry, from: string, to: string): Transition {
    for (const name of [from, to]) this.#directory[kind === 'name' ? 'addName' : 'addLabel'](record, name);
    return { fact: { kind, record }, from, to };
  }

  #subject(kind: SubjectKind, label: string, object?: string): string {
    const noun = kind === 'object' || kind === 'field' || kind === 'tab' || kind === 'app' ? kind : 'permission';
    return onlyOne(this.#directory.permissions.namesOf(kind, label, object), noun, label);
  }

  #subjectWithLevels(statement: LevelStatement): { kind: SubjectKind; name: string } {
    if (statement.type === 'tabSetting') return { kind: 'tab', name: this.#subject('tab', statement.tab) };
    const object = this.#subject('object', statement.object);
    if (statement.type === 'objectPermissions') return { kind: 'object', name: object };
    return { kind: 'field', name: this.#subject('field', statement.field, object) };
  }

  #levels(statement: LevelStatement): Transition[] {
    const { from, to } = statement;
    const record = this.set(statement.set);
    const subject = this.#subjectWithLevels(statement);
    // An action that is on both sides changes nothing, but it must fit, and it tells that the set had it.
    return [...new Set([...from, ...to])].map((action) => ({
      fact: { kind: 'permission', record, of: formatPermission({ ...subject, action: action as PermissionAction }) },
      from: from.includes(action),
      to: to.includes(action),
    }));
  }
}

/** Takes into the directory what a sentence proves by itself, and an export may lack. */
export function learnFrom(directory: Directory, [statement, other]: readonly Statement[]): void {
  if (!statement) return;
  const { id, fullName } = 'user' in statement ? statement.user : {};
  const user = directory.byId(id);
  if (user && fullName !== undefined) directory.addLabel(user, fullName);

  // Exports name only the profiles that users have. Of several readings, none says for certain what one is called.
  if (other || statement.type === 'setDeleted') return;
  const mentions =
    statement.type === 'profileChanged' ? [statement.from, statement.to] : 'set' in statement ? [statement.set] : [];
  for (const { kind, label } of mentions) {
    if (kind === 'profile' && !normalizeId(label)?.startsWith('00e')) directory.enter(kind, { name: label });
  }
}

/** The one reading of a sentence that names known records. It throws Unresolved if there is none, or more than one. */
export function resolveOne<Result>(statements: readonly Statement[], resolve: (each: Statement) => Result): Result {
  const results: Result[] = [];
  let failure: Unresolved | undefined;
  for (const statement of statements) {
    try {
      results.push(resolve(statement));
    } catch (error) {
      if (!(error instanceof Unresolved)) throw error;
      failure ??= error;
    }
  }
  if (results.length === 1) return results[0] as Result;
  throw results.length > 1 || !failure ? new Unresolved('it can be read in more than one way') : failure;
}

export function recordsOf({ fact, to }: { fact: Fact; to: Value }): Entry[] {
  return [fact.record, fact.of, to].filter((each) => typeof each === 'object' && each !== null);
}
