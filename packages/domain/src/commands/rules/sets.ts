import type { SetDetails, SetKind } from '../../events/event-data.ts';
import { isApiName } from '../../ids/names.ts';
import { SET_NOUN } from '../../state/lookup.ts';
import type { OrgState } from '../../state/org-state.ts';
import { nameAt, type PermissionSet } from '../../state/records.ts';
import { assigneesOf, membershipsOf } from '../../state/usage.ts';
import type { Draft } from '../draft.ts';
import { recordSet, recordSetChanges, recordSetDeletion, recordSettings } from '../record/sets.ts';
import type { Changes } from '../record/support.ts';
import type { CommandOf } from '../schemas/index.ts';
import { requireEitherLicense, requireLicense } from './licenses.ts';
import { API_NAME_RULE, invalidName, requireFreeName, requireSetOf, requireUnused, type Effect } from './support.ts';

// What permission sets, groups, profiles and muting sets have in common.

/** Sets and groups are assigned by name through one field, so they cannot share a name. */
const NAME_RIVALS: Readonly<Record<SetKind, readonly SetKind[]>> = {
  set: ['set', 'group'],
  group: ['set', 'group'],
  profile: ['profile'],
  muting: ['muting'],
};

function requireSetName(state: OrgState, kind: SetKind, name: string, self?: PermissionSet): void {
  if (kind !== 'profile' && !isApiName(name)) throw invalidName(name, API_NAME_RULE);
  if (name !== name.trim()) throw invalidName(name, 'it has spaces around it');
  for (const rival of NAME_RIVALS[kind]) requireFreeName(state.sets[rival], SET_NOUN[rival], name, self);
}

export function createSet(draft: Draft, kind: SetKind, name: string, details: Changes<SetDetails>): PermissionSet {
  requireSetName(draft.state, kind, name);
  return recordSet(draft, kind, name, details);
}

export function createPermissionSet(draft: Draft, command: CommandOf<'CreatePermissionSet'>): Effect {
  const { name, label = name, description, activationRequired, license } = command;
  const licenseId = license === undefined ? undefined : requireEitherLicense(draft.state, license).id;
  return { id: createSet(draft, 'set', name, { label, description, activationRequired, licenseId }).id };
}

export function createProfile(draft: Draft, { name, description, userLicense }: CommandOf<'CreateProfile'>): Effect {
  const licenseId = userLicense === undefined ? undefined : requireLicense(draft.state, 'user', userLicense).id;
  return { id: createSet(draft, 'profile', name, { description, licenseId }).id };
}

export function createMutingSet(draft: Draft, command: CommandOf<'CreateMutingPermissionSet'>): Effect {
  const { name, label = name, language } = command;
  return { id: createSet(draft, 'muting', name, { label, language }).id };
}

export function updateSet(
  draft: Draft,
  kind: SetKind,
  reference: string,
  { name, label, description, activationRequired, language }: Changes<SetDetails> & { name?: string },
): Effect {
  const set = requireSetOf(draft.state, reference, kind);
  if (name !== undefined && name !== nameAt(set)) requireSetName(draft.state, kind, name, set);
  recordSetChanges(draft, set, { name, label, description, activationRequired, language });
  return { id: set.id };
}

export function deleteSet(draft: Draft, kind: SetKind, reference: string): Effect {
  const set = requireSetOf(draft.state, reference, kind);
  requireUnused(set, kind === 'profile' ? 'is the profile of' : 'is assigned to', assigneesOf(set));
  const groups = kind === 'group' ? [] : membershipsOf(set).map(({ group }) => group);
  requireUnused(set, 'is a member of', groups);
  recordSetDeletion(draft, set);
  return { id: set.id };
}

export function changeProfileSetting(
  draft: Draft,
  command: CommandOf<'SetProfileSetting' | 'RemoveProfileSetting'>,
): Effect {
  const { element, key = '' } = command;
  if (!isApiName(element)) throw invalidName(element, API_NAME_RULE);
  const profile = requireSetOf(draft.state, command.profile, 'profile');
  recordSettings(draft, profile, [{ element, key, value: 'value' in command ? command.value : null }]);
  return { id: profile.id };
}
