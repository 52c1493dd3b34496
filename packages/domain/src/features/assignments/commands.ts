import { command, dateOrInstant, setOrGroup, user } from '../../commands/fields.ts';

const expiresAt = dateOrInstant('When access ends: an ISO 8601 instant, or a date for the end of that day in UTC');

export const assignmentCommands = [
  command('AssignPermissionSet', 'Gives a user a permission set or a group.', {
    user,
    permissionSet: setOrGroup,
    startsAt: dateOrInstant(
      'When access begins: an ISO 8601 instant, or a date for the start of that day in UTC',
    ).optional(),
    expiresAt: expiresAt.optional(),
  }),
  command('RevokeAssignment', 'Takes a permission set or a group from a user.', { user, permissionSet: setOrGroup }),
  command('ChangeAssignmentExpiry', 'Extends or shortens an assignment. `null` makes it lasting.', {
    user,
    permissionSet: setOrGroup,
    expiresAt: expiresAt.nullable(),
  }),
] as const;
