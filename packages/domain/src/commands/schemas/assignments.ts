import { command, dateOrInstant, description, line, setOrGroup, user } from './fields.ts';

const expiresAt = dateOrInstant('When access ends: an ISO 8601 instant, or a date for the end of that day in UTC');
const session = line(255).describe("The session's id, as the application that checks access knows it");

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

export const sessionCommands = [
  command('ActivateSessionPermissionSet', 'Makes an assigned session-based set or group count in one session.', {
    user,
    permissionSet: setOrGroup,
    session,
    description: description.optional(),
  }),
  command('DeactivateSessionPermissionSet', 'Undoes one activation.', { user, permissionSet: setOrGroup, session }),
  command('EndSession', 'Undoes every activation in a session of a user.', { user, session }),
] as const;
