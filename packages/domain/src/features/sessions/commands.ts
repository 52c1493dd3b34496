import { command, description, line, setOrGroup, user } from '../../commands/fields.ts';

const session = line(255).describe("The session's id, as the application that checks access knows it");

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
