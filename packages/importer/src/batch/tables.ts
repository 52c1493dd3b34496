import { KEY_PREFIX, LIMITS, line, normalizeId, ROW_PREFIX, setKind } from '@permledger/domain';
import { z } from 'zod';

const name = line(LIMITS.nameLength);

/** The prefix keeps a row about one kind of record from taking over the id of another kind. */
function idOf(...prefixes: string[]): z.ZodOptional<z.ZodString> {
  const rule = `an 18-character Salesforce id that starts with ${prefixes.join(' or ')}`;
  return z
    .string()
    .refine((id) => prefixes.includes(id.slice(0, 3)) && normalizeId(id) === id, `must be ${rule}`)
    .describe(`Its id in the Salesforce org: ${rule}`)
    .optional();
}

/** Null is an empty cell, which clears the value; a column that the file lacks leaves it alone. */
const cell = z.string().max(LIMITS.descriptionLength).nullish();
const permission = z.string().max(LIMITS.permissionLength);
const switches = { enabled: z.array(permission), disabled: z.array(permission) };

const userReference = z.strictObject({ id: idOf(KEY_PREFIX.user), name: name.optional() });
export type Reference = z.infer<typeof userReference>;

const setReference = z.strictObject({
  id: idOf(KEY_PREFIX.set, KEY_PREFIX.profile, KEY_PREFIX.group, KEY_PREFIX.muting),
  name: name.optional(),
  kind: setKind.optional().describe('If the row says which kind it is'),
  ownedSetId: idOf(KEY_PREFIX.set).describe('The id of the PermissionSet record that a profile or a group owns'),
  label: name.optional().describe('Used when there is no id or name'),
});
export type SetReference = z.infer<typeof setReference>;

const row = z.strictObject({ line: z.int().positive() });

const userRow = row.extend({
  user: userReference,
  active: z.boolean().optional(),
  profile: z.strictObject({ id: idOf(KEY_PREFIX.profile), name: name.optional() }).nullish(),
  details: z.strictObject({
    firstName: cell,
    lastName: cell,
    alias: cell,
    email: cell,
    timeZone: cell,
    locale: cell,
    language: cell,
    emailEncoding: cell,
  }),
});
export type UserRow = z.infer<typeof userRow>;

const setRow = row.extend({
  set: setReference,
  details: z.strictObject({
    label: cell,
    description: cell,
    activationRequired: z.boolean().optional(),
    custom: z.boolean().optional(),
  }),
  license: z
    .strictObject({ id: idOf(KEY_PREFIX.userLicense, KEY_PREFIX.permissionSetLicense), name: name.optional() })
    .nullish(),
  ...switches,
});
export type SetRow = z.infer<typeof setRow>;

const assignmentRow = row.extend({
  id: idOf(KEY_PREFIX.assignment),
  user: userReference,
  set: setReference,
  expiresAt: z.iso.datetime().nullish(),
  ended: z.boolean().optional().describe('The row is there, but marked as revoked or inactive'),
});
export type AssignmentRow = z.infer<typeof assignmentRow>;

const permissionRow = row.extend({
  id: idOf(ROW_PREFIX.object, ROW_PREFIX.field),
  set: setReference,
  implied: z.boolean().optional().describe('Salesforce made the row up from a wider permission'),
  ...switches,
});
export type PermissionRow = z.infer<typeof permissionRow>;

const fault = row.extend({ cause: z.string().max(LIMITS.reasonLength) });
export type RowFault = z.infer<typeof fault>;

const table = z.strictObject({
  file: z.string().max(4096),
  faults: z.array(fault).describe('Rows that could not be read. The refusal lists them with those that fit nothing'),
});

export const importedTable = z.discriminatedUnion('object', [
  table.extend({ object: z.literal('User'), rows: z.array(userRow).max(LIMITS.importRows) }),
  table.extend({ object: z.literal('PermissionSet'), rows: z.array(setRow).max(LIMITS.importRows) }),
  table.extend({ object: z.literal('PermissionSetAssignment'), rows: z.array(assignmentRow).max(LIMITS.importRows) }),
  table.extend({
    object: z.enum(['ObjectPermissions', 'FieldPermissions']),
    oneSet: z.boolean().optional().describe('The rows are those of a single set, so a mirror leaves the others alone'),
    rows: z.array(permissionRow).max(LIMITS.importRows),
  }),
]);
export type ImportedTable = z.infer<typeof importedTable>;
