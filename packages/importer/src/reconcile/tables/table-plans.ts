import type { Steps } from '@permledger/scheduler';
import {
  type ExportTable,
  type SetRow,
  type TableObject,
  PERMISSION_OBJECTS,
  SET_OBJECTS,
  tablesOf,
} from '../../batch/tables.ts';
import { shareReferences } from '../../batch/shared-references.ts';
import { applyMatches } from '../identity/sets.ts';
import { renameUsers } from '../identity/users.ts';
import type { Importing } from '../importing.ts';
import { RowFaults } from '../row-errors.ts';
import { AssignmentPlans } from './assignments.ts';
import { takeComponents } from './components.ts';
import { takeEntityAccess } from './entities.ts';
import { SeatPlans, takeLicenses } from './licenses.ts';
import { takePermissionRows } from './permissions.ts';
import { deleteMissingSets, takeSetRow } from './sets.ts';
import { UserPlans } from './users.ts';

/** An export that failed can leave a header and nothing else, and a mirror of these then takes access away. */
function warnOfEmptyTables({ warnings }: Importing, tables: readonly ExportTable[]): void {
  for (const table of tablesOf(
    tables,
    'PermissionSetAssignment',
    'PermissionSetGroupComponent',
    ...PERMISSION_OBJECTS,
  )) {
    if (table.rows.length === 0 && !('blocks' in table && table.blocks?.length)) warnings.add('noRows', table.file);
  }
}

/**
 * Rows with a name go first: a profile's own set may have only the profile's id, which another file names. Of those, the
 * ones with the name of a profile's file lead, since that leaves no doubt.
 */
function turnOf({ set }: SetRow): number {
  return set.fileName ? 0 : set.name ? 1 : 2;
}

/** What the tables of a batch say of users, assignments and seats. What they say of sets goes into the sets' plans. */
export class TablePlans {
  readonly users: UserPlans;
  readonly assignments: AssignmentPlans;
  readonly seats: SeatPlans;
  readonly #importing: Importing;
  readonly #tables: readonly ExportTable[];

  constructor(importing: Importing, tables: readonly ExportTable[]) {
    this.#importing = importing;
    this.#tables = tables;
    this.users = new UserPlans(importing);
    this.assignments = new AssignmentPlans(importing, this.users);
    this.seats = new SeatPlans(importing);
  }

  has(object: TableObject): boolean {
    return this.#tables.some((table) => table.object === object);
  }

  /** Takes every row, or refuses them all. Each object may refer to those before it. */
  *take(): Steps {
    const importing = this.#importing;
    const tables = this.#tables;
    if (importing.mirror && !importing.onlyUsers) warnOfEmptyTables(importing, tables);
    applyMatches(importing);
    // Each row of an audit trail is an import of its own, without tables.
    if (tables.length === 0) return;
    const faults = new RowFaults(tables);
    yield* shareReferences(tables);
    yield* takeLicenses(importing, tables, faults);
    for (const turn of [0, 1, 2]) {
      for (const { file, rows } of tablesOf(tables, ...SET_OBJECTS)) {
        yield* faults.each(
          file,
          rows.filter((row) => turnOf(row) === turn),
          (row) => takeSetRow(importing, row, file),
        );
      }
    }
    yield* takeComponents(importing, tables, faults);

    const userTables = tablesOf(tables, 'User');
    renameUsers(
      importing,
      userTables.flatMap(({ rows }) => rows),
    );
    yield* faults.eachOf(userTables, (row, file) => this.users.take(row, file));
    yield* faults.eachOf(tablesOf(tables, 'UserLogin'), (row) => this.users.takeLogin(row));
    for (const table of tablesOf(tables, ...PERMISSION_OBJECTS)) yield* takePermissionRows(importing, table, faults);
    yield* takeEntityAccess(importing, tables, faults);
    yield* faults.eachOf(tablesOf(tables, 'PermissionSetAssignment'), (row, file) => this.assignments.take(row, file));
    yield* faults.eachOf(tablesOf(tables, 'PermissionSetLicenseAssign'), (row) => this.seats.take(row));
    faults.refuseIfAny();
  }

  /** Records what was planned and, for a mirror, removes what the tables lack. */
  *apply(): Steps {
    const { mirror, snapshot } = this.#importing;
    if (snapshot && this.has('User')) this.users.deactivateTheRest();
    if (mirror && this.has('UserLogin')) this.users.unfreezeTheRest();
    if (mirror && this.has('PermissionSetLicenseAssign')) this.seats.releaseTheRest();
    yield* this.users.apply();
    yield* this.seats.apply();
    yield* this.assignments.apply();
    if (mirror && this.has('PermissionSetAssignment')) yield* this.assignments.revokeTheRest();
    if (snapshot) yield* deleteMissingSets(this.#importing, tablesOf(this.#tables, ...SET_OBJECTS));
  }
}
