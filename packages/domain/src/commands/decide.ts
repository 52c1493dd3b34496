import { LedgerError } from '../errors/ledger-error.ts';
import { requireRight, type LedgerRight } from '../rights/rights.ts';
import type { Draft } from './draft.ts';
import { assign, changeExpiry, revokeAssignment } from './rules/assignments.ts';
import { defineCustomPermission, deleteCustomPermission } from './rules/custom-permissions.ts';
import { grant, revoke } from './rules/grants.ts';
import { addMember, createGroup, removeMember } from './rules/groups.ts';
import { assignLicense, defineLicense, deleteLicense, revokeLicense } from './rules/licenses.ts';
import { mute, unmute } from './rules/muting.ts';
import { activateSession, deactivateSession, endSession } from './rules/sessions.ts';
import * as sets from './rules/sets.ts';
import { requireSetOf, type Effect } from './rules/support.ts';
import { revokeToken, setKafkaUser } from './rules/tokens.ts';
import * as users from './rules/users.ts';
import type { Command, CommandOf, CommandResult, CommandType } from './schemas/index.ts';

type Rule<Type extends CommandType> = (draft: Draft, command: CommandOf<Type>) => Effect;

const USERS = 'ManageUsers';
const SETS = 'ManageProfilesPermissionsets';
const ASSIGN = 'AssignPermissionSets';
const SESSIONS = 'ManageSessionPermissionSets';

/** Each command's right, and its rule. Without a right, the rule decides who may. */
const RULES: { readonly [Type in CommandType]: readonly [LedgerRight | undefined, Rule<Type>] } = {
  CreateUser: [USERS, users.createUser],
  UpdateUser: [USERS, users.updateUser],
  DeactivateUser: [USERS, users.deactivateUser],
  ActivateUser: [USERS, users.activateUser],
  ChangeUserProfile: [USERS, users.changeUserProfile],

  CreatePermissionSet: [SETS, sets.createPermissionSet],
  UpdatePermissionSet: [SETS, (draft, command) => sets.updateSet(draft, 'set', command.permissionSet, command)],
  DeletePermissionSet: [SETS, (draft, command) => sets.deleteSet(draft, 'set', command.permissionSet)],
  GrantPermissions: [
    SETS,
    (draft, command) => grant(draft, requireSetOf(draft.state, command.permissionSet, 'set'), command),
  ],
  RevokePermissions: [
    SETS,
    (draft, command) => revoke(draft, requireSetOf(draft.state, command.permissionSet, 'set'), command),
  ],

  AssignPermissionSet: [ASSIGN, assign],
  RevokeAssignment: [ASSIGN, revokeAssignment],
  ChangeAssignmentExpiry: [ASSIGN, changeExpiry],

  CreatePermissionSetGroup: [SETS, createGroup],
  UpdatePermissionSetGroup: [SETS, (draft, command) => sets.updateSet(draft, 'group', command.group, command)],
  DeletePermissionSetGroup: [SETS, (draft, command) => sets.deleteSet(draft, 'group', command.group)],
  AddGroupMember: [SETS, addMember],
  RemoveGroupMember: [SETS, removeMember],

  MutePermissions: [SETS, mute],
  UnmutePermissions: [SETS, unmute],
  CreateMutingPermissionSet: [SETS, sets.createMutingSet],
  UpdateMutingPermissionSet: [SETS, (draft, command) => sets.updateSet(draft, 'muting', command.mutingSet, command)],
  DeleteMutingPermissionSet: [SETS, (draft, command) => sets.deleteSet(draft, 'muting', command.mutingSet)],

  CreateProfile: [SETS, sets.createProfile],
  UpdateProfile: [SETS, (draft, command) => sets.updateSet(draft, 'profile', command.profile, command)],
  DeleteProfile: [SETS, (draft, command) => sets.deleteSet(draft, 'profile', command.profile)],
  GrantProfilePermissions: [
    SETS,
    (draft, command) => grant(draft, requireSetOf(draft.state, command.profile, 'profile'), command),
  ],
  RevokeProfilePermissions: [
    SETS,
    (draft, command) => revoke(draft, requireSetOf(draft.state, command.profile, 'profile'), command),
  ],
  SetProfileSetting: [SETS, sets.changeProfileSetting],
  RemoveProfileSetting: [SETS, sets.changeProfileSetting],

  ActivateSessionPermissionSet: [SESSIONS, activateSession],
  DeactivateSessionPermissionSet: [SESSIONS, deactivateSession],
  EndSession: [SESSIONS, endSession],

  DefineCustomPermission: [SETS, defineCustomPermission],
  DeleteCustomPermission: [SETS, deleteCustomPermission],

  DefineUserLicense: [USERS, (draft, command) => defineLicense(draft, 'user', command)],
  DefinePermissionSetLicense: [USERS, (draft, command) => defineLicense(draft, 'permissionSet', command)],
  DeleteUserLicense: [USERS, (draft, command) => deleteLicense(draft, 'user', command.license)],
  DeletePermissionSetLicense: [USERS, (draft, command) => deleteLicense(draft, 'permissionSet', command.license)],
  AssignPermissionSetLicense: [ASSIGN, assignLicense],
  RevokePermissionSetLicense: [ASSIGN, revokeLicense],

  RevokeToken: [undefined, revokeToken],
  SetKafkaUser: [USERS, setKafkaUser],
};

export function rightFor(type: CommandType): LedgerRight | undefined {
  return RULES[type][0];
}

/**
 * Checks the actor's right and the command's rules, and records its events. A refusal is thrown, and may leave events
 * on the draft: give the whole draft up, or roll back to a savepoint.
 */
export function decideCommand(draft: Draft, command: Command): CommandResult {
  const [right, rule] = RULES[command.type] as readonly [LedgerRight | undefined, Rule<CommandType>];
  if (right) requireRight(draft, right);
  const before = draft.events.length;
  const effect = rule(draft, command);
  return { type: command.type, changed: draft.events.length > before, ...effect };
}

/** Decides commands in order. A refusal's `command` field is the index of the one that was refused. */
export function decide(draft: Draft, commands: readonly Command[]): CommandResult[] {
  return commands.map((command, index) => {
    try {
      return decideCommand(draft, command);
    } catch (error) {
      if (!(error instanceof LedgerError)) throw error;
      const place = commands.length > 1 ? `Command ${index + 1} (${command.type}): ` : '';
      throw new LedgerError(error.code, place + error.message, { ...error.fields, command: index });
    }
  });
}
