import { heldAssignment, recordAssignment, recordExpiry, recordRevocation } from '@permledger/domain/commits';
import { expiryOf, nameAt, type PermissionSet, type User } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import type { AssignmentRow } from '../batch/tables.ts';
import type { Importing } from './importing.ts';
import { findSet, findUser, linkSet, type Misses, profileFor, rowError } from './resolve.ts';
import type { UserPlans } from './table-users.ts';

function endOf({ ended, expiresAt }: AssignmentRow): number {
  return ended ? -Infinity : expiresAt ? Date.parse(expiresAt) : Infinity;
}

/** The assignments that the rows speak of, by user and set. */
export class AssignmentPlans {
  readonly #importing: Importing;
  readonly #rows = new Map<User, Map<PermissionSet, AssignmentRow>>();

  constructor(importing: Importing) {
    this.#importing = importing;
  }

  take(row: AssignmentRow, place: string, users: UserPlans, misses: Misses): void {
    const importing = this.#importing;
    const { state, warnings } = importing;
    const user = findUser(importing, row.user) ?? misses.refuse('user', row.user, () => state.users.at(), 'User');
    if (importing.skips(user)) return;
    importing.ids.link(row.user.id, user.id);

    const known = (): PermissionSet[] => [...state.sets.set.at(), ...state.sets.group.at()];
    const set =
      row.set.kind === 'profile'
        ? profileFor(importing, row.set)
        : (findSet(importing, row.set, ['set', 'group']) ??
          misses.refuse('permission set or group', row.set, known, 'PermissionSet'));
    if (!set) return warnings.add('unnamedProfile', `${nameAt(user)} (${place})`);
    if (importing.skips(set)) return;
    if (set.kind === 'muting') throw rowError('a muting set cannot be assigned');
    linkSet(importing, set, row.set);
    if (set.kind === 'profile') return users.suggestProfile(user, set);

    const rows = this.#rows.get(user) ?? new Map<PermissionSet, AssignmentRow>();
    const earlier = rows.get(set);
    if (earlier?.id !== undefined && row.id !== undefined && earlier.id !== row.id) {
      // Two records, as when a set is assigned again after an end. The one that has ended takes nothing away.
      if (endOf(row) < endOf(earlier)) return;
    } else if (earlier) {
      const isSame = earlier.expiresAt === row.expiresAt && earlier.ended === row.ended;
      warnings.add(isSame ? 'duplicateRow' : 'conflictingRow', `${nameAt(set)} for ${nameAt(user)} (${place})`);
    }
    this.#rows.set(user, rows.set(set, row));
  }

  *apply(): Steps {
    for (const [user, rows] of this.#rows) {
      for (const [set, row] of rows) this.#apply(user, set, row);
      yield;
    }
  }

  /** Revokes what no row speaks of. An expired assignment stays: exports leave those out, and it gives nothing. */
  *revokeTheRest(): Steps {
    const importing = this.#importing;
    for (const user of importing.state.users.all) {
      for (const assignment of importing.isProtected(user) ? [] : user.assignments.current) {
        const stays = this.#rows.get(user)?.has(assignment.set) || importing.isProtected(assignment.set);
        if (!stays && !this.#hasPassed(expiryOf(assignment))) recordRevocation(importing.draft, assignment);
      }
      yield;
    }
  }

  #apply(user: User, set: PermissionSet, row: AssignmentRow): void {
    const { draft, ids, warnings } = this.#importing;
    let assignment = heldAssignment(user, set);
    const stated = row.expiresAt ? Date.parse(row.expiresAt) : undefined;
    const expiry = row.expiresAt === undefined && assignment ? expiryOf(assignment) : stated;
    if (row.ended || this.#hasPassed(expiry)) warnings.add('endedAssignment', `${nameAt(set)} for ${nameAt(user)}`);
    if (row.ended && !this.#hasPassed(expiry)) {
      if (assignment) recordRevocation(draft, assignment);
      return;
    }
    // Salesforce knows no later start: who has a row has the set now.
    if (assignment?.startsAt !== undefined && assignment.startsAt > draft.now) {
      recordRevocation(draft, assignment);
      assignment = undefined;
    }
    if (!assignment) assignment = recordAssignment(draft, user, set, { id: ids.free(row.id), expiresAt: expiry });
    else recordExpiry(draft, assignment, expiry);
    ids.link(row.id, assignment.id);
  }

  #hasPassed(expiry: number | undefined): boolean {
    return expiry !== undefined && expiry <= this.#importing.draft.now;
  }
}
