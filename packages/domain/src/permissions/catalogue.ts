import { foldName, nearestName } from '../ids/names.ts';
import type { Journal } from '../state/journal.ts';
import { NumberByName } from '../state/number-by-name.ts';
import { withRoom } from '../state/packed-lists.ts';
import type { Position } from '../time/moment.ts';
import {
  formatPermission,
  objectOfField,
  parsePermission,
  PERMISSION_KINDS,
  type PermissionAction,
  type PermissionKind,
  type PermissionParts,
} from './syntax.ts';
import { WELL_KNOWN_USER_PERMISSIONS } from './user-permissions.ts';

/** What permissions are about: one object, field, tab, class and so on. It keeps the spelling first given. */
export interface Subject {
  readonly kind: PermissionKind;
  readonly name: string;
  /** Its place among the org's subjects of this kind. The same in every process and release, except for `system`. */
  readonly index: number;
  /** The event that first named it; Infinity for a well-known user permission that the org has not mentioned. */
  mentionedAt: Position;
  /** One for each action, in the order of PERMISSION_KINDS. */
  readonly permissions: Permission[];
  /** For an object, its fields. */
  readonly fields: Subject[];
}

/** One object for each permission of an org, so that they compare by identity and index into bit sets. */
export interface Permission extends PermissionParts {
  readonly text: string;
  /** -1 when the org has never mentioned it; no set can then store it, though one may imply it. */
  readonly bit: number;
  readonly subject: Subject | undefined;
  /** Modify All Data for an object permission, View All Fields for reading a field, a visible tab for its being available. */
  impliedBy: Permission | undefined;
}

/** Every permission that an org has mentioned. */
export class PermissionCatalogue {
  /** By bit. */
  readonly all: Permission[] = [];
  readonly modifyAllData: Permission;
  readonly viewAllData: Permission;
  readonly #bitByText = new NumberByName();
  /** By bit: the bit of `impliedBy` plus one, or 0. */
  #impliers: Uint32Array = new Uint32Array(0);
  readonly #subjects = new Map<PermissionKind, { byName: Map<string, Subject>; list: Subject[] }>();
  readonly #journal: Journal;

  constructor(journal: Journal) {
    this.#journal = journal;
    for (const name of WELL_KNOWN_USER_PERMISSIONS) this.#mentionSubject('system', name, Infinity);
    this.modifyAllData = this.resolve('system:ModifyAllData');
    this.viewAllData = this.resolve('system:ViewAllData');
  }

  /** The org's own permission of that text, in any letter case. Throws if the text is malformed. */
  find(text: string): Permission | undefined {
    return this.#spelt(text) ?? this.#findParts(parsePermission(text));
  }

  /** Like `find`, but an unknown permission comes back too. It is not kept: questions must not grow the state. */
  resolve(text: string): Permission {
    const known = this.#spelt(text);
    if (known) return known;
    const parts = parsePermission(text);
    return this.#findParts(parts) ?? this.#describe(parts, -1, undefined);
  }

  /** The bit of a permission in the org's own spelling, found without a look at the permission. */
  bitOf(text: string): number | undefined {
    return this.#bitByText.get(text);
  }

  /** The bit of what implies the permission of this bit, or -1. */
  implierOf(bit: number): number {
    return (this.#impliers[bit] as number) - 1;
  }

  /** Naming one action of a subject names them all, and naming a field names its object. */
  mention(text: string, position: Position): Permission {
    // Only a well-known user permission can be here without having been mentioned.
    const known = this.#spelt(text);
    if (known && (known.kind !== 'system' || isMentioned(known, position))) return known;
    const parts = parsePermission(text);
    return actionOf(this.#mentionSubject(parts.kind, parts.name, position), parts.action);
  }

  subject(kind: PermissionKind, name: string): Subject | undefined {
    return this.#subjects.get(kind)?.byName.get(foldName(name));
  }

  /** By `Subject.index`, whenever they were mentioned. */
  subjects(kind: PermissionKind): readonly Subject[] {
    return this.#subjects.get(kind)?.list ?? [];
  }

  /** The likeliest meaning of a permission that was unknown at that position. */
  nearest(permission: Permission, position: Position): string | undefined {
    const names = this.subjects(permission.kind)
      .filter((subject) => subject.mentionedAt <= position || isWellKnown(subject))
      .map((subject) => subject.name);
    const name = nearestName(permission.name, names);
    if (name === undefined || foldName(name) === foldName(permission.name)) return undefined;
    return formatPermission({ kind: permission.kind, name, action: permission.action });
  }

  #spelt(text: string): Permission | undefined {
    const bit = this.#bitByText.get(text);
    return bit === undefined ? undefined : this.all[bit];
  }

  #findParts({ kind, name, action }: PermissionParts): Permission | undefined {
    const subject = this.subject(kind, name);
    return subject && actionOf(subject, action);
  }

  #mentionSubject(kind: PermissionKind, name: string, position: Position): Subject {
    let ofKind = this.#subjects.get(kind);
    if (!ofKind) this.#subjects.set(kind, (ofKind = { byName: new Map(), list: [] }));
    const { byName, list } = ofKind;
    const key = foldName(name);
    const known = byName.get(key);
    if (known) {
      if (known.mentionedAt > position) this.#journal.assign(known, 'mentionedAt', position);
      return known;
    }

    const object = kind === 'field' ? this.#mentionSubject('object', objectOfField(name), position) : undefined;
    const spelling = object ? object.name + name.slice(name.indexOf('.')) : name;
    const permissions: Permission[] = [];
    const subject: Subject = {
      kind,
      name: spelling,
      index: list.length,
      mentionedAt: position,
      permissions,
      fields: [],
    };
    const actions: readonly PermissionAction[] = PERMISSION_KINDS[kind];
    for (const action of actions.length > 0 ? actions : [undefined]) {
      const permission = this.#describe({ kind, name: spelling, action }, this.all.length, subject);
      permissions.push(permission);
      this.all.push(permission);
      this.#bitByText.set(permission.text, permission.bit);
    }
    if (kind === 'tab') actionOf(subject, 'available').impliedBy = actionOf(subject, 'visible');
    this.#impliers = withRoom(this.#impliers, this.all.length);
    for (const { bit, impliedBy } of permissions) this.#impliers[bit] = (impliedBy?.bit ?? -1) + 1;
    byName.set(key, subject);
    list.push(subject);
    object?.fields.push(subject);
    this.#journal.steps?.push(() => {
      for (const permission of this.all.splice(-permissions.length)) this.#bitByText.delete(permission.text);
      byName.delete(key);
      list.pop();
      object?.fields.pop();
    });
    return subject;
  }

  #describe(parts: PermissionParts, bit: number, subject: Subject | undefined): Permission {
    const { kind, name, action } = parts;
    let impliedBy: Permission | undefined;
    if (kind === 'object' && action !== 'viewAllFields') impliedBy = this.modifyAllData;
    if (kind === 'field' && action === 'read') {
      impliedBy = this.#findParts({ kind: 'object', name: objectOfField(name), action: 'viewAllFields' });
    }
    return { bit, impliedBy, kind, name, action, text: formatPermission(parts), subject };
  }
}

export function actionOf(subject: Subject, action: PermissionAction | undefined): Permission {
  const permission = subject.permissions.find((candidate) => candidate.action === action);
  if (!permission) throw new TypeError(`A ${subject.kind} has no action ${action}`);
  return permission;
}

export function isMentioned(permission: Permission, position: Position): boolean {
  return permission.subject !== undefined && permission.subject.mentionedAt <= position;
}

function isWellKnown(subject: Subject): boolean {
  return subject.kind === 'system' && subject.index < WELL_KNOWN_USER_PERMISSIONS.length;
}
