import type { Draft, Fact } from '../../commands/draft.ts';
import { named } from '../../commands/guards.ts';
import { LedgerError, quoted } from '../../errors/ledger-error.ts';
import { findSets, findUser } from '../../org/lookup.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { PermissionSet } from '../../org/records.ts';
import { givesRight, LEDGER_RIGHTS, requireRight, RIGHT_PERMISSION } from '../../rights/rights.ts';
import type { Position } from '../../time/moment.ts';
import { delegationOf, delegationsOf } from './state.ts';

// What a delegate may not do. A delegate need not have ViewSetup, so no refusal here offers a name that they did not give.

/** The first ledger right that the set or group gives. While there is one, no delegate can assign or revoke it. */
export function ledgerRightIn(state: OrgReader, set: PermissionSet, position: Position): string | undefined {
  const right = LEDGER_RIGHTS.find((each) => givesRight(state, set, each, position));
  return right && RIGHT_PERMISSION[right];
}

export interface AssignmentCommand {
  readonly type: string;
  readonly user: string;
  readonly permissionSet: string;
}

/** Judges a command about an assignment, from a delegate who lacks AssignPermissionSets. */
export function requireDelegated({ state, actor, before }: Draft, command: AssignmentCommand): void {
  const right = RIGHT_PERMISSION.AssignPermissionSets;
  const forbidden = (detail: string): LedgerError =>
    new LedgerError('FORBIDDEN', `${detail} That needs ${right}.`, { needs: [right] });
  // If the name also fits a set that is not delegated, the command's own rule refuses it as ambiguous.
  const set = findSets(state, command.permissionSet, ['set', 'group']).find((each) =>
    delegationOf(state, actor, each, before.position),
  );
  if (!set)
    throw forbidden(
      `${named(actor)} may assign only the sets delegated to them, and ${quoted(command.permissionSet)} is not one.`,
    );
  const permission = ledgerRightIn(state, set, state.position);
  if (permission)
    throw forbidden(`${named(set)} has come to hold ${permission}, so a delegate cannot assign or revoke it.`);

  const user = findUser(state, command.user);
  if (!user)
    throw new LedgerError('NOT_FOUND', `There is no user ${quoted(command.user)}.`, { reference: command.user });
  if (user === actor && command.type !== 'RevokeAssignment') {
    throw forbidden(`${named(actor)} is a delegate, and cannot assign to themselves.`);
  }
}

/** A preview shows other users' access. Without ViewSetup, a delegate may see only what their own sets would change. */
export function requirePreviewDelegated(draft: Draft): void {
  const { state, actor, before, events } = draft;
  const setIds = new Set<unknown>(delegationsOf(state, actor, before.position).map(({ set }) => set.id));
  // An assignment takes the seats that its set needs, and a revoke ends the set's activations.
  const isDelegated = ({ type, data }: Fact): boolean =>
    type === 'LicenseAssigned' ||
    (('assignmentId' in data || type === 'SessionDeactivated') && 'setId' in data && setIds.has(data.setId));
  if (!events.every(isDelegated)) requireRight(draft, 'ViewSetup');
}
