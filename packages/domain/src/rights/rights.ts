import { allows } from '../access/check.ts';
import { LedgerError, quoted } from '../errors/ledger-error.ts';
import { nameAt } from '../org/collections.ts';
import type { OrgReader } from '../org/reader.ts';
import type { User } from '../org/records.ts';
import type { Moment } from '../time/moment.ts';

/** The user permissions by which the ledger governs itself. */
export const LEDGER_RIGHTS = [
  'ViewSetup',
  'AssignPermissionSets',
  'ManageProfilesPermissionsets',
  'ManageSessionPermissionSets',
  'ManageUsers',
] as const;
export type LedgerRight = (typeof LEDGER_RIGHTS)[number];

export const RIGHT_PERMISSION = Object.fromEntries(
  LEDGER_RIGHTS.map((right) => [right, `system:${right}`]),
) as Readonly<Record<LedgerRight, string>>;

/** Someone asking, and the present moment at which their rights are judged. A Draft is one. */
export interface Asker {
  readonly state: OrgReader;
  readonly actor: User;
  readonly before: Moment;
}

/** A token has no session, so a session-based set gives no right. */
export function holdsRight(state: OrgReader, user: User, right: LedgerRight, moment: Moment): boolean {
  return allows(state, user, state.permissions.resolve(RIGHT_PERMISSION[right]), moment);
}

/** Whether the user may change anything of the org but revoke their own tokens, which anyone may. */
export function mayWrite(state: OrgReader, user: User, moment: Moment): boolean {
  return LEDGER_RIGHTS.some((right) => right !== 'ViewSetup' && holdsRight(state, user, right, moment));
}

/** Refuses an actor who holds none of these rights. */
export function requireRight({ state, actor, before }: Asker, ...anyOf: [LedgerRight, ...LedgerRight[]]): void {
  if (anyOf.some((right) => holdsRight(state, actor, right, before))) return;
  const needs = anyOf.map((right) => RIGHT_PERMISSION[right]);
  const detail = `${quoted(nameAt(actor, before.position))} needs ${needs.join(' or ')} for this.`;
  throw new LedgerError('FORBIDDEN', detail, { needs });
}
