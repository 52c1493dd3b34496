import { heldSeat, recordLicense, recordSeat, recordSeatRelease } from '@permledger/domain/commits';
import { type License, nameAt, type User } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import { type ExportTable, type LicenseAssignmentRow, tablesOf } from '../../batch/tables.ts';
import { requireUser } from '../identity/users.ts';
import type { Importing } from '../importing.ts';
import { licenseOfKind } from '../licenses.ts';
import type { RowFaults } from '../row-errors.ts';

export function* takeLicenses(importing: Importing, tables: readonly ExportTable[], faults: RowFaults): Steps {
  const { draft, state, ids } = importing;
  for (const { object, file, rows } of tablesOf(tables, 'UserLicense', 'PermissionSetLicense')) {
    const kind = object === 'UserLicense' ? 'user' : 'permissionSet';
    yield* faults.each(file, rows, ({ license: { id, name = id ?? '' }, details }) => {
      // A licence cannot be renamed, so one that was known by its id alone gets the name as its label.
      const known = ids.find(state.licenses[kind], id);
      const label = details.label ?? (known && nameAt(known) !== name ? name : undefined);
      ids.link(id, recordLicense(draft, kind, known ? nameAt(known) : name, { ...details, label }).id);
    });
  }
}

/** The seats of permission set licences that the rows speak of. */
export class SeatPlans {
  readonly #importing: Importing;
  readonly #seats = new Map<License, Map<User, boolean>>();

  constructor(importing: Importing) {
    this.#importing = importing;
  }

  take(row: LicenseAssignmentRow): void {
    const user = requireUser(this.#importing, row.user);
    if (user) this.set(user, licenseOfKind(this.#importing, row.license, 'permissionSet'), true);
  }

  set(user: User, license: License, held: boolean): void {
    this.#seats.set(license, (this.#seats.get(license) ?? new Map<User, boolean>()).set(user, held));
  }

  /** A licence that no export has ever named is the ledger's own. */
  releaseTheRest(): void {
    const { state, ids, ownership, removals } = this.#importing;
    for (const license of state.licenses.permissionSet.at()) {
      if (!this.#seats.has(license) && !ids.hasAny(license)) continue;
      for (const { user } of license.assignments.current) {
        if (this.#seats.get(license)?.has(user) || ownership.isOwnAccount(user)) continue;
        this.set(user, license, false);
        removals.note('licence assignments');
      }
    }
  }

  *apply(): Steps {
    const { draft } = this.#importing;
    for (const [license, users] of this.#seats) {
      for (const [user, held] of users) {
        const seat = heldSeat(user, license);
        if (held && !seat) recordSeat(draft, user, license);
        else if (seat && !held) recordSeatRelease(draft, seat);
        yield;
      }
    }
  }
}
