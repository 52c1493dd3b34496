import type { Recording } from '../../commands/draft.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { PermissionSet, User } from '../../org/records.ts';
import { RIGHT_PERMISSION } from '../../rights/rights.ts';
import { recordAssignment } from '../assignments/events.ts';
import { recordSet } from '../permission-sets/events.ts';
import { recordPermissions } from '../permission-sets/grant-events.ts';
import { recordUser } from '../users/events.ts';
import { OrgCreated } from './events.ts';

export const ADMIN_USERNAME = 'admin@permledger.local';

export const ADMIN_SET_NAME = 'LedgerAdministrator';

export const BOOTSTRAP_REASON = 'A new org starts with one administrator.';

/** Records an org's first commit, and returns its administrator. */
export function bootstrapOrg(draft: Recording, orgId: string, name: string): User {
  draft.record(OrgCreated, { orgId, name });
  const admin = recordUser(draft, ADMIN_USERNAME, { details: { lastName: 'Administrator' } });
  const set = recordSet(draft, 'set', ADMIN_SET_NAME, {
    label: 'Ledger Administrator',
    description: 'The rights by which the ledger governs itself.',
  });
  recordPermissions(draft, set, Object.values(RIGHT_PERMISSION), true);
  recordAssignment(draft, admin, set);
  return admin;
}

/** The user and the set that the org was created with, under whatever name. Imports never touch the two. */
export function isBootstrapRecord(state: OrgReader, record: User | PermissionSet): boolean {
  return record === state.users.all[0] || record === state.allSets[0];
}
