import { foldName } from '../ids/names.ts';
import { formatPermission, parsePermission, type PermissionAction, type PermissionParts } from './syntax.ts';
import { USER_PERMISSION_NEEDS } from './user-permissions.ts';

/** Frozen, like USER_PERMISSION_NEEDS. */
const ACTION_NEEDS: Readonly<Record<PermissionAction, readonly PermissionAction[]>> = {
  read: [],
  create: ['read'],
  edit: ['read'],
  delete: ['read', 'edit'],
  viewAll: ['read'],
  modifyAll: ['read', 'edit', 'delete', 'viewAll'],
  viewAllFields: ['read'],
  available: [],
  // A visible tab is available by implication, so it has nothing to be granted first.
  visible: [],
};

const SYSTEM_NEEDS = new Map(
  Array.from(USER_PERMISSION_NEEDS, ([name, needs]) => [
    foldName(name),
    needs.map((need) => (need.includes(':') ? need : `system:${need}`)),
  ]),
);

/** What a permission directly needs in the same set. Custom permissions' needs are the org's own, and part of their definitions. */
export function prerequisitesOf({ kind, name, action }: PermissionParts): readonly string[] {
  if (action) return ACTION_NEEDS[action].map((need) => formatPermission({ kind, name, action: need }));
  return (kind === 'system' && SYSTEM_NEEDS.get(foldName(name))) || [];
}

/** The same, followed all the way down. */
export function allPrerequisitesOf(permission: PermissionParts): readonly string[] {
  const found = new Set(prerequisitesOf(permission));
  if (permission.kind === 'system') {
    for (const need of found) for (const further of prerequisitesOf(parsePermission(need))) found.add(further);
  }
  return [...found];
}
