import type { Instant, SetKind } from '@permledger/domain';

/** How a sentence names a user: by full name, by id or both, or by username. */
export interface UserMention {
  readonly id?: string | undefined;
  readonly fullName?: string | undefined;
  readonly username?: string | undefined;
}

/** How a sentence names a set, a group or a profile: mostly by its label. */
export interface SetMention {
  readonly kind: SetKind;
  readonly label: string;
}

/** An assignment's expiry: null for none, and `unstated` where the sentence says only that there was one. */
export type Expiry = Instant | null | 'unstated';

/** The kinds of permission without actions, other than user permissions, that a sentence can switch. */
export const ENTITY_KINDS = [
  'apexClass',
  'apexPage',
  'custom',
  'app',
  'connectedApp',
  'flow',
  'customMetadataType',
] as const;
export type EntityKind = (typeof ENTITY_KINDS)[number];

/** What a sentence of the trail says, in its own names. */
export type Statement =
  | { type: 'assigned'; user: UserMention; set: SetMention; expiry: Instant | null }
  | { type: 'unassigned'; user: UserMention; set: SetMention; expiry: Expiry }
  | { type: 'expiryChanged'; user: UserMention; set: SetMention; from: Instant | null; to: Instant | null }
  | { type: 'license'; user: UserMention; license: string; on: boolean }
  | { type: 'member'; group: SetMention; set: SetMention; on: boolean }
  | { type: 'userCreated'; user: UserMention }
  | { type: 'active' | 'frozen'; user: UserMention; on: boolean }
  | { type: 'profileChanged'; user: UserMention; from: SetMention; to: SetMention }
  | { type: 'usernameChanged'; user: UserMention; from: string; to: string }
  | { type: 'setCreated'; set: SetMention; copyOf?: SetMention | undefined }
  | { type: 'setDeleted'; set: SetMention }
  | { type: 'setRenamed'; set: SetMention; what: 'name' | 'label'; from: string; to: string }
  | { type: 'userPermission'; set: SetMention; label: string; on: boolean }
  | { type: 'objectPermissions'; set: SetMention; object: string; from: readonly string[]; to: readonly string[] }
  | {
      type: 'fieldPermissions';
      set: SetMention;
      object: string;
      field: string;
      from: readonly string[];
      to: readonly string[];
    }
  | { type: 'entityAccess'; set: SetMention; kind: EntityKind; label: string; on: boolean }
  | { type: 'tabSetting'; set: SetMention; tab: string; from: readonly string[]; to: readonly string[] };

const ABOUT_CONTENTS: readonly Statement['type'][] = [
  'userPermission',
  'objectPermissions',
  'fieldPermissions',
  'entityAccess',
  'tabSetting',
];

/** Whether it takes knowing the permissions of a set to follow the statement. */
export function isAboutContents(statement: Statement): boolean {
  return ABOUT_CONTENTS.includes(statement.type) || (statement.type === 'setCreated' && statement.copyOf !== undefined);
}
