import { z } from 'zod';
import { line } from '../commands/schemas/fields.ts';
import { setKind } from '../events/event-data.ts';
import { LIMITS } from '../limits.ts';

const name = line(LIMITS.nameLength);
const id = z.string().length(18).describe('Its id in the Salesforce org');
/** Null is an empty cell, which clears the value; a column that the file lacks leaves it alone. */
const cell = z.string().max(LIMITS.descriptionLength).nullish();
const permission = z.string().max(LIMITS.permissionLength);
const switches = { enabled: z.array(permission), disabled: z.array(permission) };

const reference = z.strictObject({ id: id.optional(), name: name.optional() });
export type Reference = z.infer<typeof reference>;

const setReference = reference.extend({
  kind: setKind.optional().describe('If the row says which kind it is'),
  ownedSetId: id.optional().describe('The id of the PermissionSet record that a profile or a group owns'),
  label: name.optional().describe('Used when there is no id or name'),
});
export type SetReference = z.infer<typeof setReference>;

const row = z.strictObject({ line: z.int().positive() });

const userRow = row.extend({
  user: reference,
  active: z.boolean().optional(),
  profile: reference.nullish(),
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
  license: reference.nullish(),
  ...switches,
});
export type SetRow = z.infer<typeof setRow>;

const assignmentRow = row.extend({
  id: id.optional(),
  user: reference,
  set: setReference,
  expiresAt: z.iso.datetime().nullish(),
  ended: z.boolean().optional().describe('The row is there, but marked as revoked or inactive'),
});
export type AssignmentRow = z.infer<typeof assignmentRow>;

const permissionRow = row.extend({
  id: id.optional(),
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
