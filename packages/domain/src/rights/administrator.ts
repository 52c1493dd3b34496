import { obstacleTo, provides } from '../access/evaluator.ts';
import type { Recording } from '../commands/draft.ts';
import { recordAssignment } from '../commands/record/assignments.ts';
import { recordPermissions, recordSet } from '../commands/record/sets.ts';
import { recordUser } from '../commands/record/users.ts';
import { LedgerError } from '../errors/ledger-error.ts';
import type { OrgState } from '../state/org-state.ts';
import { expiryOf, type PermissionSet, type User } from '../state/records.ts';
import type { Moment } from '../time/moment.ts';
import { RIGHT_PERMISSION, LEDGER_RIGHTS } from './rights.ts';

export const ADMIN_USERNAME = 'admin@permledger.local';
export const ADMIN_SET_NAME = 'LedgerAdministrator';
export const FOUNDING_REASON = 'A new org starts with one administrator.';

const RIGHT_TEXTS = Object.values(RIGHT_PERMISSION);

/** Records an org's first commit, and returns its administrator. */
export function foundOrg(draft: Recording, orgId: string, name: string): User {
  draft.record('OrgCreated', { orgId, name });
  const admin = recordUser(draft, ADMIN_USERNAME, { details: { lastName: 'Administrator' } });
  const set = recordSet(draft, 'set', ADMIN_SET_NAME, {
    label: 'Ledger Administrator',
    description: 'The rights by which the ledger governs itself.',
  });
  recordPermissions(draft, set, RIGHT_TEXTS, true);
  recordAssignment(draft, admin, set);
  return admin;
}

/** The user and the set that the org was founded with, under whatever name. Imports never touch the two. */
export function isFounding(state: OrgState, record: User | PermissionSet): boolean {
  return record === state.users.all[0] || record === state.allSets[0];
}

/** Active, and holding every right in a way that no clock and no session can end. */
function isLastingAdministrator(state: OrgState, user: User, moment: Moment): boolean {
  const { position } = moment;
  const standing = user.standing.at(position);
  if (!standing?.active) return false;
  const { profile } = standing;
  const assignments = user.held.at(position);
  return RIGHT_TEXTS.every((text) => {
    const right = state.permissions.resolve(text);
    if (profile && provides(state, profile, right, position)) return true;
    return assignments.some(
      (held) =>
        provides(state, held.set, right, position) &&
        expiryOf(held, position) === undefined &&
        !obstacleTo(held, moment),
    );
  });
}

/** The oldest lasting administrator: the founding one, unless they have handed over. Local callers act as this user. */
export function administratorOf(state: OrgState, moment: Moment): User | undefined {
  return state.users.all.find((user) => isLastingAdministrator(state, user, moment));
}

/** Spares every write a search through all users, in an org whose founding administrator has handed over. */
const lastFound = new WeakMap<OrgState, User>();

/** The last check of every commit, whatever recorded its events. */
export function requireLastingAdministrator({ state, moment }: Recording): void {
  const likeliest = lastFound.get(state);
  if (likeliest && isLastingAdministrator(state, likeliest, moment)) return;
  const administrator = administratorOf(state, moment);
  if (!administrator) {
    const detail = `After this, no active user would hold all of ${LEDGER_RIGHTS.join(', ')} without an expiry or a session.`;
    throw new LedgerError('LAST_ADMINISTRATOR', detail);
  }
  lastFound.set(state, administrator);
}
