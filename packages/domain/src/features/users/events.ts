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
import type { Reversal } from '../../revert/reversal.ts';
import { countHolder } from '../licenses/seats.ts';
import { activationsOf, recordDeactivation } from '../sessions/events.ts';
import { userDetails, type UserDetails } from './details.ts';
import { indexExternalId } from './external-ids.ts';

const profileReference = { profileId: z.string().optional(), profileName: z.string().optional() };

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
  revert(reversal, data): void {
    reversal.expectNone(userOf(reversal.draft.state, data).assignments);
    revertProfileChange(reversal, data);
    if (data.active) revertActivity(reversal, data, true);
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
    reversal.run({ type: 'UpdateUser', user: data.userId, username: name, externalId: federationId, ...details });
  },
});

export const UserActivated = defineEvent('UserActivated', {
  data: z.object(userReference),
  personal: ['username'],
  about: ['userId'],
  apply: (org, data) => changeStatus(org, data, { active: true }),
  sentence: (data) => `Activated user ${data.username}`,
  revert: (reversal, data) => revertActivity(reversal, data, true),
});

export const UserDeactivated = defineEvent('UserDeactivated', {
  data: z.object(userReference),
  personal: ['username'],
  about: ['userId'],
  apply: (org, data) => changeStatus(org, data, { active: false }),
  sentence: (data) => `Deactivated user ${data.username}`,
  revert: (reversal, data) => revertActivity(reversal, data, false),
});

export const UserFrozen = defineEvent('UserFrozen', {
  data: z.object(userReference),
  personal: ['username'],
  about: ['userId'],
  apply: (org, data) => changeStatus(org, data, { frozen: true }),
  sentence: (data) => `Froze user ${data.username}`,
  revert: (reversal, data) => revertFreezing(reversal, data, true),
});

export const UserUnfrozen = defineEvent('UserUnfrozen', {
  data: z.object(userReference),
  personal: ['username'],
  about: ['userId'],
  apply: (org, data) => changeStatus(org, data, { frozen: undefined }),
  sentence: (data) => `Unfroze user ${data.username}`,
  revert: (reversal, data) => revertFreezing(reversal, data, false),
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

function revertActivity(reversal: Reversal, data: { userId: string }, activated: boolean): void {
  reversal.expect(userOf(reversal.draft.state, data).status, (status) => status?.active, activated);
  reversal.run({ type: activated ? 'DeactivateUser' : 'ActivateUser', user: data.userId });
}

function revertFreezing(reversal: Reversal, data: { userId: string }, frozen: boolean): void {
  reversal.expect(userOf(reversal.draft.state, data).status, (status) => status?.frozen === true, frozen);
  reversal.run({ type: frozen ? 'UnfreezeUser' : 'FreezeUser', user: data.userId });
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

/** An inactive user's sessions end, so that no activation comes back with the user. */
export function recordUserActive(draft: Recording, user: User, active: boolean): void {
  if (user.status.current?.active === active) return;
  draft.record(active ? UserActivated : UserDeactivated, referToUser(user));
  if (!active) for (const activation of activationsOf(user)) recordDeactivation(draft, activation);
}

/** A frozen user's sessions end too. */
export function recordUserFrozen(draft: Recording, user: User, frozen: boolean): void {
  if ((user.status.current?.frozen === true) === frozen) return;
  draft.record(frozen ? UserFrozen : UserUnfrozen, referToUser(user));
  if (frozen) for (const activation of activationsOf(user)) recordDeactivation(draft, activation);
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
