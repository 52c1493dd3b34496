import { foldName, type UserDetails } from '@permledger/domain';
import {
  type Changes,
  recordUser,
  recordUserActive,
  recordUserChanges,
  recordUserFrozen,
  recordUserProfile,
} from '@permledger/domain/commits';
import { nameAt, type PermissionSet, type User } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import type { LoginRow, Reference, SetReference, UserRow } from '../../batch/tables.ts';
import { profileFor, remembering } from '../identity/sets.ts';
import { findUser, requireUser } from '../identity/users.ts';
import type { Importing } from '../importing.ts';
import { idBelongsTo, rowError } from '../row-errors.ts';

export interface UserPlan {
  active?: boolean | undefined;
  frozen?: boolean | undefined;
  profile?: PermissionSet | null | undefined;
  manager?: Reference | null | undefined;
  details?: Changes<UserDetails>;
}

const USERS_PER_STEP = 64;

/** The details that the row speaks of. */
function detailsOf({ details, stated }: UserRow): Changes<UserDetails> {
  const all: Record<string, unknown> = { imported: true };
  for (const fields of [details, stated ?? {}] as Record<string, unknown>[]) {
    for (const key in fields) if (fields[key] !== undefined) all[key] = fields[key];
  }
  return all;
}

/** A quick look that spares most users of a nightly export the full comparison. */
function mayDiffer(current: Record<string, unknown> = {}, wanted: Record<string, unknown>): boolean {
  for (const key in wanted) if ((wanted[key] ?? undefined) !== current[key]) return true;
  return false;
}

/** What the rows say of each user. Users are created at once, so that later rows find them. */
export class UserPlans {
  readonly profileFor: (reference: SetReference) => PermissionSet | undefined;
  readonly #importing: Importing;
  readonly #plans = new Map<User, UserPlan>();

  constructor(importing: Importing) {
    this.#importing = importing;
    this.profileFor = remembering((reference) => profileFor(importing, reference));
  }

  take(row: UserRow, file: string): void {
    const importing = this.#importing;
    const { id, name } = row.user;
    let user = findUser(importing, row.user);
    if (importing.skips(user)) return;
    const profile = row.profile && this.profileFor(row.profile);
    const details = detailsOf(row);
    if (!user) {
      if (name === undefined) throw rowError(`no user is known by the id ${id}, and Username is empty`);
      const managerId = this.#managerId(row.manager);
      const fields = { active: row.active, profile: profile ?? undefined, details: { ...details, managerId } };
      user = recordUser(importing.draft, name, { id: importing.ids.free(id), ...fields });
    }
    if (name !== undefined && name !== nameAt(user) && foldName(name) !== foldName(nameAt(user)))
      throw idBelongsTo(id ?? '', user, name);
    importing.ids.link(id, user.id);
    importing.listedUsers.add(user);

    const earlier = this.#plans.get(user);
    const plan = {
      active: row.active ?? earlier?.active,
      frozen: row.frozen ?? earlier?.frozen,
      profile: profile === undefined ? earlier?.profile : profile,
      manager: row.manager === undefined ? earlier?.manager : row.manager,
      details: earlier ? { ...earlier.details, ...details } : details,
    };
    if (earlier) {
      const isSame = earlier.active === plan.active && earlier.profile === plan.profile;
      importing.warnings.add(isSame ? 'duplicateRow' : 'conflictingRow', `${nameAt(user)} (${file}:${row.line})`);
    }
    this.#plans.set(user, plan);
  }

  takeLogin({ user: reference, frozen }: LoginRow): void {
    // UserLogin has a row for everyone, and an export of users may be narrower.
    if (!frozen && !findUser(this.#importing, reference)) return;
    const user = requireUser(this.#importing, reference);
    if (user) this.planOf(user).frozen = frozen;
  }

  /** What the user is to be. One with a plan for `active` or `frozen` does not count as missing from a snapshot. */
  planOf(user: User): UserPlan {
    let plan = this.#plans.get(user);
    if (!plan) this.#plans.set(user, (plan = {}));
    return plan;
  }

  /** From the assignment of a profile's own set. The user's own row, if it names a profile, wins. */
  suggestProfile(user: User, profile: PermissionSet): void {
    const plan = this.planOf(user);
    if (plan.profile === undefined) plan.profile = profile;
  }

  /** Salesforce never deletes a user, so one that a snapshot lacks was left out for being inactive. */
  deactivateTheRest(): void {
    const { ownership, removals, warnings } = this.#importing;
    for (const user of this.#importing.mirroredUsers()) {
      const { details, active } = this.#plans.get(user) ?? {};
      if (details || active !== undefined || !user.status.current?.active) continue;
      if (this.#importing.isProtected(user) || !ownership.isImportedUser(user)) continue;
      this.planOf(user).active = false;
      removals.note('active users');
      warnings.add('missingUser', nameAt(user));
    }
  }

  unfreezeTheRest(): void {
    const { state, ownership, removals } = this.#importing;
    for (const user of state.users.all) {
      if (
        !user.status.current?.frozen ||
        this.#plans.get(user)?.frozen !== undefined ||
        !ownership.isImportedUser(user)
      )
        continue;
      this.planOf(user).frozen = false;
      if (!user.status.current.frozenByCommand) removals.note('freezes of users');
    }
  }

  *apply(): Steps {
    const { draft } = this.#importing;
    let count = 0;
    for (const [user, { active, frozen, profile, manager, details }] of this.#plans) {
      if (details && manager !== undefined) details.managerId = this.#managerId(manager);
      if (details && mayDiffer(user.details.current, details)) recordUserChanges(draft, user, details);
      if (profile !== undefined) recordUserProfile(draft, user, profile ?? undefined);
      if (active !== undefined) this.#applyActive(user, active);
      if (frozen !== undefined) this.#applyFrozen(user, frozen);
      if (++count % USERS_PER_STEP === 0) yield;
    }
  }

  #applyActive(user: User, active: boolean): void {
    const { draft, sparesCommands, warnings } = this.#importing;
    if (active && user.status.current?.deactivatedByCommand) {
      if (sparesCommands) return warnings.add('lockoutStays', `${nameAt(user)} (inactive)`);
      warnings.add('reactivated', nameAt(user));
    }
    recordUserActive(draft, user, active, 'import');
  }

  #applyFrozen(user: User, frozen: boolean): void {
    const { draft, warnings } = this.#importing;
    if (!user.status.current?.frozenByCommand) recordUserFrozen(draft, user, frozen, 'import');
    else if (!frozen) warnings.add('lockoutStays', `${nameAt(user)} (frozen)`);
  }

  /** A manager who is not known yet is kept by their Salesforce id, which will lead to them once they are. */
  #managerId(manager: Reference | null | undefined): string | null | undefined {
    if (!manager) return manager;
    const { state, ids } = this.#importing;
    const { id, name = '' } = manager;
    return id === undefined ? state.users.find(name)?.id : (ids.find(state.users, id)?.id ?? id);
  }
}
