import type { Position } from '../time/moment.ts';
import type { PermissionAction, PermissionKind, PermissionParts } from './syntax.ts';

/** What permissions are about: one object, field, tab, class and so on. It keeps the spelling first given. */
export interface Subject {
  readonly kind: PermissionKind;
  readonly name: string;
  /** Its place among the org's subjects of this kind. The same in every process and release, except for `system`. */
  readonly index: number;
  /** The event that first named it; Infinity for a well-known user permission that the org has not mentioned. */
  readonly mentionedAt: Position;
  /** One for each action, in the order of PERMISSION_KINDS. */
  readonly permissions: readonly Permission[];
  /** For an object, its fields. */
  readonly fields: readonly Subject[];
}

/** One object for each permission of an org, so that they compare by identity and index into bit sets. */
export interface Permission extends PermissionParts {
  readonly text: string;
  /** -1 when the org has never mentioned it; no set can then store it, though one may imply it. */
  readonly bit: number;
  readonly subject: Subject | undefined;
  /** Modify All Data for an object permission, View All Fields for reading a field, a visible tab for its being available. */
  readonly impliedBy: Permission | undefined;
  /** Whether it may follow another permission, or be an action that its object lacks. Only the evaluator can answer for it. */
  readonly isIrregular: boolean;
}

/** Every permission that an org has mentioned. */
export interface Catalogue {
  /** By bit. */
  readonly all: readonly Permission[];
  /** Those of them that are irregular. */
  readonly irregular: ReadonlySet<Permission>;
  readonly modifyAllData: Permission;
  readonly viewAllData: Permission;
  /** The org's own permission of that text, in any letter case. Throws if the text is malformed. */
  find(text: string): Permission | undefined;
  /** Like `find`, but an unknown permission comes back too. It is not kept: questions must not grow the state. */
  resolve(text: string): Permission;
  subject(kind: PermissionKind, name: string): Subject | undefined;
  /** By `Subject.index`, whenever they were mentioned. */
  subjects(kind: PermissionKind): readonly Subject[];
  /** The likeliest meaning of a permission that was unknown at that position, among well-known and visible names. */
  nearest(permission: Permission, position: Position, isVisible?: (subject: Subject) => boolean): string | undefined;
}

export function actionOf(subject: Subject, action: PermissionAction | undefined): Permission {
  const permission = subject.permissions.find((candidate) => candidate.action === action);
  if (!permission) throw new TypeError(`A ${subject.kind} has no action ${action}`);
  return permission;
}

export function isMentioned(permission: Permission, position: Position): boolean {
  return permission.subject !== undefined && permission.subject.mentionedAt <= position;
}
