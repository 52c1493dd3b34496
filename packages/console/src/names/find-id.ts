import type { CallOptions, Client } from '@permledger/client';
import { isNotFound } from '../ledger/errors.ts';

export const SET_CREATIONS = ['PermissionSetCreated', 'GroupCreated', 'ProfileCreated', 'MutingSetCreated'];
export const SET_DELETIONS = ['PermissionSetDeleted', 'GroupDeleted', 'ProfileDeleted', 'MutingSetDeleted'];

/** Finds the id of the record that had a name at a moment, or failing that, of one that had it earlier or later. */
export type FindId = (client: Client, name: string, at: string | undefined, options: CallOptions) => Promise<string>;

export const findUserId: FindId = async (client, user, at, options) =>
  (await client.userAssignments({ user, at, limit: 1 }, options)).user.id;

export const findSetId: FindId = async (client, permissionSet, at, options) => {
  try {
    return (await client.permissionSetContents({ permissionSet, at, limit: 1 }, options)).permissionSet.id;
  } catch (error) {
    if (!isNotFound(error)) throw error;
    // The history knows every set that has ever had the name.
    const creations = { permissionSet, type: SET_CREATIONS, limit: 1 };
    const [earlier] = (await client.history({ ...creations, at, order: 'desc' }, options)).events;
    const id = (earlier ?? (await client.history(creations, options)).events[0])?.data.setId;
    if (typeof id !== 'string') throw error;
    return id;
  }
};
