import { z } from 'zod';
import { command, description, label, line } from '../../commands/fields.ts';

const customPermission = line(255).describe('The name of the custom permission, without `custom:`');

export const customPermissionCommands = [
  command('DefineCustomPermission', 'Defines a custom permission, or changes the details given.', {
    name: customPermission,
    label: label.optional(),
    description: description.nullish(),
    licensed: z.boolean().describe('Whether a licence of a managed package governs it').optional(),
    requires: z.array(customPermission).max(100).describe('All the custom permissions that it needs').optional(),
  }),
  command('DeleteCustomPermission', 'Deletes the definition of a custom permission.', { name: customPermission }),
] as const;
