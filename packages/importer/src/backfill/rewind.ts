import type { Instant } from '@permledger/domain';
import { SET_NOUN } from '@permledger/domain/org';
import type { Statement } from '../sources/trail/statement.ts';
import type { TrailRow } from '../sources/trail/trail.ts';
import type { Directory, Entry } from './directory.ts';
import { Facts, type Transition } from './facts.ts';
import { isLifeStatement, type LifeStatement, onlyOne, resolveOne, Resolver, Unresolved } from './resolve.ts';
import { applyInOrder, type ReadRow, type Skip } from './rows.ts';

/** A record that a row of the trail made, as it was at first. Only a later snapshot can tell this. */
export interface Birth {
  readonly record: Entry;
  /** The reading of the row's sentence that named it. */
  readonly statement: Statement;
  readonly name: string | undefined;
  readonly active: boolean | undefined;
  readonly profile: Entry | undefined;
}

export interface Rewound {
  /** The org before the first row. Its own facts are those in which it differs from the snapshot. */
  readonly start: Facts;
  readonly births: ReadonlyMap<TrailRow, Birth>;
  /** The rows that name known records, and contradict what came after them. */
  readonly misfits: ReadonlyMap<TrailRow, Skip>;
}

export interface Rewinding {
  readonly directory: Directory;
  readonly snapshot: Facts;
  /** The snapshot was taken between these two. */
  readonly from: Instant;
  readonly to: Instant;
  /** What was known before the first row, if anything. */
  readonly earlier: Facts | undefined;
  /** The entries made for deleted sets, kept so that a row that is rewound twice means one set. */
  readonly standIns: Map<TrailRow, Entry>;
}

/** CreatedDate and the trail's row are written by one transaction, which may take a while. */
const SAME_TRANSACTION_MS = 60_000;

export function misfit(row: TrailRow, cause: string): Skip {
  return { row, kind: 'doesNotFit', cause };
}

export function unresolved(row: TrailRow, error: unknown): Skip {
  if (error instanceof Unresolved) return { row, kind: 'unresolved', cause: error.cause };
  throw error;
}

/** Undoes the rows, newest first, starting from a snapshot that was taken after them. */
export function rewind(rows: readonly ReadRow[], rewinding: Rewinding): Rewound {
  const { directory, from, to, earlier, standIns } = rewinding;
  const facts = new Facts(rewinding.snapshot);
  const resolver = new Resolver(directory, facts);
  const births = new Map<TrailRow, Birth>();

  function newUser({ time }: TrailRow, { user }: Extract<Statement, { type: 'userCreated' }>): Entry {
    const isNew = (record: Entry): boolean =>
      earlier?.get({ kind: 'exists', record }) !== true &&
      Math.abs((record.createdAt ?? time) - time) <= SAME_TRANSACTION_MS;
    return onlyOne(resolver.users(user).filter(isNew), 'new user', user.fullName ?? '');
  }

  function deletedSet(row: TrailRow, { set }: Extract<Statement, { type: 'setDeleted' }>): Entry {
    const isGone = (record: Entry): boolean =>
      !record.isStandIn && (row.time >= from || facts.get({ kind: 'exists', record }) !== true);
    const known = new Resolver(directory, facts, isGone).sets(set);
    const held = known.length > 1 ? known.filter((record) => earlier?.get({ kind: 'exists', record })) : known;
    if (known.length > 0) return onlyOne(held, SET_NOUN[set.kind], set.label);
    const standIn = standIns.get(row) ?? directory.standIn(set.kind, set.label);
    standIns.set(row, standIn);
    return standIn;
  }

  function lifeOf(row: TrailRow, statement: LifeStatement): Transition {
    const isBorn = statement.type !== 'setDeleted';
    const record =
      statement.type === 'userCreated'
        ? newUser(row, statement)
        : statement.type === 'setCreated'
          ? resolver.set(statement.set)
          : deletedSet(row, statement);
    return { fact: { kind: 'exists', record }, from: !isBorn, to: isBorn };
  }

  function undo({ row, statements }: ReadRow): Skip | undefined {
    let statement: Statement;
    let transitions: Transition[];
    try {
      [statement, transitions] = resolveOne<[Statement, Transition[]]>(statements, (each) => [
        each,
        isLifeStatement(each) ? [lifeOf(row, each)] : resolver.transitionsOf(each),
      ]);
    } catch (error) {
      return unresolved(row, error);
    }
    // The snapshot may or may not have seen a row from the time in which it was taken.
    if (row.time < from && !transitions.every(({ fact, to: value }) => facts.fits(fact, value, to))) {
      return misfit(row, 'the snapshot after it, with the rows in between, says otherwise');
    }
    for (const { fact, from: value } of transitions) {
      const { record } = fact;
      if (fact.kind === 'exists' && value === false) {
        const [profile, active] = [facts.get({ kind: 'profile', record }), facts.get({ kind: 'active', record })];
        births.set(row, { record, statement, name: facts.nameOf(record), active, profile });
      }
      if (fact.kind === 'exists' && value === true) facts.forgetContents(record);
      facts.set(fact, value);
    }
    return undefined;
  }

  const skips = applyInOrder(rows.toReversed(), undo).filter(({ kind }) => kind === 'doesNotFit');
  return { start: facts, births, misfits: new Map(skips.map((skip) => [skip.row, skip])) };
}
