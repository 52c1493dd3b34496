import { z } from 'zod';
import { command, label, line, reference, user } from '../../commands/fields.ts';

const permissionSetLicense = reference('The permission set licence');

const licenseDetails = {
  name: line(80).describe("The licence's name"),
  label: label.optional(),
  seats: z.int().min(0).nullish().describe('How many users may hold it. `null`, the default, is no limit'),
};

export const licenseCommands = [
  command('DefineUserLicense', 'Defines a user licence, or changes the details given.', licenseDetails),
  command(
    'DefinePermissionSetLicense',
    'Defines a permission set licence, or changes the details given.',
    licenseDetails,
  ),
  command('DeleteUserLicense', 'Deletes a user licence.', { license: reference('The user licence') }),
  command('DeletePermissionSetLicense', 'Deletes a permission set licence.', { license: permissionSetLicense }),
  command('AssignPermissionSetLicense', 'Gives a user a seat of a permission set licence.', {
    user,
    license: permissionSetLicense,
  }),
  command('RevokePermissionSetLicense', "Frees a user's seat of a permission set licence.", {
    user,
    license: permissionSetLicense,
  }),
] as const;
