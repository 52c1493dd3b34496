import { z } from 'zod';
import { LedgerError } from '../errors/ledger-error.ts';
import { setKind, type SetKind } from '../features/permission-sets/details.ts';
import { nameAt } from '../org/collections.ts';
import type { OrgReader } from '../org/reader.ts';
import type { PermissionSet, User } from '../org/records.ts';

// How events name records. They carry names beside ids, so that each reads by itself, as it did when it happened.

export const userReference = { userId: z.string(), username: z.string() };
export const setReference = { setId: z.string(), setName: z.string(), setKind };

export function referToUser(user: User): { userId: string; username: string } {
  return { userId: user.id, username: nameAt(user) };
}

export function referToSet(set: PermissionSet): { setId: string; setName: string; setKind: SetKind } {
  return { setId: set.id, setName: nameAt(set), setKind: set.kind };
}

/** An event that names a record which no earlier event made cannot come from this log. */
export function known<Record>(state: OrgReader, record: Record | undefined, id: string): Record {
  if (record !== undefined) return record;
  const { position } = state;
  throw new LedgerError('CHAIN_BROKEN', `Event ${position} refers to ${id}, which does not exist.`, { position });
}

export function userOf(state: OrgReader, { userId }: { userId: string }): User {
  return known(state, state.users.byId(userId), userId);
}

export function setOf(state: OrgReader, { setId, setKind }: { setId: string; setKind: SetKind }): PermissionSet {
  return known(state, state.sets[setKind].byId(setId), setId);
}
