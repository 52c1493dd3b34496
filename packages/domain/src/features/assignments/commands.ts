import { z } from 'zod';
import { command, dateOrInstant, setOrGroup, user } from '../../commands/fields.ts';

const startsAt = dateOrInstant('When access begins: an ISO 8601 instant, or a date for the start of that day in UTC');
const expiresAt = dateOrInstant('When access ends: an ISO 8601 instant, or a date for the end of that day in UTC');

export const assignmentCommands = [
  command('AssignPermissionSet', 'Gives a user a permission set or a group.', {
    user,
    permissionSet: setOrGroup,
    startsAt: startsAt.optional(),
    expiresAt: expiresAt.optional(),
  }),
  command(
    'EnsureAssignment',
    'Makes a user hold a set or a group for exactly this period, whatever they held before.',
    {
      user,
      permissionSet: setOrGroup,
      startsAt: startsAt.nullish(),
      expiresAt: expiresAt.nullish(),
    },
  ),
  command('RevokeAssignment', 'Takes a permission set or a group from a user.', {
    user,
    permissionSet: setOrGroup,
    ifHeld: z
      .boolean()
      .describe('True changes nothing, instead of refusing, if the user is not assigned it')
      .optional(),
  }),
  command('ChangeAssignmentExpiry', 'Extends or shortens an assignment. `null` makes it lasting.', {
    user,
    permissionSet: setOrGroup,
    expiresAt: expiresAt.nullable(),
  }),
] as const;
