import { rightFor } from '../commands/decide.ts';
import type { Draft } from '../commands/draft.ts';
import { requireFreeName, requireSetOf, requireUser } from '../commands/guards.ts';
import type { Command, CommandResult } from '../commands/schema.ts';
import { comingStart, recordAssignment, recordExpiry } from '../features/assignments/events.ts';
import { requireAssignment } from '../features/assignments/rules.ts';
import { recordCustomPermission, recordCustomPermissionDeletion } from '../features/custom-permissions/events.ts';
import { recordMember } from '../features/groups/events.ts';
import { heldSeat, recordLicense, recordSeat, recordSeatRelease } from '../features/licenses/events.ts';
import { requireLicense } from '../features/licenses/rules.ts';
import { recordUserActive, recordUserChanges, recordUserProfile } from '../features/users/events.ts';
import { requireRecord } from '../org/lookup.ts';
import { requireRight } from '../rights/rights.ts';

function instantOf(text: string | null | undefined): number | undefined {
  return text ? Date.parse(text) : undefined;
}

/** What the command comes to without its rules, for the commands whose rules an import skips. It gives the id of a new record. */
function effectOf(draft: Draft, command: Command): (() => string | void) | undefined {
  const { state } = draft;
  switch (command.type) {
    case 'UpdateUser':
      return () => {
        const { type: _type, user: reference, username, externalId, ...details } = command;
        const user = requireUser(state, reference);
        if (username !== undefined) requireFreeName(state.users, 'user', username, user);
        recordUserChanges(draft, user, { ...details, name: username, federationId: externalId });
      };
    case 'ActivateUser':
      return () => recordUserActive(draft, requireUser(state, command.user), true);
    case 'ChangeUserProfile':
      return () => {
        const profile = command.profile === null ? undefined : requireSetOf(state, command.profile, 'profile');
        recordUserProfile(draft, requireUser(state, command.user), profile);
      };
    case 'AssignPermissionSet':
      return () => {
        const set = requireSetOf(state, command.permissionSet, 'set', 'group');
        const period = {
          startsAt: comingStart(draft, instantOf(command.startsAt)),
          expiresAt: instantOf(command.expiresAt),
        };
        return recordAssignment(draft, requireUser(state, command.user), set, period).id;
      };
    case 'ChangeAssignmentExpiry':
      return () => recordExpiry(draft, requireAssignment(draft, command), instantOf(command.expiresAt));
    case 'AddGroupMember':
      return () =>
        recordMember(
          draft,
          requireSetOf(state, command.group, 'group'),
          requireSetOf(state, command.permissionSet, 'set', 'muting'),
        );
    case 'AssignPermissionSetLicense':
      return () =>
        recordSeat(draft, requireUser(state, command.user), requireLicense(state, 'permissionSet', command.license));
    case 'RevokePermissionSetLicense':
      return () => {
        const seat = heldSeat(
          requireUser(state, command.user),
          requireLicense(state, 'permissionSet', command.license),
        );
        if (seat) recordSeatRelease(draft, seat);
      };
    case 'DefineUserLicense':
    case 'DefinePermissionSetLicense': {
      const { type, name, label, seats } = command;
      return () =>
        recordLicense(draft, type === 'DefineUserLicense' ? 'user' : 'permissionSet', name, { label, seats }).id;
    }
    case 'DefineCustomPermission': {
      const { name, label, description, licensed, requires } = command;
      return () => recordCustomPermission(draft, name, { label, description, licensed, requires }).id;
    }
    case 'DeleteCustomPermission':
      return () =>
        recordCustomPermissionDeletion(
          draft,
          requireRecord(state.customPermissions, 'custom permission', command.name),
        );
    default:
      return undefined;
  }
}

/** Records what a command of a revert asks for, under the actor's rights alone. Undefined if its rules must hold even so. */
export function restore(draft: Draft, command: Command): CommandResult | undefined {
  const effect = effectOf(draft, command);
  if (!effect) return undefined;
  const right = rightFor(command.type);
  if (right) requireRight(draft, right);
  return { type: command.type, changed: true, id: effect() ?? undefined };
}
