import type { ImportedChange } from '../batch/changes.ts';
import type { ImportStep } from '../batch/steps.ts';
import { type ExportTable, type Reference, type SetReference, tablesOf } from '../batch/tables.ts';
import type { PlannedStep } from './steps.ts';

/** The tables that have rows for each user, and are nearly all of a nightly export. */
const PER_USER = ['User', 'PermissionSetAssignment'] as const;

/** What the ledger was last sent of the per-user tables. */
interface Sent {
  /** Their objects. */
  readonly shape: string;
  /** Each row, by the `user` object that it shares with the same line of a later export. */
  readonly rows: Set<Reference>;
  /** The ids of the users whom a step has changed since. */
  readonly changed: Set<string>;
}

/** Notes whom a step changes. False if it could change the assignments of users whom it does not name by id. */
function noteChanges({ changes = [], git, metadata }: ImportStep, changed: Set<string>): boolean {
  for (const change of changes) {
    if (change.type === 'setDeleted') return false;
    if (!('user' in change)) continue;
    if (change.user.id === undefined) return false;
    changed.add(change.user.id);
  }
  return !git && !metadata;
}

/** The step with the rows of only those users who may differ from the ledger, or undefined if that cannot be told. */
function narrowed(step: ImportStep, last: Sent): ImportStep | undefined {
  const { tables = [], changes = [] } = step;
  const { rows: gone, changed } = last;
  const sets = new Map<string, SetReference>();
  for (const table of tablesOf(tables, ...PER_USER)) {
    for (const row of table.rows) {
      if (row.user.id === undefined) return undefined;
      if (!gone.delete(row.user)) changed.add(row.user.id);
      const set: SetReference | null | undefined = 'set' in row ? row.set : row.profile;
      const key = set?.id ?? set?.ownedSetId;
      // A name alone may have passed to another set, which the same line then assigns.
      if (set && key === undefined && 'set' in row) return undefined;
      if (set?.id !== undefined && !sets.has(set.id)) sets.set(set.id, set);
    }
  }
  for (const { id } of gone) {
    if (id === undefined) return undefined;
    changed.add(id);
  }
  const narrow = (table: ExportTable): ExportTable =>
    table.object === 'User' || table.object === 'PermissionSetAssignment'
      ? ({ ...table, rows: table.rows.filter(({ user }) => changed.has(user.id as string)) } as ExportTable)
      : table;
  // A snapshot deletes a set that it does not name, and the rows that are left out may be all that name it.
  const named = Array.from(sets.values(), (set): ImportedChange => ({ type: 'set', set }));
  return { ...step, tables: tables.map(narrow), onlyUsers: [...changed], changes: [...changes, ...named] };
}

/**
 * Leaves out of each snapshot the users whose rows are as in the one before, and whom no step in between has changed.
 * The ledger has those right already, and comparing them all each night would be most of a backfill's work.
 */
export async function* withChangedUsersOnly(steps: AsyncIterable<PlannedStep>): AsyncGenerator<PlannedStep> {
  let last: Sent | undefined;
  for await (const planned of steps) {
    const { step } = planned;
    if (last && !noteChanges(step, last.changed)) last = undefined;
    if (!step.tables) {
      yield planned;
      continue;
    }
    const tables = tablesOf(step.tables, ...PER_USER);
    const next: Sent = { shape: tables.map(({ object }) => object).join(), rows: new Set(), changed: new Set() };
    for (const table of tables) for (const { user } of table.rows) next.rows.add(user);
    yield { step: (last?.shape === next.shape && narrowed(step, last)) || step };
    last = noteChanges(step, next.changed) ? next : undefined;
  }
}
