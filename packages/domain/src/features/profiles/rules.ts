import type { Draft } from '../../commands/draft.ts';
import { API_NAME_RULE, invalidName, requireSetOf } from '../../commands/guards.ts';
import type { Effect, RulesFor } from '../../commands/rule.ts';
import type { CommandOf } from '../../commands/schema.ts';
import { isApiName } from '../../ids/names.ts';
import { requireLicense } from '../licenses/rules.ts';
import { grant, revoke } from '../permission-sets/grant-rules.ts';
import { createSet, deleteSet, updateSet } from '../permission-sets/rules.ts';
import type { profileCommands } from './commands.ts';
import { recordSettings } from './events.ts';

export const profileRules: RulesFor<typeof profileCommands> = {
  CreateProfile: { right: 'ManageProfilesPermissionsets', decide: createProfile },
  UpdateProfile: {
    right: 'ManageProfilesPermissionsets',
    decide: (draft, command) => updateSet(draft, 'profile', command.profile, command),
  },
  DeleteProfile: {
    right: 'ManageProfilesPermissionsets',
    decide: (draft, command) => deleteSet(draft, 'profile', command.profile),
  },
  GrantProfilePermissions: {
    right: 'ManageProfilesPermissionsets',
    decide: (draft, command) => grant(draft, requireSetOf(draft.state, command.profile, 'profile'), command),
  },
  RevokeProfilePermissions: {
    right: 'ManageProfilesPermissionsets',
    decide: (draft, command) => revoke(draft, requireSetOf(draft.state, command.profile, 'profile'), command),
  },
  SetProfileSetting: { right: 'ManageProfilesPermissionsets', decide: changeProfileSetting },
  RemoveProfileSetting: { right: 'ManageProfilesPermissionsets', decide: changeProfileSetting },
};

function createProfile(draft: Draft, { name, description, userLicense }: CommandOf<'CreateProfile'>): Effect {
  const licenseId = userLicense === undefined ? undefined : requireLicense(draft.state, 'user', userLicense).id;
  return { id: createSet(draft, 'profile', name, { description, licenseId }).id };
}

function changeProfileSetting(draft: Draft, command: CommandOf<'SetProfileSetting' | 'RemoveProfileSetting'>): Effect {
  const { element, key = '' } = command;
  if (!isApiName(element)) throw invalidName(element, API_NAME_RULE);
  const profile = requireSetOf(draft.state, command.profile, 'profile');
  recordSettings(draft, profile, [{ element, key, value: 'value' in command ? command.value : null }]);
  return { id: profile.id };
}
