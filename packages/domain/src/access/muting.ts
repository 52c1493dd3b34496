import type { OrgReader } from '../org/reader.ts';
import type { PermissionSet } from '../org/records.ts';
import type { Permission } from '../permissions/catalogue.ts';
import { allPrerequisitesOf, prerequisitesOf } from '../permissions/prerequisites.ts';
import type { Position } from '../time/moment.ts';

const needsCache = new WeakMap<Permission, readonly string[]>();

/** What, when muted, mutes this permission too. */
export function mutedAlongWith(state: OrgReader, permission: Permission): Permission[] {
  if (permission.kind === 'tab')
    return permission.subject?.permissions.filter((other) => other.impliedBy === permission) ?? [];
  if (prerequisitesOf(permission).length === 0) return [];
  let needs = needsCache.get(permission);
  if (!needs) needsCache.set(permission, (needs = allPrerequisitesOf(permission)));
  return needs.map((need) => state.permissions.resolve(need));
}

/**
 * The stored mute that takes this permission out of the muting set's group, if there is one: itself, or something
 * it needs. The cascade is worked out here and not stored, so it also holds for an imported file that leaves it out.
 */
export function muteOf(
  state: OrgReader,
  muting: PermissionSet,
  permission: Permission,
  position: Position,
): Permission | undefined {
  const { grants } = muting;
  if (grants.has(permission, position)) return permission;
  const need = mutedAlongWith(state, permission).find((other) => grants.has(other, position));
  if (need) return need;
  // "All data" is no longer true of a group that has lost any part of it.
  const { modifyAllData, viewAllData } = state.permissions;
  if (permission === modifyAllData) return grants.at(position).find((muted) => muted.impliedBy === modifyAllData);
  if (permission !== viewAllData) return undefined;
  return grants
    .at(position)
    .find(({ kind, action }) => kind === 'object' && (action === 'read' || action === 'viewAll'));
}
