import { standardLeaderOf } from '../permissions/standard-fields.ts';
import { foldName, nearestName } from '../ids/names.ts';
import { actionOf, type Catalogue, isMentioned, type Permission, type Subject } from '../permissions/catalogue.ts';
import {
  formatPermission,
  objectOfField,
  parsePermission,
  PERMISSION_KINDS,
  type PermissionAction,
  type PermissionKind,
  type PermissionParts,
} from '../permissions/syntax.ts';
import { WELL_KNOWN_USER_PERMISSIONS } from '../permissions/user-permissions.ts';
import { NumberByName } from './number-by-name.ts';
import { withRoom } from './packed-lists.ts';
import type { UndoLog } from './undo-log.ts';
import type { Position } from '../time/moment.ts';
import { writable } from './undo-log.ts';

/** What `implierOf` answers for an irregular permission. */
export const IRREGULAR = -2;

export interface SavedCatalogue {
  /** In the order of their bits. A subject that was never mentioned has null. */
  readonly subjects: readonly (readonly [kind: PermissionKind, name: string, mentionedAt: Position | null])[];
  readonly irregular: readonly number[];
}

export class PermissionCatalogue implements Catalogue {
  readonly all: Permission[] = [];
  readonly irregular: Set<Permission> = new Set();
  readonly modifyAllData: Permission;
  readonly viewAllData: Permission;
  readonly #bitByText = new NumberByName();
  /** By bit: what `implierOf` answers, less `IRREGULAR`. */
  #impliers: Uint32Array = new Uint32Array(0);
  readonly #subjects = new Map<PermissionKind, { byName: Map<string, Subject>; list: Subject[] }>();
  readonly #undoLog: UndoLog;

  constructor(undoLog: UndoLog) {
    this.#undoLog = undoLog;
    for (const name of WELL_KNOWN_USER_PERMISSIONS) this.#mentionSubject('system', name, Infinity);
    this.modifyAllData = this.resolve('system:ModifyAllData');
    this.viewAllData = this.resolve('system:ViewAllData');
  }

  find(text: string): Permission | undefined {
    return this.#spelt(text) ?? this.#findParts(parsePermission(text));
  }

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

  /** The bit of what implies the permission of this bit; -1 if nothing does, or else `IRREGULAR`. */
  implierOf(bit: number): number {
    return (this.#impliers[bit] as number) + IRREGULAR;
  }

  markIrregular(permission: Permission): void {
    if (permission.isIrregular) return;
    // Steps are undone in reverse, so this one runs once the flag is back.
    this.#undoLog.add(() => this.#index(permission));
    this.#undoLog.assign(writable(permission), 'isIrregular', true);
    this.#index(permission);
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

  subjects(kind: PermissionKind): readonly Subject[] {
    return this.#subjects.get(kind)?.list ?? [];
  }

  nearest(permission: Permission, position: Position, isVisible?: (subject: Subject) => boolean): string | undefined {
    const names = this.subjects(permission.kind)
      .filter((subject) => isWellKnown(subject) || (subject.mentionedAt <= position && (isVisible?.(subject) ?? true)))
      .map((subject) => subject.name);
    const name = nearestName(permission.name, names);
    if (name === undefined || foldName(name) === foldName(permission.name)) return undefined;
    return formatPermission({ kind: permission.kind, name, action: permission.action });
  }

  save(): SavedCatalogue {
    const subjects = [...new Set(this.all.flatMap(({ subject }) => subject ?? []))];
    return {
      subjects: subjects.map(({ kind, name, mentionedAt }) => [
        kind,
        name,
        mentionedAt < Infinity ? mentionedAt : null,
      ]),
      irregular: Array.from(this.irregular, ({ bit }) => bit),
    };
  }

  load({ subjects, irregular }: SavedCatalogue): void {
    for (const [kind, name, mentionedAt] of subjects) this.#mentionSubject(kind, name, mentionedAt ?? Infinity);
    // Lists are made in the order of this set.
    this.irregular.clear();
    for (const permission of irregular.map((bit) => this.all[bit] as Permission)) {
      writable(permission).isIrregular = true;
      this.#index(permission);
    }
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
      if (known.mentionedAt > position) this.#undoLog.assign(writable(known), 'mentionedAt', position);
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
    if (kind === 'tab') writable(actionOf(subject, 'available')).impliedBy = actionOf(subject, 'visible');
    this.#impliers = withRoom(this.#impliers, this.all.length);
    for (const permission of permissions) this.#index(permission);
    byName.set(key, subject);
    list.push(subject);
    const siblings = object?.fields as Subject[] | undefined;
    siblings?.push(subject);
    this.#undoLog.add(() => {
      for (const permission of this.all.splice(-permissions.length)) {
        this.#bitByText.delete(permission.text);
        this.irregular.delete(permission);
      }
      byName.delete(key);
      list.pop();
      siblings?.pop();
    });
    return subject;
  }

  #index(permission: Permission): void {
    const { bit, impliedBy, isIrregular } = permission;
    this.#impliers[bit] = (isIrregular ? IRREGULAR : (impliedBy?.bit ?? -1)) - IRREGULAR;
    if (isIrregular) this.irregular.add(permission);
    else this.irregular.delete(permission);
  }

  #describe(parts: PermissionParts, bit: number, subject: Subject | undefined): Permission {
    const { kind, name, action } = parts;
    let impliedBy: Permission | undefined;
    if (kind === 'object' && action !== 'viewAllFields') impliedBy = this.modifyAllData;
    if (kind === 'field' && action === 'read') {
      impliedBy = this.#findParts({ kind: 'object', name: objectOfField(name), action: 'viewAllFields' });
    }
    const isIrregular = standardLeaderOf(parts) !== undefined;
    return { bit, impliedBy, isIrregular, kind, name, action, text: formatPermission(parts), subject };
  }
}

function isWellKnown(subject: Subject): boolean {
  return subject.kind === 'system' && subject.index < WELL_KNOWN_USER_PERMISSIONS.length;
}
