import { foldName } from '../../ids/names.ts';
import { nameAt } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { Permission } from '../../permissions/catalogue.ts';
import { prerequisitesOf } from '../../permissions/prerequisites.ts';
import { formatPermission, PERMISSION_KINDS } from '../../permissions/syntax.ts';
import { USER_PERMISSION_NEEDS } from '../../permissions/user-permissions.ts';

/** Permissions in the order they were added. Those that the org has not mentioned have no identity, so text is the key. */
export class PermissionList implements Iterable<Permission> {
  readonly #byText = new Map<string, Permission>();

  /** Adding while iterating is how the lists here are followed to their end. */
  add(permission: Permission): void {
    const key = foldName(permission.text);
    if (!this.#byText.has(key)) this.#byText.set(key, permission);
  }

  has(permission: Permission): boolean {
    return this.#byText.has(foldName(permission.text));
  }

  get texts(): string[] {
    return Array.from(this, ({ text }) => text);
  }

  [Symbol.iterator](): Iterator<Permission> {
    return this.#byText.values();
  }
}

const CUSTOM_ACTIVITY_FIELD = /^(task|event)(\..+__c)$/i;

/** The permissions that a command names. A custom activity field is one field of both Task and Event. */
export function permissionsNamed(state: OrgReader, texts: readonly string[]): PermissionList {
  const list = new PermissionList();
  for (const text of texts) {
    const permission = state.permissions.resolve(text);
    list.add(permission);
    const [, object, field] = (permission.kind === 'field' && CUSTOM_ACTIVITY_FIELD.exec(permission.name)) || [];
    if (object === undefined) continue;
    const name = `${foldName(object) === 'task' ? 'Event' : 'Task'}${field}`;
    list.add(state.permissions.resolve(formatPermission({ ...permission, name })));
  }
  return list;
}

/** What a permission directly needs in the same set. */
export function needsOf(state: OrgReader, permission: Permission): Permission[] {
  const needs =
    permission.kind === 'custom'
      ? state.customPermissions.find(permission.name)?.details.current?.requires?.map((name) => `custom:${name}`)
      : prerequisitesOf(permission);
  return needs?.map((text) => state.permissions.resolve(text)) ?? [];
}

const USER_PERMISSIONS_NEEDING = new Map<string, string[]>();
for (const name of USER_PERMISSION_NEEDS.keys()) {
  for (const need of prerequisitesOf({ kind: 'system', name }).map(foldName)) {
    USER_PERMISSIONS_NEEDING.set(need, [...(USER_PERMISSIONS_NEEDING.get(need) ?? []), `system:${name}`]);
  }
}

/** What directly needs a permission. A tab cannot be visible without being available. */
export function dependantsOf(state: OrgReader, permission: Permission): Permission[] {
  const { kind, name, action } = permission;
  const resolve = (text: string): Permission => state.permissions.resolve(text);
  if (kind === 'tab') return action === 'available' ? [resolve(`tab:${name}:visible`)] : [];

  if (kind === 'custom') {
    const folded = foldName(name);
    return state.customPermissions.all
      .filter(({ details }) => details.current?.requires?.some((need) => foldName(need) === folded))
      .map((definition) => resolve(`custom:${nameAt(definition)}`));
  }

  const inItsRow = PERMISSION_KINDS[kind]
    .map((other) => ({ kind, name, action: other }))
    .filter((other) => prerequisitesOf(other).includes(permission.text))
    .map(formatPermission);
  return [...inItsRow, ...(USER_PERMISSIONS_NEEDING.get(foldName(permission.text)) ?? [])].map(resolve);
}

/** Permissions that a command would have to change as well, by the permission that calls for them. */
export class Consequences {
  readonly #byCause = new Map<Permission, string[]>();

  /** Follows `next` from each permission of the list to the end, adding what it finds to the list. */
  constructor(list: PermissionList, next: (permission: Permission) => Permission[]) {
    const roots = new Map<Permission, Permission>();
    for (const permission of list) {
      const root = roots.get(permission) ?? permission;
      for (const found of next(permission)) {
        if (list.has(found)) continue;
        list.add(found);
        roots.set(found, root);
        this.#byCause.set(root, [...(this.#byCause.get(root) ?? []), found.text]);
      }
    }
  }

  get texts(): string[] {
    return [...this.#byCause.values()].flat();
  }

  /** The permissions that have consequences. */
  get causes(): string[] {
    return Array.from(this.#byCause.keys(), ({ text }) => text);
  }

  /** "A needs B, C; D needs E", for the first few. */
  describe(verb: string): string {
    const parts = Array.from(this.#byCause, ([{ text }, others]) => `${text} ${verb} ${others.join(', ')}`);
    return parts.slice(0, 5).join('; ') + (parts.length > 5 ? `; and likewise ${parts.length - 5} more` : '');
  }
}
