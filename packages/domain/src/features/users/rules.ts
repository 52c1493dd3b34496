import type { Draft } from '../../commands/draft.ts';
import { invalidName, named, requireFreeName, requireSetOf, requireUser } from '../../commands/guards.ts';
import type { Effect, RulesFor } from '../../commands/rule.ts';
import type { CommandOf } from '../../commands/schema.ts';
import { LedgerError, quoted } from '../../errors/ledger-error.ts';
import { presentDetails } from '../../events/changes.ts';
import { nameAt } from '../../org/collections.ts';
import type { User } from '../../org/records.ts';
import { licenseOf, requireFreeSeat, requireSetsFitProfile } from '../licenses/rules.ts';
import type { userCommands } from './commands.ts';
import { recordUser, recordUserActive, recordUserChanges, recordUserFrozen, recordUserProfile } from './events.ts';
import { holdersOfExternalId, sharedExternalId } from './external-ids.ts';

const EMAIL_SHAPE = /^[^\s@\p{C}]+@[^\s@\p{C}]+$/u;

export const userRules: RulesFor<typeof userCommands> = {
  CreateUser: { right: 'ManageUsers', decide: createUser },
  UpdateUser: { right: 'ManageUsers', decide: updateUser },
  EnsureUser: { right: 'ManageUsers', decide: ensureUser },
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
  const rival = holdersOfExternalId(state, username).find((holder) => holder !== self);
  if (rival) throw taken(username, 'the external id', rival);
}

function requireExternalId({ state }: Draft, externalId: string | null | undefined, self?: User): void {
  if (!externalId || externalId === self?.details.current?.federationId) return;
  const [holder] = holdersOfExternalId(state, externalId);
  if (holder) throw taken(externalId, 'the external id', holder);
  const namesake = state.users.everKnownAs(externalId).find((user) => user !== self);
  if (namesake) throw taken(externalId, 'the id, the username or a former username', namesake);
}

function taken(text: string, what: string, user: User): LedgerError {
  return new LedgerError('DUPLICATE_NAME', `${quoted(text)} is ${what} of ${named(user)} already.`, { id: user.id });
}

function createUser(draft: Draft, command: CommandOf<'CreateUser'>): Effect {
  const { state } = draft;
  const { type: _type, username, profile: reference, active = true, externalId, ...rest } = command;
  const details = { ...rest, federationId: externalId };
  requireUsername(draft, username);
  requireExternalId(draft, externalId);
  const profile = reference === undefined ? undefined : requireSetOf(state, reference, 'profile');
  if (active) requireFreeSeat(state, licenseOf(state, profile));
  return { id: recordUser(draft, username, { active, profile, details }).id };
}

function updateUser(draft: Draft, command: CommandOf<'UpdateUser'>): Effect {
  const { type: _type, user: reference, username, externalId, ...details } = command;
  const user = requireUser(draft.state, reference);
  if (username !== undefined && username !== nameAt(user)) requireUsername(draft, username, user);
  requireExternalId(draft, externalId, user);
  recordUserChanges(draft, user, { ...details, name: username, federationId: externalId });
  return { id: user.id };
}

function ensureUser(draft: Draft, command: CommandOf<'EnsureUser'>): Effect {
  const { type: _type, username, profile, active, ...details } = command;
  const user = userToEnsure(draft, username, command.externalId)?.id;
  if (user === undefined) {
    const given = presentDetails<Omit<CommandOf<'CreateUser'>, 'type' | 'username'>>({ ...details, profile, active });
    return createUser(draft, { type: 'CreateUser', username, ...given });
  }
  updateUser(draft, { type: 'UpdateUser', user, username, ...details });
  // In this order, no step needs a seat that the user will not hold in the end.
  if (active === false) deactivateUser(draft, { type: 'DeactivateUser', user });
  if (profile !== undefined) changeUserProfile(draft, { type: 'ChangeUserProfile', user, profile });
  if (active === true) activateUser(draft, { type: 'ActivateUser', user });
  return { id: user };
}

/** The external id says who someone is. A newcomer who reuses a username must not inherit its last holder's access. */
function userToEnsure({ state }: Draft, username: string, externalId: string | null | undefined): User | undefined {
  const namesake = EMAIL_SHAPE.test(username) ? state.users.find(username) : undefined;
  if (!externalId) return namesake;
  const holders = holdersOfExternalId(state, externalId);
  if (namesake && holders.includes(namesake)) return namesake;
  if (holders.length > 1) throw sharedExternalId(externalId, holders.length);
  if (holders[0] || namesake?.details.current?.federationId === undefined) return holders[0] ?? namesake;
  const detail = `${named(namesake)} has another external id, and so is taken to be someone else. Rename that user, or change their external id with UpdateUser.`;
  throw new LedgerError('DUPLICATE_NAME', detail, { id: namesake.id });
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
