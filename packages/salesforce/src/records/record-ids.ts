import {
  fromBase62,
  KEY_PREFIX,
  mintId,
  type PermissionKind,
  type Position,
  serialOf,
  type Subject,
  toBase62,
  withSuffix,
} from '@permledger/domain';
import { type OrgReader, type PermissionSet, setsEverKnownAs, type User } from '@permledger/domain/org';
import type { SObject } from '../schema/declare.ts';
import {
  FieldPermissions,
  ObjectPermissions,
  PermissionSetTabSetting,
  SetupEntityAccess,
} from '../schema/objects/grants.ts';
import { SETUP_ENTITIES } from '../schema/objects/setup-entities.ts';

// Salesforce has records for things that the ledger keeps no id for, such as a set's row for one object. Their ids are
// worked out from the state, so every process arrives at the same ones and can trace them back. Never change how.

/** The prefix of a row that is implied by Modify All Data or View All Fields, and not stored. */
export const IMPLIED_PREFIX = '000';

const ROW_OBJECTS = new Map<PermissionKind, SObject>([
  ['object', ObjectPermissions],
  ['field', FieldPermissions],
  ['tab', PermissionSetTabSetting],
  ...SETUP_ENTITIES.map(({ kind }) => [kind, SetupEntityAccess] as const),
]);
const ROW_KINDS = [...ROW_OBJECTS.keys()];

/** Variants of minted ids from here up are ours; `Draft.newId` counts up from 0. */
const FIRST_VARIANT = 3000;
const PROFILE_ASSIGNMENT_VARIANT = FIRST_VARIANT;

/** The object whose rows show permissions of this kind. User permissions are columns, and a few kinds have no row. */
export function rowObjectOf(kind: PermissionKind): SObject | undefined {
  return ROW_OBJECTS.get(kind);
}

/** A row's id: set (4 characters), kind (1), subject (4) and the end of the position at which the row began (3). */
export function rowId(prefix: string, set: PermissionSet, subject: Subject, birth: Position): string {
  const kind = toBase62(ROW_KINDS.indexOf(subject.kind), 1);
  return withSuffix(prefix + toBase62(set.index, 4) + kind + toBase62(subject.index, 4) + toBase62(birth % 62 ** 3, 3));
}

export interface Row {
  readonly set: PermissionSet;
  readonly subject: Subject;
}

/** The row that an import has linked to an id from Salesforce. */
export function traceRowLink(state: OrgReader, link: { id: string; subject?: string | undefined }): Row | undefined {
  const kind = ROW_KINDS.find((candidate) => link.subject?.startsWith(`${candidate}:`));
  const subject = kind && state.permissions.subject(kind, link.subject?.slice(kind.length + 1) ?? '');
  const [set] = subject ? setsEverKnownAs(state, link.id) : [];
  return set && subject && { set, subject };
}

/** The set and subject that a row's id speaks of. The row itself may be gone. */
export function traceRowId(state: OrgReader, id: string): Row | undefined {
  const set = state.allSets[fromBase62(id.slice(3, 7))];
  const kind = ROW_KINDS[fromBase62(id.slice(7, 8))];
  const subject = kind && state.permissions.subjects(kind)[fromBase62(id.slice(8, 12))];
  return set && subject && { set, subject };
}

export function stores(set: PermissionSet, subject: Subject, position: Position): boolean {
  return subject.permissions.some((permission) => set.grants.has(permission, position));
}

/** Since when the set has stored something about the subject without a break. A row that is made again is a new row. */
export function rowCreatedAt(set: PermissionSet, subject: Subject, position: Position): Position {
  let birth = position + 1;
  for (;;) {
    let earliest = birth;
    for (const permission of subject.permissions) {
      if (!set.grants.has(permission, birth - 1)) continue;
      earliest = Math.min(earliest, set.grants.lastSwitch(permission, birth - 1) ?? birth);
    }
    if (earliest === birth) return birth;
    birth = earliest;
  }
}

/** The id of a class, page, app or the like. A custom permission that is defined has the id of its definition. */
export function entityId(state: OrgReader, subject: Subject, position: Position): string {
  const definition = subject.kind === 'custom' ? state.customPermissions.find(subject.name, position) : undefined;
  const place = SETUP_ENTITIES.findIndex(({ kind }) => kind === subject.kind);
  return definition?.id ?? mintId(SETUP_ENTITIES[place]?.keyPrefix ?? '', subject.index, FIRST_VARIANT + place);
}

export function traceEntityId(state: OrgReader, id: string): Subject | undefined {
  const defined = state.customPermissions.byId(id)?.details.current;
  if (defined) return state.permissions.subject('custom', defined.name);
  const entity = SETUP_ENTITIES[fromBase62(id.slice(5, 7)) - FIRST_VARIANT];
  const subject = entity && state.permissions.subjects(entity.kind)[serialOf(id)];
  return subject && entityId(state, subject, Infinity) === id ? subject : undefined;
}

/** The assignment row that stands for a user's profile. Each change of profile makes a new one. */
export function profileAssignmentId(user: User, position: Position): string {
  const since = user.status.steadySince(position, (status) => status?.profile) ?? 0;
  return mintId(KEY_PREFIX.assignment, since, PROFILE_ASSIGNMENT_VARIANT);
}

export function isProfileAssignmentId(id: string): boolean {
  return id === mintId(KEY_PREFIX.assignment, serialOf(id), PROFILE_ASSIGNMENT_VARIANT);
}
