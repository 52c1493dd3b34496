import { z } from 'zod';
import {
  apiName,
  command,
  description,
  label,
  permissions,
  permissionSet,
  reference,
  withDependants,
  withPrerequisites,
} from '../../commands/fields.ts';

export const activationRequired = z
  .boolean()
  .describe('True makes it session-based: it counts only where it is activated');

export const changeableDetails = {
  name: apiName.optional(),
  label: label.optional(),
  description: description.nullish(),
  activationRequired: activationRequired.optional(),
};

export const setCommands = [
  command('CreatePermissionSet', 'Adds an empty permission set.', {
    name: apiName,
    label: label.optional(),
    description: description.optional(),
    activationRequired: activationRequired.optional(),
    license: reference('The user licence or permission set licence that its holders need').optional(),
  }),
  command('UpdatePermissionSet', "Changes a permission set's name or details.", {
    permissionSet,
    ...changeableDetails,
  }),
  command('DeletePermissionSet', 'Deletes a permission set and what it grants.', { permissionSet }),
  command('GrantPermissions', 'Adds permissions to a permission set.', {
    permissionSet,
    permissions,
    withPrerequisites: withPrerequisites.optional(),
  }),
  command('RevokePermissions', 'Takes permissions out of a permission set.', {
    permissionSet,
    permissions,
    withDependants: withDependants.optional(),
  }),
] as const;
