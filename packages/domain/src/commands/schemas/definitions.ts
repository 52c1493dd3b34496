import { z } from 'zod';
import { command, description, label, line, reference, user } from './fields.ts';

const customPermission = line(255).describe('The name of the custom permission, without `custom:`');
const permissionSetLicense = reference('The permission set licence');

const licenseDetails = {
  name: line(80).describe("The licence's name"),
  label: label.optional(),
  seats: z.int().min(0).nullish().describe('How many users may hold it. `null`, the default, is no limit'),
};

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

export const ledgerCommands = [
  command('RevokeToken', 'Ends a bearer token for good.', { token: line(80).describe("The token's id") }),
  command('SetKafkaUser', 'Names the user as whom commands from Kafka run. `null` names nobody.', {
    user: user.nullable(),
  }),
] as const;
