/** The vocabulary in which objects and fields are declared. */

export type FieldType = 'id' | 'reference' | 'string' | 'picklist' | 'boolean' | 'int' | 'date' | 'datetime';

export interface Field {
  readonly name: string;
  readonly type: FieldType;
  readonly createable?: true;
  readonly updateable?: true;
  /** A new record must give it. */
  readonly required?: true;
  /** A boolean that is null where no source has stated it. Any other boolean is then false. */
  readonly nillable?: true;
  /** It names fields, and a filter takes a standard lookup with or without its `Id`. */
  readonly namesField?: true;
  readonly length?: number;
  /** It can be the key of an upsert. */
  readonly idLookup?: true;
  /** SOSL looks at it, `IN ALL FIELDS` and in the group named here. */
  readonly search?: 'name' | 'email' | 'all';
  readonly indexed?: true;
  readonly values?: readonly string[];
  readonly referenceTo?: readonly string[];
  /** The parent path through this field, and the object whose fields it offers. */
  readonly relationship?: { readonly name: string; readonly object: string };
  /** Worked out when asked, from the position and instant, and never stored. */
  readonly derived?: true;
  /** Set on `Permissions*` columns: the user permission that the column shows. */
  readonly userPermission?: string;
  readonly note?: string;
}

export interface ChildRelationship {
  readonly name: string;
  readonly object: string;
  readonly field: string;
  readonly cascadeDelete?: true;
}

export type WriteCall = 'create' | 'update' | 'delete';

export interface SObject {
  readonly name: string;
  readonly keyPrefix: string;
  readonly summary: string;
  readonly calls: readonly WriteCall[];
  /** The user permissions of which a reader needs any one. Empty: anyone with a token. */
  readonly readers: readonly string[];
  /** Whoever lacks the readers' rights still sees the record that has their own user id. */
  readonly showsOwnRecord?: true;
  /** It has a `Permissions*` column for each user permission. */
  readonly hasPermissionColumns?: true;
  /** Only reached through a polymorphic parent path. */
  readonly pathOnly?: true;
  readonly fields: readonly Field[];
  readonly children?: readonly ChildRelationship[];
}

type Options = Omit<Field, 'name' | 'type'>;

export const CREATE = { createable: true } as const;
export const WRITE = { createable: true, updateable: true } as const;
export const MUST_CREATE = { ...CREATE, required: true } as const;
export const MUST_WRITE = { ...WRITE, required: true } as const;
export const ALL_CALLS = ['create', 'update', 'delete'] as const;

export function field(name: string, type: FieldType, options: Options = {}): Field {
  return { name, type, ...options };
}

export function text(name: string, length: number, options: Options = {}): Field {
  return field(name, 'string', { length, ...options });
}

export function picklist(name: string, values: readonly string[], options: Options = {}): Field {
  return field(name, 'picklist', { values, ...options });
}

/** A reference whose parent path is its name without `Id`. */
export function lookup(name: `${string}Id`, object: string, options: Options = {}): Field {
  const relationship = { name: name.slice(0, -2), object };
  return field(name, 'reference', { referenceTo: [object], relationship, indexed: true, ...options });
}

export const ID = field('Id', 'id', { idLookup: true, indexed: true });
export const MODSTAMP = field('SystemModstamp', 'datetime');
export const IS_DELETED = field('IsDeleted', 'boolean', { derived: true, note: 'Always false.' });
export const LANGUAGE = text('Language', 40);

function byUser(name: string): Field {
  return field(`${name}Id`, 'reference', { referenceTo: ['User'], relationship: { name, object: 'User' } });
}

export const AUDIT: readonly Field[] = [
  field('CreatedDate', 'datetime'),
  byUser('CreatedBy'),
  field('LastModifiedDate', 'datetime'),
  byUser('LastModifiedBy'),
  MODSTAMP,
];

export const VIEW_SETUP = ['ViewSetup'] as const;
export const GROUP_READERS = ['ViewSetup', 'ManageSessionPermissionSets', 'AssignPermissionSets'] as const;
export const SET_READERS = [...GROUP_READERS, 'ManageProfilesPermissionsets'] as const;
