import type { Draft } from '../../commands/draft.ts';
import { API_NAME_RULE, invalidName, requireFreeName, requireSetOf, requireUnused } from '../../commands/guards.ts';
import type { Effect, RulesFor } from '../../commands/rule.ts';
import type { CommandOf } from '../../commands/schema.ts';
import type { Changes } from '../../events/changes.ts';
import { isApiName } from '../../ids/names.ts';
import { nameAt } from '../../org/collections.ts';
import { SET_NOUN } from '../../org/lookup.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { PermissionSet } from '../../org/records.ts';
import { assigneesOf, membershipsOf } from '../../org/usage.ts';
import { requireEitherLicense } from '../licenses/rules.ts';
import type { setCommands } from './commands.ts';
import { recordSetDeletion } from './deletion-events.ts';
import type { SetDetails, SetKind } from './details.ts';
import { recordSet, recordSetChanges } from './events.ts';
import { grant, revoke } from './grant-rules.ts';

// What permission sets, groups, profiles and muting sets have in common.

/** Sets and groups are assigned by name through one field, so they cannot share a name. */
const NAME_RIVALS: Readonly<Record<SetKind, readonly SetKind[]>> = {
  set: ['set', 'group'],
  group: ['set', 'group'],
  profile: ['profile'],
  muting: ['muting'],
};

export const setRules: RulesFor<typeof setCommands> = {
  CreatePermissionSet: { right: 'ManageProfilesPermissionsets', decide: createPermissionSet },
  UpdatePermissionSet: {
    right: 'ManageProfilesPermissionsets',
    decide: (draft, command) => updateSet(draft, 'set', command.permissionSet, command),
  },
  DeletePermissionSet: {
    right: 'ManageProfilesPermissionsets',
    decide: (draft, command) => deleteSet(draft, 'set', command.permissionSet),
  },
  GrantPermissions: {
    right: 'ManageProfilesPermissionsets',
    decide: (draft, command) => grant(draft, requireSetOf(draft.state, command.permissionSet, 'set'), command),
  },
  RevokePermissions: {
    right: 'ManageProfilesPermissionsets',
    decide: (draft, command) => revoke(draft, requireSetOf(draft.state, command.permissionSet, 'set'), command),
  },
};

function requireSetName(state: OrgReader, kind: SetKind, name: string, self?: PermissionSet): void {
  if (kind !== 'profile' && !isApiName(name)) throw invalidName(name, API_NAME_RULE);
  if (name !== name.trim()) throw invalidName(name, 'it has spaces around it');
  for (const rival of NAME_RIVALS[kind]) requireFreeName(state.sets[rival], SET_NOUN[rival], name, self);
}

export function createSet(draft: Draft, kind: SetKind, name: string, details: Changes<SetDetails>): PermissionSet {
  requireSetName(draft.state, kind, name);
  return recordSet(draft, kind, name, details);
}

function createPermissionSet(draft: Draft, command: CommandOf<'CreatePermissionSet'>): Effect {
  const { name, label = name, description, activationRequired, license } = command;
  const licenseId = license === undefined ? undefined : requireEitherLicense(draft.state, license).id;
  return { id: createSet(draft, 'set', name, { label, description, activationRequired, licenseId }).id };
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
