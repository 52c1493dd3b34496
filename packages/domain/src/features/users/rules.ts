import type { Draft } from '../../commands/draft.ts';
import { invalidName, requireFreeName, requireSetOf, requireUser } from '../../commands/guards.ts';
import type { Effect, RulesFor } from '../../commands/rule.ts';
import type { CommandOf } from '../../commands/schema.ts';
import { nameAt } from '../../org/collections.ts';
import type { User } from '../../org/records.ts';
import { licenseOf, requireFreeSeat, requireSetsFitProfile } from '../licenses/rules.ts';
import type { userCommands } from './commands.ts';
import { recordUser, recordUserActive, recordUserChanges, recordUserFrozen, recordUserProfile } from './events.ts';

const EMAIL_SHAPE = /^[^\s@\p{C}]+@[^\s@\p{C}]+$/u;

export const userRules: RulesFor<typeof userCommands> = {
  CreateUser: { right: 'ManageUsers', decide: createUser },
  UpdateUser: { right: 'ManageUsers', decide: updateUser },
  DeactivateUser: { right: 'ManageUsers', decide: deactivateUser },
  ActivateUser: { right: 'ManageUsers', decide: activateUser },
  FreezeUser: { right: 'ManageUsers', decide: freezeOrUnfreeze },
  UnfreezeUser: { right: 'ManageUsers', decide: freezeOrUnfreeze },
  ChangeUserProfile: { right: 'ManageUsers', decide: changeUserProfile },
};

function requireUsername({ state }: Draft, username: string, self?: User): void {
  if (!EMAIL_SHAPE.test(username)) {
    throw invalidName(username, 'a username is shaped like an e-mail address, such as ada@example.com');
  }
  requireFreeName(state.users, 'user', username, self);
}

function createUser(draft: Draft, command: CommandOf<'CreateUser'>): Effect {
  const { state } = draft;
  const { type: _type, username, profile: reference, active = true, ...details } = command;
  requireUsername(draft, username);
  const profile = reference === undefined ? undefined : requireSetOf(state, reference, 'profile');
  if (active) requireFreeSeat(state, licenseOf(state, profile));
  return { id: recordUser(draft, username, { active, profile, details }).id };
}

function updateUser(draft: Draft, command: CommandOf<'UpdateUser'>): Effect {
  const { type: _type, user: reference, username, ...details } = command;
  const user = requireUser(draft.state, reference);
  if (username !== undefined && username !== nameAt(user)) requireUsername(draft, username, user);
  recordUserChanges(draft, user, { ...details, name: username });
  return { id: user.id };
}

function activateUser(draft: Draft, command: CommandOf<'ActivateUser'>): Effect {
  const { state } = draft;
  const user = requireUser(state, command.user);
  const status = user.status.current;
  if (!status?.active) requireFreeSeat(state, licenseOf(state, status?.profile));
  recordUserActive(draft, user, true);
  return { id: user.id };
}

function deactivateUser(draft: Draft, command: CommandOf<'DeactivateUser'>): Effect {
  const user = requireUser(draft.state, command.user);
  recordUserActive(draft, user, false);
  return { id: user.id };
}

function freezeOrUnfreeze(draft: Draft, command: CommandOf<'FreezeUser' | 'UnfreezeUser'>): Effect {
  const user = requireUser(draft.state, command.user);
  recordUserFrozen(draft, user, command.type === 'FreezeUser');
  return { id: user.id };
}

function changeUserProfile(draft: Draft, command: CommandOf<'ChangeUserProfile'>): Effect {
  const { state } = draft;
  const user = requireUser(state, command.user);
  const profile = command.profile === null ? undefined : requireSetOf(state, command.profile, 'profile');
  const status = user.status.current;
  const license = licenseOf(state, profile);
  if (license !== licenseOf(state, status?.profile)) {
    requireSetsFitProfile(state, user, profile);
    if (status?.active) requireFreeSeat(state, license);
  }
  recordUserProfile(draft, user, profile);
  return { id: user.id };
}
