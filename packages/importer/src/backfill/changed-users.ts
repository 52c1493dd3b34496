import type { ImportedChange } from '../batch/changes.ts';
import type { ImportStep } from '../batch/steps.ts';
import { type AssignmentRow, type ExportTable, type SetReference, tablesOf, type UserRow } from '../batch/tables.ts';

/** The tables that have rows for each user, and are nearly all of a nightly export. */
const PER_USER = ['User', 'PermissionSetAssignment'] as const;

type Row = UserRow | AssignmentRow;

/** The rows of a snapshot's per-user tables. */
interface PerUser {
  /** The objects of those tables. */
  readonly shape: string;
  readonly rowsByUser: ReadonlyMap<string, readonly Row[]>;
  /** The sets and profiles that the rows name. */
  readonly sets: readonly SetReference[];
}

/** Undefined unless the rows name every user and every assigned set by id. A name may have passed to another record. */
function perUserOf(all: readonly ExportTable[]): PerUser | undefined {
  const tables = tablesOf(all, ...PER_USER);
  const rowsByUser = new Map<string, Row[]>();
  const references = new Set<SetReference>();
  for (const table of tables) {
    for (const row of table.rows) {
      const { id } = row.user;
      if (id === undefined || ('set' in row && (row.set.id ?? row.set.ownedSetId) === undefined)) return undefined;
      if (!rowsByUser.get(id)?.push(row)) rowsByUser.set(id, [row]);
      const set = 'set' in row ? row.set : row.profile;
      if (set?.id !== undefined) references.add(set);
    }
  }
  const sets = new Map<string | undefined, SetReference>();
  for (const set of references) if (!sets.has(set.id)) sets.set(set.id, set);
  return { shape: tables.map(({ object }) => object).join(), rowsByUser, sets: [...sets.values()] };
}

/** A row that was taken over from an earlier export has another line, and shares all its other values with that one. */
function isTakenOver(row: Record<string, unknown>, earlier: Record<string, unknown> = {}): boolean {
  if (row === earlier) return true;
  for (const key in row) if (key !== 'line' && row[key] !== earlier[key]) return false;
  for (const key in earlier) if (!(key in row)) return false;
  return true;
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

/** `changed` are the users whom a step has changed since `last`. Those whose rows differ are added. */
function narrowed(step: ImportStep, next: PerUser, last: PerUser, changed: Set<string>): ImportStep {
  const { tables = [], changes = [] } = step;
  for (const [id, rows] of next.rowsByUser) {
    const earlier = last.rowsByUser.get(id);
    if (earlier?.length !== rows.length || !rows.every((row, nth) => isTakenOver(row, earlier[nth]))) changed.add(id);
  }
  for (const id of last.rowsByUser.keys()) if (!next.rowsByUser.has(id)) changed.add(id);
  const narrow = (table: ExportTable): ExportTable =>
    table.object === 'User' || table.object === 'PermissionSetAssignment'
      ? ({ ...table, rows: table.rows.filter(({ user }) => changed.has(user.id as string)) } as ExportTable)
      : table;
  // A snapshot deletes a set that it does not name, and the rows that are left out may be all that name it.
  const named = next.sets.map((set): ImportedChange => ({ type: 'set', set }));
  return { ...step, tables: tables.map(narrow), onlyUsers: [...changed], changes: [...changes, ...named] };
}

/**
 * Leaves out of each snapshot the users whose rows are as in the one before, and whom no step in between has changed.
 * The ledger has those right already, and comparing them all each night would be most of a backfill's work.
 */
export class ChangedUsers {
  /** The last snapshot, and the ids of the users whom a step has changed since. */
  #last: { readonly rows: () => PerUser | undefined; readonly changed: Set<string> } | undefined;

  /** Give it every step, in order. */
  narrow(step: ImportStep): ImportStep {
    if (this.#last && !noteChanges(step, this.#last.changed)) this.forget();
    const { tables } = step;
    if (!tables) return step;

    const last = this.#last;
    const [earlier, next] = last ? [last.rows(), perUserOf(tables)] : [];
    const changed = new Set<string>();
    // Most runs of a sync have only one snapshot, so its rows are not grouped by user until another comes.
    this.#last = noteChanges(step, changed) ? { rows: () => next ?? perUserOf(tables), changed } : undefined;
    return last && earlier && earlier.shape === next?.shape ? narrowed(step, next, earlier, last.changed) : step;
  }

  /** The ledger may hold more than these steps, so the next snapshot must be whole. */
  forget(): void {
    this.#last = undefined;
  }
}
