import { z } from 'zod';
import type { Recording } from '../../commands/draft.ts';
import { type Changes, changesOf, effectiveChanges, presentDetails, withChanges } from '../../events/changes.ts';
import { defineEvent } from '../../events/definition.ts';
import { referToUser, setOf, userOf, userReference } from '../../events/references.ts';
import { changesInWords } from '../../events/words.ts';
import { KEY_PREFIX } from '../../ids/salesforce-id.ts';
import { nameAt } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { PermissionSet, User, UserStatus } from '../../org/records.ts';
import type { OrgWriter } from '../../org/writer.ts';
import { type Reversal, RevertConflict } from '../../revert/reversal.ts';
import { requireRight } from '../../rights/rights.ts';
import type { Position } from '../../time/moment.ts';
import { countHolder } from '../licenses/seats.ts';
import { activationsOf, recordDeactivation } from '../sessions/events.ts';
import { isImportedUser } from '../sources/state.ts';
import { userDetails, type UserDetails } from './details.ts';
import { holdersOfExternalId, indexExternalId } from './external-ids.ts';

const profileReference = { profileId: z.string().optional(), profileName: z.string().optional() };

/** `imported` says that a source reported it, and so may report its end. */
const lockout = z.object({ ...userReference, imported: z.boolean().optional() });

export const UserCreated = defineEvent('UserCreated', {
  data: z.object({ ...userReference, active: z.boolean(), ...profileReference, details: userDetails }),
  personal: ['username', 'details'],
  about: ['userId', 'profileId'],
  apply(org, data): void {
    const user = org.addUser(data.userId, { ...data.details, name: data.username });
    setStatus(org, user, { active: data.active, profile: profileOf(org, data) });
    indexExternalId(org, user, undefined);
  },
  sentence: ({ active, username, profileName }) =>
    `Created ${active ? '' : 'inactive '}user ${username}${profileName ? ` with profile ${profileName}` : ''}`,
  // Users are never deleted, so the nearest thing to not having been created is to be inactive, with no profile.
  revert(reversal, data, position): void {
    reversal.expectNone(userOf(reversal.draft.state, data).assignments);
    revertProfileChange(reversal, data);
    if (data.active) revertActivation(reversal, data, position);
  },
});

export const UserUpdated = defineEvent('UserUpdated', {
  data: z.object({ ...userReference, changes: changesOf(userDetails.shape).extend({ name: z.string().optional() }) }),
  personal: ['username', 'changes'],
  about: ['userId'],
  apply(org, data): void {
    const user = userOf(org, data);
    const externalId = user.details.current?.federationId;
    org.revise(org.users, user, withChanges(user, data.changes));
    indexExternalId(org, user, externalId);
  },
  sentence: (data) => changesInWords(`user ${data.username}`, data.changes),
  revert(reversal, data, position): void {
    const { name, federationId, ...details } = reversal.earlierDetails(
      reversal.draft.state.users,
      data.userId,
      data.changes,
      position,
    );
    expectStillTheirs(reversal, userOf(reversal.draft.state, data), { name, federationId }, position);
    reversal.run({ type: 'UpdateUser', user: data.userId, username: name, externalId: federationId, ...details });
  },
});

export const UserActivated = defineEvent('UserActivated', {
  data: z.object(userReference),
  personal: ['username'],
  about: ['userId'],
  apply: (org, data) => changeStatus(org, data, { active: true, deactivatedByCommand: undefined }),
  sentence: (data) => `Activated user ${data.username}`,
  revert: revertActivation,
});

export const UserDeactivated = defineEvent('UserDeactivated', {
  data: lockout,
  personal: ['username'],
  about: ['userId'],
  apply: (org, data) => changeStatus(org, data, { active: false, deactivatedByCommand: !data.imported }),
  sentence: (data) => `Deactivated user ${data.username}`,
  revert(reversal, data): void {
    reversal.expect(userOf(reversal.draft.state, data).status, (status) => status?.active, false);
    reversal.run({ type: 'ActivateUser', user: data.userId });
  },
});

export const UserFrozen = defineEvent('UserFrozen', {
  data: lockout,
  personal: ['username'],
  about: ['userId'],
  apply: (org, data) => changeStatus(org, data, { frozen: true, frozenByCommand: !data.imported }),
  sentence: (data) => `Froze user ${data.username}`,
  revert: revertFreezing,
});

export const UserUnfrozen = defineEvent('UserUnfrozen', {
  data: z.object(userReference),
  personal: ['username'],
  about: ['userId'],
  apply: (org, data) => changeStatus(org, data, { frozen: undefined, frozenByCommand: undefined }),
  sentence: (data) => `Unfroze user ${data.username}`,
  revert: revertFreezing,
});

export const UserProfileChanged = defineEvent('UserProfileChanged', {
  data: z.object({
    ...userReference,
    ...profileReference,
    previousProfileId: z.string().optional(),
    previousProfileName: z.string().optional(),
  }),
  personal: ['username'],
  about: ['userId', 'profileId', 'previousProfileId'],
  apply: (org, data) => changeStatus(org, data, { profile: profileOf(org, data) }),
  sentence: (data) =>
    `Changed the profile of ${data.username} from ${data.previousProfileName ?? 'none'} to ${data.profileName ?? 'none'}`,
  revert: revertProfileChange,
});

function profileOf(state: OrgReader, { profileId }: { profileId?: string | undefined }): PermissionSet | undefined {
  return profileId === undefined ? undefined : setOf(state, { setId: profileId, setKind: 'profile' });
}

function changeStatus(org: OrgWriter, data: { userId: string }, change: Partial<UserStatus>): void {
  const user = userOf(org, data);
  setStatus(org, user, { active: false, profile: undefined, ...user.status.current, ...change });
}

function revertActivation(reversal: Reversal, data: { userId: string }, position: Position): void {
  const { draft } = reversal;
  const user = userOf(draft.state, data);
  reversal.expect(user.status, (status) => status?.active, true);
  requireRight(draft, 'ManageUsers');
  const wasImported = isImportedUser(draft.state, user) && !user.status.at(position - 1)?.deactivatedByCommand;
  recordUserActive(draft, user, false, wasImported ? 'import' : 'command');
}

function frozenBy(status: UserStatus | undefined): Origin | undefined {
  if (!status?.frozen) return undefined;
  return status.frozenByCommand ? 'command' : 'import';
}

function revertFreezing(reversal: Reversal, data: { userId: string }, position: Position): void {
  const { draft } = reversal;
  const user = userOf(draft.state, data);
  reversal.expect(user.status, frozenBy, frozenBy(user.status.at(position)));
  requireRight(draft, 'ManageUsers');
  const earlier = frozenBy(user.status.at(position - 1));
  recordUserFrozen(draft, user, earlier !== undefined, earlier);
}

/** The revert of an import skips the rules, but may not hand a user an identifier that someone else has taken since. */
function expectStillTheirs(
  { draft: { state } }: Reversal,
  user: User,
  { name, federationId }: { name?: string | undefined; federationId?: string | null | undefined },
  position: Position,
): void {
  const rivalsAt = (at: Position): User[] =>
    [
      ...[name, federationId].flatMap((text) => (text ? holdersOfExternalId(state, text, at) : [])),
      // Two users with one username are refused on every path.
      ...(federationId ? [state.users.find(federationId, at) ?? []].flat() : []),
    ].filter((each) => each !== user);
  const earlier = rivalsAt(position - 1);
  const rival = rivalsAt(Infinity).find((each) => !earlier.includes(each));
  if (!rival) return;
  const since = rival.details.steadySince(state.position, (details) => `${details?.name} ${details?.federationId}`);
  throw new RevertConflict(since ?? rival.createdAt);
}

function revertProfileChange(
  reversal: Reversal,
  data: { userId: string; profileId?: string | undefined; previousProfileId?: string | undefined },
): void {
  const profile = (setId: string | undefined): string | null =>
    setId === undefined ? null : reversal.livingSet({ setId, setKind: 'profile' }).id;
  reversal.expect(userOf(reversal.draft.state, data).status, (status) => status?.profile?.id, profile(data.profileId));
  reversal.run({ type: 'ChangeUserProfile', user: data.userId, profile: profile(data.previousProfileId) });
}

export interface NewUser {
  /** Its id in Salesforce, where an import knows it. */
  readonly id?: string | undefined;
  readonly active?: boolean | undefined;
  readonly profile?: PermissionSet | undefined;
  readonly details?: Changes<UserDetails>;
}

export function recordUser(draft: Recording, username: string, user: NewUser = {}): User {
  const { active = true, profile, details = {} } = user;
  const userId = user.id ?? draft.newId(KEY_PREFIX.user);
  draft.record(UserCreated, {
    userId,
    username,
    active,
    ...(profile && { profileId: profile.id, profileName: nameAt(profile) }),
    details: presentDetails(details),
  });
  return userOf(draft.state, { userId });
}

export function recordUserChanges(
  draft: Recording,
  user: User,
  wanted: Changes<UserDetails> & { name?: string },
): void {
  const changes = effectiveChanges(user.details.current, wanted);
  if (changes) draft.record(UserUpdated, { ...referToUser(user), changes });
}

/** Whether a command decided something, or an import reported it. */
type Origin = 'command' | 'import';

function lockoutOf(user: User, origin: Origin): z.infer<typeof lockout> {
  return { ...referToUser(user), ...(origin === 'import' && { imported: true }) };
}

/** An inactive user's sessions end, so that no activation comes back with the user. */
export function recordUserActive(draft: Recording, user: User, active: boolean, origin: Origin = 'command'): void {
  if (user.status.current?.active === active) return;
  if (active) return draft.record(UserActivated, referToUser(user));
  draft.record(UserDeactivated, lockoutOf(user, origin));
  for (const activation of activationsOf(user)) recordDeactivation(draft, activation);
}

/** A frozen user's sessions end too. A command's freeze is recorded over an imported one, so that it outlasts that. */
export function recordUserFrozen(draft: Recording, user: User, frozen: boolean, origin: Origin = 'command'): void {
  if (frozenBy(user.status.current) === (frozen ? origin : undefined)) return;
  if (!frozen) return draft.record(UserUnfrozen, referToUser(user));
  draft.record(UserFrozen, lockoutOf(user, origin));
  for (const activation of activationsOf(user)) recordDeactivation(draft, activation);
}

export function recordUserProfile(draft: Recording, user: User, profile: PermissionSet | undefined): void {
  const previous = user.status.current?.profile;
  if (previous === profile) return;
  draft.record(UserProfileChanged, {
    ...referToUser(user),
    ...(profile && { profileId: profile.id, profileName: nameAt(profile) }),
    ...(previous && { previousProfileId: previous.id, previousProfileName: nameAt(previous) }),
  });
}

function setStatus(org: OrgWriter, user: User, status: UserStatus): void {
  const before = user.status.current;
  if (before?.active) countHolder(org, before.profile, -1);
  if (status.active) countHolder(org, status.profile, 1);
  org.setStatus(user, status);
}
