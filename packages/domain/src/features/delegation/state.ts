import { existsAt, type Link, type Links } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import { hasAccess, type PermissionSet, type User } from '../../org/records.ts';
import { defineSlice } from '../../org/slice.ts';
import type { Position } from '../../time/moment.ts';

/** The user may assign the set or group to others, and revoke it. */
export interface Delegation extends Link {
  readonly user: User;
  readonly set: PermissionSet;
}

const DELEGATIONS = defineSlice<ReadonlyMap<string, Links<Delegation>>>('delegations', (make) => make.newMap());

export function delegationsByUserId(state: OrgReader): ReadonlyMap<string, Links<Delegation>> {
  return state.slice(DELEGATIONS);
}

/** A delegation goes with its set: a new set of the same name is another set. */
export function delegationsOf(state: OrgReader, user: User, position: Position): Delegation[] {
  const held = delegationsByUserId(state).get(user.id)?.at(position) ?? [];
  return held.filter(({ set }) => existsAt(set, position));
}

export function delegationOf(
  state: OrgReader,
  user: User,
  set: PermissionSet,
  position: Position,
): Delegation | undefined {
  return delegationsOf(state, user, position).find((delegation) => delegation.set === set);
}

/** Commands from Kafka need no token, so an inactive user is ruled out here too. */
export function isDelegate(state: OrgReader, user: User, position: Position): boolean {
  return delegationsOf(state, user, position).length > 0 && hasAccess(user.status.at(position));
}
