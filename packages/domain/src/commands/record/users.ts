import type { UserDetails } from '../../events/event-data.ts';
import { KEY_PREFIX } from '../../ids/salesforce-id.ts';
import { userOf } from '../../state/evolve-support.ts';
import { referToUser } from '../../state/lookup.ts';
import { nameAt, type PermissionSet, type User } from '../../state/records.ts';
import type { Recording } from '../draft.ts';
import { activationsOf, recordDeactivation } from './assignments.ts';
import { effectiveChanges, presentDetails, type Changes } from './support.ts';

export interface NewUser {
  /** Its id in Salesforce, where an import knows it. */
  readonly id?: string | undefined;
  readonly active?: boolean | undefined;
  readonly profile?: PermissionSet | undefined;
  readonly details?: Changes<UserDetails>;
}

export function recordUser(draft: Recording, username: string, user: NewUser = {}): User {
  const { active = true, profile, details = {} } = user;
  const userId = user.id ?? draft.state.newId(KEY_PREFIX.user);
  draft.record('UserCreated', {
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
  if (changes) draft.record('UserUpdated', { ...referToUser(user), changes });
}

/** An inactive user's sessions end, so that no activation comes back with the user. */
export function recordUserActive(draft: Recording, user: User, active: boolean): void {
  if (user.standing.current?.active === active) return;
  draft.record(active ? 'UserActivated' : 'UserDeactivated', referToUser(user));
  if (!active) for (const activation of activationsOf(user)) recordDeactivation(draft, activation);
}

export function recordUserProfile(draft: Recording, user: User, profile: PermissionSet | undefined): void {
  const previous = user.standing.current?.profile;
  if (previous === profile) return;
  draft.record('UserProfileChanged', {
    ...referToUser(user),
    ...(profile && { profileId: profile.id, profileName: nameAt(profile) }),
    ...(previous && { previousProfileId: previous.id, previousProfileName: nameAt(previous) }),
  });
}
