import { compareNames } from '../ids/names.ts';
import { nameAt } from '../org/collections.ts';
import type { OrgReader } from '../org/reader.ts';
import type { PermissionSet, User } from '../org/records.ts';
import { assigneesOf } from '../org/usage.ts';
import { isMentioned, type Permission } from '../permissions/catalogue.ts';
import type { Moment, Position } from '../time/moment.ts';
import { provides, setsInForce } from './evaluator.ts';

/** What a stored permission implies, among those that the org has mentioned up to `known`. */
export function impliedPermissions(state: OrgReader, stored: Permission, known: Position): Permission[] {
  const { subject } = stored;
  let subjects;
  if (stored === state.permissions.modifyAllData) subjects = state.permissions.subjects('object');
  else if (stored.action === 'viewAllFields') subjects = subject?.fields;
  else if (stored.action === 'visible' && subject) subjects = [subject];
  return (subjects ?? [])
    .flatMap((other) => other.permissions)
    .filter((permission) => permission.impliedBy === stored && isMentioned(permission, known));
}

/**
 * Everything that a set, profile or group gives: stored, implied, and less what is muted.
 * What is implied has no end, so the list stops at the objects and fields that the org has mentioned up to `known`.
 */
export function providedBy(
  state: OrgReader,
  set: PermissionSet,
  position: Position,
  known = position,
): Set<Permission> {
  const composition = set.composition?.at(position);
  const provided = new Set<Permission>();
  for (const source of composition?.members ?? [set]) {
    for (const stored of source.grants.at(position)) {
      provided.add(stored);
      if (stored.kind === 'field') continue;
      for (const implied of impliedPermissions(state, stored, known)) provided.add(implied);
    }
  }
  if (composition?.muting.length) {
    for (const permission of provided) if (!provides(state, set, permission, position)) provided.delete(permission);
  }
  for (const permission of state.permissions.irregular) {
    if (isMentioned(permission, known) && provides(state, set, permission, position)) provided.add(permission);
    else provided.delete(permission);
  }
  return provided;
}

export function comparePermissions(a: Permission, b: Permission): number {
  return a.subject === b.subject ? a.bit - b.bit : compareNames(a.kind, b.kind) || compareNames(a.name, b.name);
}

/** A user's effective permissions, by kind, name and action. */
export function accessOf(state: OrgReader, user: User, moment: Moment, session?: string): Permission[] {
  const permissions = setsInForce(user, moment, session).flatMap((set) => [...providedBy(state, set, moment.position)]);
  return [...new Set(permissions)].sort(comparePermissions);
}

export interface Holder {
  readonly user: User;
  readonly username: string;
  /** The profile, sets and groups through which they hold it. */
  readonly via: readonly PermissionSet[];
}

/** The profiles, sets and groups that give a permission. */
export function providersOf(state: OrgReader, permission: Permission, position: Position): PermissionSet[] {
  return state.allSets.filter((set) => set.kind !== 'muting' && provides(state, set, permission, position));
}

/** Everyone for whom a check would say yes, by username. */
export function holdersOf(state: OrgReader, permission: Permission, moment: Moment, session?: string): Holder[] {
  const providers = new Set(providersOf(state, permission, moment.position));
  const holders: Holder[] = [];
  for (const user of new Set([...providers].flatMap((set) => assigneesOf(set, moment.position)))) {
    const via = setsInForce(user, moment, session).filter((set) => providers.has(set));
    if (via.length > 0) holders.push({ user, username: nameAt(user, moment.position), via });
  }
  return holders.sort((a, b) => compareNames(a.username, b.username));
}
