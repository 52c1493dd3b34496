import {
  formatPermission,
  LedgerError,
  type Permission,
  PERMISSION_KINDS,
  type PermissionKind,
  quoted,
} from '@permledger/domain';
import type { User } from '@permledger/domain/org';
import type { View } from '../reading/view.ts';

// AuthZEN asks about a subject, an action and a resource. Here they are a user, and the three parts of a permission.

export const SUBJECT_TYPE = 'user';
/** The one action of the kinds that are simply held or not, such as `custom:Refunds`. */
const USE = 'use';

const KINDS = new Map(Object.keys(PERMISSION_KINDS).map((kind) => [kind.toLowerCase(), kind as PermissionKind]));

function unknown(detail: string): LedgerError {
  return new LedgerError('NOT_FOUND', detail);
}

/** AuthZEN answers a question about something unknown with a denial, or with no results, and not with an error. */
export function isUnknown(error: unknown): error is LedgerError {
  return error instanceof LedgerError && (error.code === 'NOT_FOUND' || error.code === 'INVALID_PERMISSION');
}

export function requireUserType({ type }: { type: string }): void {
  if (type.toLowerCase() !== SUBJECT_TYPE) throw unknown(`The only type of subject is "user", not ${quoted(type)}.`);
}

export function userOf(view: View, subject: { type: string; id: string }): User {
  requireUserType(subject);
  return view.user(subject.id);
}

export function kindOf({ type }: { type: string }): PermissionKind {
  const kind = KINDS.get(type.toLowerCase());
  if (!kind) throw unknown(`${quoted(type)} is not a kind of permission, such as object, field, system or custom.`);
  return kind;
}

export function actionsOf(kind: PermissionKind): readonly string[] {
  return PERMISSION_KINDS[kind].length > 0 ? PERMISSION_KINDS[kind] : [USE];
}

export function actionNameOf(permission: Permission): string {
  return permission.action ?? USE;
}

/** The action in our spelling. */
export function actionOf(kind: PermissionKind, { name }: { name: string }): string {
  const action = actionsOf(kind).find((known) => known.toLowerCase() === name.toLowerCase());
  if (!action) throw unknown(`The actions on ${kind} are ${actionsOf(kind).join(', ')}; not ${quoted(name)}.`);
  return action;
}

export function permissionOf(view: View, resource: { type: string; id: string }, action: { name: string }): Permission {
  const kind = kindOf(resource);
  const name = actionOf(kind, action);
  const own = PERMISSION_KINDS[kind].find((known) => known === name);
  return view.state.permissions.resolve(formatPermission({ kind, name: resource.id, action: own }));
}
