import { foldName, quoted } from '@permledger/domain';
import { recordUser, recordUserActive, recordUserChanges, recordUserProfile } from '@permledger/domain/commits';
import { nameAt, type PermissionSet, type User } from '@permledger/domain/org';
import type { UserRow } from '../batch/tables.ts';
import type { Importing } from './importing.ts';
import { findUser, profileFor, rowError } from './resolve.ts';

interface UserPlan {
  active?: boolean;
  profile?: PermissionSet | null;
  readonly details: UserRow['details'];
}

/** What the rows say of each user. Users are created and renamed at once, so that later rows find them. */
export class UserPlans {
  readonly #importing: Importing;
  readonly #plans = new Map<User, UserPlan>();

  constructor(importing: Importing) {
    this.#importing = importing;
  }

  /** Comes before any `take`: a new user may have the username that an old one gives up. */
  rename({ user: { id, name } }: UserRow): void {
    const { draft, state, ids } = this.#importing;
    if (id === undefined || name === undefined || !ids.isLinked(id) || state.users.find(name)) return;
    const user = ids.find(state.users, id);
    if (user && !this.#importing.isProtected(user)) recordUserChanges(draft, user, { name });
  }

  take(row: UserRow, place: string): void {
    const importing = this.#importing;
    const { id, name } = row.user;
    let user = findUser(importing, row.user);
    if (importing.skips(user)) return;
    const profile = row.profile && profileFor(importing, row.profile);
    if (!user) {
      if (name === undefined) throw rowError(`no user is known by the id ${id}, and Username is empty`);
      const fields = { active: row.active, profile: profile ?? undefined, details: row.details };
      user = recordUser(importing.draft, name, { id: importing.ids.free(id), ...fields });
    }
    if (name !== undefined && foldName(name) !== foldName(nameAt(user))) {
      throw rowError(`the id ${id} belongs to ${quoted(nameAt(user))}, not to ${quoted(name)}`);
    }
    importing.ids.link(id, user.id);

    const earlier = this.#plans.get(user);
    const plan = {
      active: row.active ?? earlier?.active,
      profile: profile === undefined ? earlier?.profile : profile,
      details: { ...earlier?.details, ...row.details },
    };
    if (earlier) {
      const isSame = earlier.active === plan.active && earlier.profile === plan.profile;
      importing.warnings.add(isSame ? 'duplicateRow' : 'conflictingRow', `${nameAt(user)} (${place})`);
    }
    this.#plans.set(user, plan);
  }

  /** From the assignment of a profile's own set. The user's own row, if it names a profile, wins. */
  suggestProfile(user: User, profile: PermissionSet): void {
    const plan = this.#plans.get(user) ?? { details: {} };
    if (plan.profile === undefined) this.#plans.set(user, { ...plan, profile });
  }

  *apply(): Generator<void> {
    const { draft } = this.#importing;
    for (const [user, { active, profile, details }] of this.#plans) {
      recordUserChanges(draft, user, details);
      if (profile !== undefined) recordUserProfile(draft, user, profile ?? undefined);
      if (active !== undefined) recordUserActive(draft, user, active);
      yield;
    }
  }
}
