import { allows } from '../access/check.ts';
import { passesThrough, provides, setsInForce } from '../access/evaluator.ts';
import { LedgerError, quoted } from '../errors/ledger-error.ts';
import { isDelegate } from '../features/delegation/state.ts';
import { isImportedSet } from '../features/sources/state.ts';
import { syncsOf } from '../features/sync/state.ts';
import { nameAt } from '../org/collections.ts';
import type { OrgReader } from '../org/reader.ts';
import type { PermissionSet, User } from '../org/records.ts';
import type { Moment, Position } from '../time/moment.ts';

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

/** In an org that a sync made, imported sets give the right to read the ledger, and no other. */
function isWithheld(state: OrgReader, right: LedgerRight, position: Position): boolean {
  return right !== 'ViewSetup' && syncsOf(state).rightsWithheld.at(position) === true;
}

/** Whether a profile, set or group gives its holders this right. */
export function givesRight(state: OrgReader, set: PermissionSet, right: LedgerRight, position: Position): boolean {
  const permission = state.permissions.resolve(RIGHT_PERMISSION[right]);
  if (!isWithheld(state, right, position)) return provides(state, set, permission, position);
  if (isImportedSet(set)) return false;
  const group = set.composition?.at(position);
  if (!group) return provides(state, set, permission, position);
  return group.members.some(
    (member) => !isImportedSet(member) && passesThrough(state, group, member, permission, position),
  );
}

/** A token has no session, so a session-based set gives no right. */
export function holdsRight(state: OrgReader, user: User, right: LedgerRight, moment: Moment): boolean {
  if (!allows(state, user, state.permissions.resolve(RIGHT_PERMISSION[right]), moment)) return false;
  if (!isWithheld(state, right, moment.position)) return true;
  return setsInForce(user, moment).some((set) => givesRight(state, set, right, moment.position));
}

export function holdsAnyRight(state: OrgReader, user: User, moment: Moment): boolean {
  return LEDGER_RIGHTS.some((right) => holdsRight(state, user, right, moment));
}

/** Whether the user may change anything of the org but revoke their own tokens, which anyone may. */
export function mayWrite(state: OrgReader, user: User, moment: Moment): boolean {
  const mayChange = LEDGER_RIGHTS.some((right) => right !== 'ViewSetup' && holdsRight(state, user, right, moment));
  return mayChange || isDelegate(state, user, moment.position);
}

/** Refuses an actor who holds none of these rights. */
export function requireRight({ state, actor, before }: Asker, ...anyOf: [LedgerRight, ...LedgerRight[]]): void {
  if (anyOf.some((right) => holdsRight(state, actor, right, before))) return;
  const needs = anyOf.map((right) => RIGHT_PERMISSION[right]);
  let detail = `${quoted(nameAt(actor, before.position))} needs ${needs.join(' or ')} for this.`;
  if (needs.some((text) => allows(state, actor, state.permissions.resolve(text), before))) {
    detail += ' They have it only from Salesforce, which gives no right to change this ledger.';
  }
  throw new LedgerError('FORBIDDEN', detail, { needs });
}
