import { z } from 'zod';

// Format 1. Stored events are never rewritten, so a field here may be added (as optional) but never changed or dropped.
// Events carry names beside ids, so that each reads by itself, as it did when it happened.

const id = z.string();
const text = z.string();
const instant = z.iso.datetime();

export const setKind = z.enum(['set', 'group', 'profile', 'muting']);
export type SetKind = z.infer<typeof setKind>;
export const licenseKind = z.enum(['user', 'permissionSet']);
export type LicenseKind = z.infer<typeof licenseKind>;

const user = { userId: id, username: text };
const set = { setId: id, setName: text, setKind };
const license = { licenseId: id, licenseName: text, licenseKind };
const assignment = { assignmentId: id, ...user, ...set };
const member = { componentId: id, groupId: id, groupName: text, ...set };
const activation = { activationId: id, session: text, ...user, ...set };
const customPermission = { customPermissionId: id, name: text };
const permissions = z.object({ ...set, permissions: z.array(text) });

/** The fields that an update sets; null clears one. */
function changesOf<Shape extends Record<string, z.ZodType>>(
  shape: Shape,
): z.ZodObject<{ [Key in keyof Shape]: z.ZodOptional<z.ZodNullable<Shape[Key]>> }> {
  const fields = Object.entries(shape).map(([key, field]) => [key, field.nullable().optional()]);
  return z.object(Object.fromEntries(fields) as { [Key in keyof Shape]: z.ZodOptional<z.ZodNullable<Shape[Key]>> });
}

const userDetails = z
  .object({
    firstName: text,
    lastName: text,
    alias: text,
    email: text,
    timeZone: text,
    locale: text,
    language: text,
    emailEncoding: text,
  })
  .partial();

const setDetails = z
  .object({
    label: text,
    description: text,
    /** Session-based: it counts only in a session that activated it. */
    activationRequired: z.boolean(),
    /** A user licence or a permission set licence. */
    licenseId: id,
    language: text,
    /** False for Salesforce's standard profiles and sets. */
    custom: z.boolean(),
    /** An import made or took over the record, so a mirror import may remove it. */
    imported: z.boolean(),
    /** A group named it, and no file said what it holds. */
    contentsUnknown: z.boolean(),
  })
  .partial();

const licenseDetails = z.object({ label: text, seats: z.int() }).partial();

const customPermissionDetails = z
  .object({
    label: text,
    description: text,
    licensed: z.boolean(),
    /** Names of the custom permissions that it needs. */
    requires: z.array(text),
    /** The other elements of its metadata file, each with its value. */
    settings: z.array(z.tuple([text, text])),
    imported: z.boolean(),
  })
  .partial();

export type UserDetails = z.infer<typeof userDetails>;
export type SetDetails = z.infer<typeof setDetails>;
export type LicenseDetails = z.infer<typeof licenseDetails>;
export type CustomPermissionDetails = z.infer<typeof customPermissionDetails>;

const newName = { name: text.optional() };
const setCreated = z.object({ ...set, details: setDetails });
/** Profiles and groups also own a read-only PermissionSet record, in Salesforce's API. */
const ownerCreated = setCreated.extend({ ownedSetId: id });
const setUpdated = z.object({ ...set, changes: changesOf(setDetails.shape).extend(newName) });
const setDeleted = z.object(set);

export const EVENT_DATA = {
  OrgCreated: z.object({ orgId: id, name: text }),

  UserCreated: z.object({
    ...user,
    active: z.boolean(),
    profileId: id.optional(),
    profileName: text.optional(),
    details: userDetails,
  }),
  UserUpdated: z.object({ ...user, changes: changesOf(userDetails.shape).extend(newName) }),
  UserActivated: z.object(user),
  UserDeactivated: z.object(user),
  UserProfileChanged: z.object({
    ...user,
    profileId: id.optional(),
    profileName: text.optional(),
    previousProfileId: id.optional(),
    previousProfileName: text.optional(),
  }),

  PermissionSetCreated: setCreated,
  PermissionSetUpdated: setUpdated,
  PermissionSetDeleted: setDeleted,
  ProfileCreated: ownerCreated,
  ProfileUpdated: setUpdated,
  ProfileDeleted: setDeleted,
  GroupCreated: ownerCreated,
  GroupUpdated: setUpdated,
  GroupDeleted: setDeleted,
  MutingSetCreated: setCreated,
  MutingSetUpdated: setUpdated,
  MutingSetDeleted: setDeleted,
  /** The member is a permission set or the group's muting set. */
  GroupMemberAdded: z.object(member),
  GroupMemberRemoved: z.object(member),

  PermissionsGranted: permissions,
  PermissionsRevoked: permissions,
  PermissionsMuted: permissions,
  PermissionsUnmuted: permissions,
  /** An import met these switched off. They grant nothing, but asking about them is no typo. */
  PermissionsNamed: z.object({ permissions: z.array(text) }),
  /** What is kept with history but grants nothing: layout assignments, login hours, unknown elements. Null removes. */
  SettingsChanged: z.object({
    ...set,
    settings: z.array(z.object({ element: text, key: text, value: text.nullable() })),
  }),

  CustomPermissionCreated: z.object({ ...customPermission, details: customPermissionDetails }),
  CustomPermissionUpdated: z.object({ ...customPermission, changes: changesOf(customPermissionDetails.shape) }),
  CustomPermissionDeleted: z.object(customPermission),

  LicenseCreated: z.object({ ...license, details: licenseDetails }),
  LicenseUpdated: z.object({ ...license, changes: changesOf(licenseDetails.shape) }),
  LicenseDeleted: z.object(license),
  LicenseAssigned: z.object({ licenseAssignmentId: id, ...user, ...license }),
  LicenseUnassigned: z.object({ licenseAssignmentId: id, ...user, ...license }),

  PermissionSetAssigned: z.object({ ...assignment, startsAt: instant.optional(), expiresAt: instant.optional() }),
  AssignmentExpiryChanged: z.object({ ...assignment, expiresAt: instant.nullable() }),
  AssignmentRevoked: z.object(assignment),
  /** The timer's two events are for the history alone: access never waits for them. */
  AssignmentStarted: z.object({ ...assignment, startsAt: instant }),
  AssignmentExpired: z.object({ ...assignment, expiresAt: instant }),

  SessionActivated: z.object({ ...activation, description: text.optional() }),
  SessionDeactivated: z.object(activation),

  TokenIssued: z.object({ tokenId: id, ...user, tokenHash: text, label: text.optional() }),
  TokenRevoked: z.object({ tokenId: id, ...user }),
  /** The user that commands from Kafka run as; without one, they wait in their topic. */
  KafkaUserNamed: z.object(user).partial(),

  /** Ids that records have in a Salesforce org. For a permission row, `id` is its set and `subject` is `object:Account`. */
  SalesforceIdsLinked: z.object({ links: z.array(z.object({ salesforceId: id, id, subject: text.optional() })) }),
  /** How far an import of git history has come. */
  HistoryImported: z.object({ gitCommit: text, complete: z.boolean() }),

  /** These two exist to carry a request's id, so that its outcome stands for ever. */
  RequestChangedNothing: z.object({}),
  RequestRefused: z.object({ code: text, detail: text }),
} as const;

export type EventType = keyof typeof EVENT_DATA;
export type EventData<Type extends EventType> = z.infer<(typeof EVENT_DATA)[Type]>;

/** A fact, before it has a place in the log. */
export type DomainEvent<Type extends EventType = EventType> = {
  [Each in Type]: { readonly type: Each; readonly data: EventData<Each> };
}[Type];

export const EVENT_TYPES = Object.keys(EVENT_DATA) as [EventType, ...EventType[]];

/** How each kind of set is named in event types: `${SET_EVENT_NOUN[kind]}Created`. */
export const SET_EVENT_NOUN = {
  set: 'PermissionSet',
  group: 'Group',
  profile: 'Profile',
  muting: 'MutingSet',
} as const satisfies Record<SetKind, string>;
