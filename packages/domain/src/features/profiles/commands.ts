import { z } from 'zod';
import {
  command,
  description,
  line,
  permissions,
  profile,
  reference,
  withDependants,
  withPrerequisites,
} from '../../commands/fields.ts';

const name = line(255).describe("The profile's name. Unique among profiles, ignoring case");
const element = line(80).describe('The kind of setting, as in metadata: `layoutAssignments`, `loginIpRanges`, ...');
const key = z
  .string()
  .max(255)
  .describe('Which one of its kind, such as the record type of a layout assignment. Leave out if there is only one');

export const profileCommands = [
  command('CreateProfile', 'Adds a profile, with the permission set that it owns.', {
    name,
    description: description.optional(),
    userLicense: reference('The user licence of which each active user takes a seat').optional(),
  }),
  command('UpdateProfile', "Changes a profile's name or description.", {
    profile,
    name: name.optional(),
    description: description.nullish(),
  }),
  command('DeleteProfile', 'Deletes a profile and the set that it owns.', { profile }),
  command('GrantProfilePermissions', 'Adds permissions to a profile.', {
    profile,
    permissions,
    withPrerequisites: withPrerequisites.optional(),
  }),
  command('RevokeProfilePermissions', 'Takes permissions out of a profile.', {
    profile,
    permissions,
    withDependants: withDependants.optional(),
  }),
  command('SetProfileSetting', 'Keeps a setting that grants nothing, such as a layout assignment or login hours.', {
    profile,
    element,
    key: key.optional(),
    value: z.string().max(10_000).describe('Its value, such as the name of the layout'),
  }),
  command('RemoveProfileSetting', 'Removes a setting from a profile.', { profile, element, key: key.optional() }),
] as const;
