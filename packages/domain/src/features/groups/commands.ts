import { z } from 'zod';
import {
  apiName,
  command,
  description,
  group,
  label,
  language,
  permissions,
  reference,
} from '../../commands/fields.ts';
import { LIMITS } from '../../limits.ts';
import { activationRequired, changeableDetails } from '../permission-sets/commands.ts';

const mutingSet = reference('The muting permission set');

const member = reference('The permission set or muting permission set');

const muter = reference('The permission set group, or the muting permission set');

export const groupCommands = [
  command('CreatePermissionSetGroup', 'Adds a permission set group.', {
    name: apiName,
    label: label.optional(),
    description: description.optional(),
    activationRequired: activationRequired.optional(),
    language: language.optional(),
    permissionSets: z
      .array(member)
      .max(LIMITS.setsPerGroup + 1)
      .describe('Its first members')
      .optional(),
  }),
  command('UpdatePermissionSetGroup', "Changes a group's name or details.", {
    group,
    ...changeableDetails,
    language: language.nullish(),
  }),
  command('DeletePermissionSetGroup', 'Deletes a group. Its members remain.', { group }),
  command('AddGroupMember', 'Puts a permission set, or a muting permission set, into a group.', {
    group,
    permissionSet: member,
  }),
  command('RemoveGroupMember', 'Takes a permission set, or a muting permission set, out of a group.', {
    group,
    permissionSet: member,
  }),
] as const;

export const mutingCommands = [
  command('MutePermissions', 'Mutes permissions inside one group, with everything that needs them.', {
    group: muter,
    permissions,
  }),
  command('UnmutePermissions', 'Stops muting permissions in a group.', {
    group: muter,
    permissions,
    withPrerequisites: z.boolean().describe('Also unmute whatever these permissions need').optional(),
  }),
  command('CreateMutingPermissionSet', 'Adds an empty muting permission set, to be put into a group.', {
    name: apiName,
    label: label.optional(),
    language: language.optional(),
  }),
  command('UpdateMutingPermissionSet', "Changes a muting permission set's name or label.", {
    mutingSet,
    name: apiName.optional(),
    label: label.optional(),
    language: language.nullish(),
  }),
  command('DeleteMutingPermissionSet', 'Deletes a muting permission set.', { mutingSet }),
] as const;
