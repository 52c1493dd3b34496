import {
  comingStart,
  heldAssignment,
  recordAssignment,
  recordExpiry,
  recordRevocation,
  recordSetChanges,
} from '@permledger/domain/commits';
import { type Assignment, expiryOf, findSets, nameAt, type PermissionSet, type User } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import type { AssignmentRow, Reference, SetReference } from '../../batch/tables.ts';
import { apartName } from '../identity/claims.ts';
import { remembering, requireListedSet } from '../identity/sets.ts';
import { requireUser } from '../identity/users.ts';
import type { Importing } from '../importing.ts';
import { rowError } from '../row-errors.ts';
import type { UserPlans } from './users.ts';

const USERS_PER_STEP = 16;

export type AssignmentPlan = Pick<AssignmentRow, 'id' | 'startsAt' | 'expiresAt' | 'ended'>;

function endOf({ ended, expiresAt }: AssignmentPlan): number {
  return ended ? -Infinity : expiresAt ? Date.parse(expiresAt) : Infinity;
}

/** A list without ids may be anyone's, and assign one of the ledger's own sets. One that governs the ledger stays its own. */
function ownSetNamedBy(importing: Importing, { id, ownedSetId, name, kind }: SetReference): PermissionSet | undefined {
  if (importing.sparesCommands || (id ?? ownedSetId) !== undefined || name === undefined) return undefined;
  const [set, rival] = findSets(importing.state, name, kind ? [kind] : ['set', 'group']);
  if (!set || rival || importing.state.sets[set.kind].find(apartName(name))) return undefined;
  return importing.ownership.isOwnGoverningSet(set) ? set : undefined;
}

/** The assignments that the rows speak of, by user and set. */
export class AssignmentPlans {
  readonly #importing: Importing;
  readonly #users: UserPlans;
  readonly #rows = new Map<User, Map<PermissionSet, AssignmentPlan>>();
  readonly #usersById = new Map<string, User>();
  readonly #setFor: (reference: SetReference) => PermissionSet | undefined;

  constructor(importing: Importing, users: UserPlans) {
    this.#importing = importing;
    this.#users = users;
    this.#setFor = remembering((reference) => {
      const own = ownSetNamedBy(importing, reference);
      if (own) return own;
      const set = requireListedSet(importing, reference, ['set', 'group'], 'permission set or group');
      if (set?.kind === 'muting') throw rowError('a muting set cannot be assigned');
      const isUnmarked =
        set && !set.details.current?.imported && !importing.plans.has(set) && reference.id === undefined;
      if (isUnmarked) recordSetChanges(importing.draft, set, { exported: true });
      return set;
    });
  }

  take(row: AssignmentRow, file: string): void {
    const { warnings } = this.#importing;
    const user = this.#userFor(row.user);
    if (!user) return;
    const set = row.set.kind === 'profile' ? this.#users.profileFor(row.set) : this.#setFor(row.set);
    if (!set && row.set.kind === 'profile') warnings.add('unnamedProfile', `${nameAt(user)} (${file}:${row.line})`);
    if (!set) return;
    if (set.kind === 'profile') return row.ended ? undefined : this.#users.suggestProfile(user, set);

    const earlier = this.#rows.get(user)?.get(set);
    if (earlier?.id !== undefined && row.id !== undefined && earlier.id !== row.id) {
      // Two records, as when a set is assigned again after an end. The one that has ended takes nothing away.
      if (endOf(row) < endOf(earlier)) return;
    } else if (earlier) {
      const isSame = earlier.expiresAt === row.expiresAt && !earlier.ended === !row.ended;
      warnings.add(
        isSame ? 'duplicateRow' : 'conflictingRow',
        `${nameAt(set)} for ${nameAt(user)} (${file}:${row.line})`,
      );
    }
    this.set(user, set, row);
  }

  /** Replaces whatever was planned for the user and the set. */
  set(user: User, set: PermissionSet, plan: AssignmentPlan): void {
    let rows = this.#rows.get(user);
    if (!rows) this.#rows.set(user, (rows = new Map()));
    rows.set(set, plan);
  }

  /** Forgets what was planned for the user and the set. */
  delete(user: User, set: PermissionSet): void {
    this.#rows.get(user)?.delete(set);
  }

  *apply(): Steps {
    let count = 0;
    for (const [user, rows] of this.#rows) {
      for (const [set, row] of rows) this.#apply(user, set, row);
      if (++count % USERS_PER_STEP === 0) yield;
    }
  }

  /** Revokes what no row speaks of. An expired assignment stays: exports leave those out, and it gives nothing. */
  *revokeTheRest(): Steps {
    for (const user of this.#importing.mirroredUsers()) {
      const rows = this.#rows.get(user);
      for (const assignment of user.assignments.current) {
        if (!rows?.has(assignment.set) && !this.#hasPassed(expiryOf(assignment))) this.#revokeUnlessOwn(assignment);
      }
      if (user.index % USERS_PER_STEP === 0) yield;
    }
  }

  /** Each user has several rows, and most exports give the id alone. */
  #userFor(reference: Reference): User | undefined {
    const { id, name } = reference;
    if (id === undefined || name !== undefined) return requireUser(this.#importing, reference);
    let user = this.#usersById.get(id);
    if (!user && (user = requireUser(this.#importing, reference))) this.#usersById.set(id, user);
    return user;
  }

  #revokeUnlessOwn(assignment: Assignment): void {
    const importing = this.#importing;
    const { user, set } = assignment;
    if (importing.isProtected(user) || importing.isProtected(set)) return;
    if (importing.ownership.isOwnSet(set) || importing.ownership.isOwnAccount(user)) {
      return importing.warnings.add('spared', `${nameAt(set)} for ${nameAt(user)}`);
    }
    recordRevocation(importing.draft, assignment);
    importing.removals.note('assignments');
  }

  #apply(user: User, set: PermissionSet, row: AssignmentPlan): void {
    const { draft, ids, warnings } = this.#importing;
    let assignment = heldAssignment(user, set);
    const stated = row.expiresAt ? Date.parse(row.expiresAt) : undefined;
    const expiry = row.expiresAt === undefined && assignment ? expiryOf(assignment) : stated;
    const startsAt = comingStart(draft, row.startsAt === undefined ? undefined : Date.parse(row.startsAt));
    if (row.ended || this.#hasPassed(expiry)) warnings.add('endedAssignment', `${nameAt(set)} for ${nameAt(user)}`);
    if (row.ended && !this.#hasPassed(expiry)) {
      if (assignment) recordRevocation(draft, assignment);
      return;
    }
    // Salesforce knows no later start: who has a row without one has the set now.
    if (assignment && comingStart(draft, assignment.startsAt) !== startsAt) {
      recordRevocation(draft, assignment);
      assignment = undefined;
    }
    if (!assignment)
      assignment = recordAssignment(draft, user, set, { id: ids.free(row.id), startsAt, expiresAt: expiry });
    else recordExpiry(draft, assignment, expiry);
    if (row.id !== assignment.id) ids.link(row.id, assignment.id);
  }

  #hasPassed(expiry: number | undefined): boolean {
    return expiry !== undefined && expiry <= this.#importing.draft.now;
  }
}
