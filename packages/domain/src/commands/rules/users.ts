import { nameAt, type User } from '../../state/records.ts';
import type { Draft } from '../draft.ts';
import { recordUser, recordUserActive, recordUserChanges, recordUserProfile } from '../record/users.ts';
import type { CommandOf } from '../schemas/index.ts';
import { licenseOf, requireFreeSeat, requireSetsFitProfile } from './licenses.ts';
import { invalidName, requireFreeName, requireSetOf, requireUser, type Effect } from './support.ts';

const EMAIL_SHAPE = /^[^\s@\p{C}]+@[^\s@\p{C}]+$/u;

function requireUsername({ state }: Draft, username: string, self?: User): void {
  if (!EMAIL_SHAPE.test(username)) {
    throw invalidName(username, 'a username is shaped like an e-mail address, such as ada@example.com');
  }
  requireFreeName(state.users, 'user', username, self);
}

export function createUser(draft: Draft, command: CommandOf<'CreateUser'>): Effect {
  const { state } = draft;
  const { type: _type, username, profile: reference, active = true, ...details } = command;
  requireUsername(draft, username);
  const profile = reference === undefined ? undefined : requireSetOf(state, reference, 'profile');
  if (active) requireFreeSeat(state, licenseOf(state, profile));
  return { id: recordUser(draft, username, { active, profile, details }).id };
}

export function updateUser(draft: Draft, command: CommandOf<'UpdateUser'>): Effect {
  const { type: _type, user: reference, username, ...details } = command;
  const user = requireUser(draft.state, reference);
  if (username !== undefined && username !== nameAt(user)) requireUsername(draft, username, user);
  recordUserChanges(draft, user, { ...details, name: username });
  return { id: user.id };
}

export function activateUser(draft: Draft, command: CommandOf<'ActivateUser'>): Effect {
  const { state } = draft;
  const user = requireUser(state, command.user);
  const standing = user.standing.current;
  if (!standing?.active) requireFreeSeat(state, licenseOf(state, standing?.profile));
  recordUserActive(draft, user, true);
  return { id: user.id };
}

export function deactivateUser(draft: Draft, command: CommandOf<'DeactivateUser'>): Effect {
  const user = requireUser(draft.state, command.user);
  recordUserActive(draft, user, false);
  return { id: user.id };
}

export function changeUserProfile(draft: Draft, command: CommandOf<'ChangeUserProfile'>): Effect {
  const { state } = draft;
  const user = requireUser(state, command.user);
  const profile = command.profile === null ? undefined : requireSetOf(state, command.profile, 'profile');
  const standing = user.standing.current;
  const license = licenseOf(state, profile);
  if (license !== licenseOf(state, standing?.profile)) {
    requireSetsFitProfile(state, user, profile);
    if (standing?.active) requireFreeSeat(state, license);
  }
  recordUserProfile(draft, user, profile);
  return { id: user.id };
}
