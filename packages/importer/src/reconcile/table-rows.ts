import { LedgerError, LIMITS } from '@permledger/domain';
import type { Steps } from '@permledger/scheduler';
import type { ImportedTable, RowFault } from '../batch/tables.ts';
import type { Importing } from './importing.ts';
import { Misses } from './resolve.ts';
import { AssignmentPlans } from './table-assignments.ts';
import { parentOf, takePermissionRow, takeSetRow } from './table-sets.ts';
import { UserPlans } from './table-users.ts';

type Fault = RowFault & { readonly file: string };

/** Each may refer to sets, and to those before it. */
const ORDER: readonly ImportedTable['object'][] = [
  'User',
  'ObjectPermissions',
  'FieldPermissions',
  'PermissionSetAssignment',
];

function refuse(faults: Fault[]): never {
  faults.sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
  const rows = faults.slice(0, LIMITS.badRowsListed);
  const lines = rows.map(({ file, line, cause }) => `${file}:${line}: ${cause}`);
  if (faults.length > rows.length) lines.push(`and ${faults.length - rows.length} more`);
  const count = faults.length === 1 ? '1 row' : `${faults.length} rows`;
  throw new LedgerError('BAD_ROWS', `${count} cannot be imported:\n${lines.join('\n')}`, { rows });
}

/** Records users and assignments, and adds what the rows say of sets to their plans. */
export function* importTables(importing: Importing, tables: readonly ImportedTable[]): Steps {
  const faults: Fault[] = tables.flatMap(({ file, faults: unread }) => unread.map((fault) => ({ file, ...fault })));
  const misses = new Misses();
  const users = new UserPlans(importing);
  const assignments = new AssignmentPlans(importing);

  function* each<Row extends { line: number }>(
    file: string,
    rows: readonly Row[],
    take: (row: Row, place: string) => void,
  ): Steps {
    for (const row of rows) {
      try {
        take(row, `${file}:${row.line}`);
      } catch (error) {
        if (!(error instanceof LedgerError) || error.code === 'FORBIDDEN') throw error;
        faults.push({ file, line: row.line, cause: error.message });
      }
      yield;
    }
  }

  for (const table of tables)
    if (table.object === 'User') yield* each(table.file, table.rows, (row) => users.rename(row));
  // Rows with a name go first: a profile's own set may have only the profile's id, which another file names.
  for (const hasName of [true, false]) {
    for (const table of tables) {
      if (table.object !== 'PermissionSet') continue;
      const rows = table.rows.filter(({ set }) => (set.name !== undefined) === hasName);
      yield* each(table.file, rows, (row, place) => takeSetRow(importing, row, place));
    }
  }
  for (const table of tables.toSorted((a, b) => ORDER.indexOf(a.object) - ORDER.indexOf(b.object))) {
    const { file } = table;
    if (table.object === 'PermissionSet') continue;
    if (importing.mirror && table.object !== 'User' && table.rows.length === 0) importing.warnings.add('noRows', file);
    if (table.object === 'User') yield* each(file, table.rows, (row, place) => users.take(row, place));
    else if (table.object === 'PermissionSetAssignment') {
      yield* each(file, table.rows, (row, place) => assignments.take(row, place, users, misses));
    } else {
      const kind = table.object === 'FieldPermissions' ? 'field' : 'object';
      if (importing.mirror && !table.oneSet) importing.mirroredKinds.add(kind);
      yield* each(file, table.rows, (row, place) => {
        const parent = parentOf(importing, row, misses);
        if (!parent) return;
        if (importing.mirror) importing.planOf(parent).wholeKinds.add(kind);
        takePermissionRow(importing, parent, row, place);
      });
    }
  }
  if (faults.length > 0) refuse(faults);

  yield* users.apply();
  yield* assignments.apply();
  if (importing.mirror && tables.some((table) => table.object === 'PermissionSetAssignment')) {
    yield* assignments.revokeTheRest();
  }
}
