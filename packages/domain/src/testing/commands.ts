import type { Command, CommandOf, CommandType } from '../commands/schema.ts';

// Short ways to write the commonest commands, so that a test reads as its rule.

type Rest<Type extends CommandType> = Partial<CommandOf<Type>>;

export const createUser = (username: string, rest?: Rest<'CreateUser'>): Command => ({
  type: 'CreateUser',
  username,
  ...rest,
});

export const createSet = (name: string, rest?: Rest<'CreatePermissionSet'>): Command => ({
  type: 'CreatePermissionSet',
  name,
  ...rest,
});

export const createGroup = (name: string, ...permissionSets: string[]): Command => ({
  type: 'CreatePermissionSetGroup',
  name,
  permissionSets,
});

export const grant = (permissionSet: string, ...permissions: string[]): CommandOf<'GrantPermissions'> => ({
  type: 'GrantPermissions',
  permissionSet,
  permissions,
});

export const revoke = (permissionSet: string, ...permissions: string[]): CommandOf<'RevokePermissions'> => ({
  type: 'RevokePermissions',
  permissionSet,
  permissions,
});

/** A new set with these permissions and all that they need. */
export const setWith = (name: string, ...permissions: string[]): Command[] => [
  createSet(name),
  { ...grant(name, ...permissions), withPrerequisites: true },
];

export const assign = (user: string, permissionSet: string, rest?: Rest<'AssignPermissionSet'>): Command => ({
  type: 'AssignPermissionSet',
  user,
  permissionSet,
  ...rest,
});

export const unassign = (user: string, permissionSet: string): Command => ({
  type: 'RevokeAssignment',
  user,
  permissionSet,
});
