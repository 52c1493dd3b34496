import { type Instant, LedgerError, normalizeId } from '@permledger/domain';
import type { Connection } from './connection.ts';
import type { Describer } from './describe.ts';
import { recordsOf } from './query.ts';

export interface OrgIdentity {
  readonly id: string;
  readonly createdAt: Instant | undefined;
}

/** Without one of these, Salesforce leaves out rows or names, and does not say so. */
const NEEDED = ['ApiEnabled', 'ViewSetup', 'ViewAllUsers', 'ViewAllProfiles'];

/** Asked anew by each sync, because a sandbox that is refreshed keeps its address and becomes another org. */
export async function identify(connection: Connection): Promise<OrgIdentity> {
  const [{ Id, CreatedDate } = {}] = await recordsOf(connection, {
    object: 'Organization',
    fields: ['Id', 'CreatedDate'],
  });
  const id = normalizeId(String(Id));
  if (id === undefined)
    throw new LedgerError('SALESFORCE_UNAVAILABLE', `${connection.host} does not tell its org's id.`);
  return { id, createdAt: Date.parse(String(CreatedDate)) || undefined };
}

export function missingRights(detail: string): LedgerError {
  return new LedgerError('SALESFORCE_RIGHTS_MISSING', detail);
}

/** Refuses a user who might be shown only a part of the org. */
export async function requireFullView(connection: Connection, describer: Describer): Promise<void> {
  const object = 'UserPermissionAccess';
  const columns = await describer.columnsOf(object);
  // Another permledger shows everything to whoever has ViewSetup, and only they may read its trail.
  if (connection.isLedger) {
    if (await describer.columnsOf('SetupAuditTrail')) return;
    throw missingRights("The token's user lacks ViewSetup.");
  }
  // An org that has no column for a permission has nothing that it would unlock.
  const asked = NEEDED.filter((name) => columns?.all.has(`Permissions${name}`));
  if (asked.length === 0) throw missingRights(`The user cannot read ${object}, so their rights cannot be checked.`);
  const [held = {}] = await recordsOf(connection, { object, fields: asked.map((name) => `Permissions${name}`) });
  const lacking = asked.filter((name) => held[`Permissions${name}`] !== true);
  if (lacking.length > 0) throw missingRights(`The user lacks ${lacking.join(' and ')}.`);
}
