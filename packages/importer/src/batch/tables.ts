import { KEY_PREFIX, LIMITS, line, normalizeId, PERMISSION_KINDS, ROW_PREFIX, setKind } from '@permledger/domain';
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
const instant = z.iso.datetime();
const permission = z.string().max(LIMITS.permissionLength);
const switches = { enabled: z.array(permission), disabled: z.array(permission) };

export const userReference = z.strictObject({ id: idOf(KEY_PREFIX.user), name: name.optional() });
export type Reference = z.infer<typeof userReference>;

export const setReference = z.strictObject({
  id: idOf(KEY_PREFIX.set, KEY_PREFIX.profile, KEY_PREFIX.group, KEY_PREFIX.muting),
  name: name.optional(),
  kind: setKind.optional().describe('If the row says which kind it is'),
  ownedSetId: idOf(KEY_PREFIX.set).describe('The id of the PermissionSet record that a profile or a group owns'),
  label: name.optional().describe('Used when there is no id or name'),
  fileName: name.optional().describe("A profile's name in metadata, such as `Admin`, if the row gives it"),
});
export type SetReference = z.infer<typeof setReference>;

export const licenseReference = z.strictObject({
  id: idOf(KEY_PREFIX.userLicense, KEY_PREFIX.permissionSetLicense),
  name: name.optional(),
});

const row = z.strictObject({
  line: z.int().positive().describe('Its line in the file, or its place among the records'),
});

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
  frozen: z.boolean().optional(),
  manager: userReference.nullish(),
  stated: z
    .strictObject({
      fullName: cell,
      userType: cell,
      title: cell,
      department: cell,
      federationId: cell,
      createdAt: instant.optional(),
      modifiedAt: instant.optional(),
    })
    .optional()
    .describe('What the export says besides. None of it decides access'),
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
  stated: z
    .strictObject({
      type: name.optional(),
      userType: name.optional(),
      createdAt: instant.optional(),
      modifiedAt: instant.optional(),
    })
    .optional()
    .describe('What the export says besides. None of it decides access'),
  license: licenseReference.nullish(),
  ...switches,
});
export type SetRow = z.infer<typeof setRow>;

const assignmentRow = row.extend({
  id: idOf(KEY_PREFIX.assignment),
  user: userReference,
  set: setReference,
  startsAt: instant.optional(),
  expiresAt: instant.nullish(),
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

const permissionBlock = z
  .strictObject({
    set: setReference,
    lines: z.array(row.shape.line),
    names: z.array(permission).describe('The object, the field as `Object.Field`, or the tab'),
    granted: z.array(z.int().nonnegative()).describe("Bit n is set if the row grants the table's action n"),
    ids: z.array(z.string().max(18)).describe('Empty if the row has none, and `000` if Salesforce made the row up'),
  })
  .refine(
    ({ lines, names, granted, ids }) => [names, granted, ids].every((list) => list.length === lines.length),
    'its lists must have one entry for each row',
  );
/** The rows of one set, column by column. An org has hundreds of thousands, and as objects they take ten times the memory. */
export type PermissionBlock = z.infer<typeof permissionBlock>;

const componentRow = row.extend({ group: setReference, member: setReference });
export type ComponentRow = z.infer<typeof componentRow>;

const entityId = z.string().max(LIMITS.nameLength);
const entityAccessRow = row.extend({
  set: setReference,
  type: name.optional().describe('SetupEntityType. Without it, the start of the id says which'),
  entityId: entityId.optional(),
  name: name.optional().describe('If the row itself names the class, page or other entity'),
});
export type EntityAccessRow = z.infer<typeof entityAccessRow>;

const entityRow = row.extend({ entityId, name });
export type EntityRow = z.infer<typeof entityRow>;

const loginRow = row.extend({ user: userReference, frozen: z.boolean() });
export type LoginRow = z.infer<typeof loginRow>;

const licenseRow = row.extend({
  license: licenseReference,
  details: z.strictObject({ label: cell, seats: z.int().nonnegative().nullish() }),
});
export type LicenseRow = z.infer<typeof licenseRow>;

const licenseAssignmentRow = row.extend({ user: userReference, license: licenseReference });
export type LicenseAssignmentRow = z.infer<typeof licenseAssignmentRow>;

const fault = row.extend({ cause: z.string().max(LIMITS.reasonLength) });
export type RowFault = z.infer<typeof fault>;

const tableInput = z.strictObject({
  sha256: z
    .string()
    .regex(/^[0-9a-f]{64}$/)
    .describe('Of the file, or of the headings and values of the records as JSON Lines'),
  rows: z.int().nonnegative(),
  permissionColumns: z
    .array(permission)
    .describe('The user permissions, such as `system:ViewSetup`, or the actions, such as `edit`, that have a column'),
  ignoredColumns: z.array(z.string().max(LIMITS.nameLength)),
});
export type TableInput = z.infer<typeof tableInput>;

const table = z.strictObject({
  file: z.string().max(4096),
  input: tableInput.optional().describe('What the table was read from, and what that covered'),
  faults: z.array(fault).describe('Rows that could not be read. The refusal lists them with those that fit nothing'),
});

const oneSet = z
  .boolean()
  .optional()
  .describe('The rows are those of a single set, so a mirror leaves the others alone');

function rowsOf<Row extends z.ZodType>(each: Row): z.ZodArray<Row> {
  return z.array(each).max(LIMITS.importRows);
}

export const SET_OBJECTS = ['PermissionSet', 'Profile', 'PermissionSetGroup', 'MutingPermissionSet'] as const;
export const PERMISSION_OBJECTS = ['ObjectPermissions', 'FieldPermissions', 'PermissionSetTabSetting'] as const;
export const LICENSE_OBJECTS = ['UserLicense', 'PermissionSetLicense'] as const;
/** Their exports only give names to the ids in SetupEntityAccess rows. */
export const ENTITY_OBJECTS = [
  'ApexClass',
  'ApexPage',
  'CustomPermission',
  'AppMenuItem',
  'EntityDefinition',
  'FlowDefinitionView',
  'ConnectedApplication',
] as const;

export const exportTable = z.discriminatedUnion('object', [
  table.extend({ object: z.literal('User'), rows: rowsOf(userRow) }),
  table.extend({ object: z.literal('PermissionSet'), rows: rowsOf(setRow) }),
  table.extend({ object: z.literal('PermissionSetAssignment'), rows: rowsOf(assignmentRow) }),
  table.extend({
    object: z.enum(PERMISSION_OBJECTS),
    oneSet,
    rows: rowsOf(permissionRow),
    actions: z
      .array(z.enum([...PERMISSION_KINDS.object, ...PERMISSION_KINDS.tab]))
      .max(PERMISSION_KINDS.object.length)
      .optional()
      .describe('The actions that the export has a column for. Nothing is known of the others'),
    blocks: rowsOf(permissionBlock).optional().describe('Further rows, set by set, in a compact form'),
  }),
  table.extend({ object: z.literal('UserLogin'), rows: rowsOf(loginRow) }),
  table.extend({ object: z.enum(SET_OBJECTS).exclude(['PermissionSet']), rows: rowsOf(setRow) }),
  table.extend({ object: z.literal('PermissionSetGroupComponent'), rows: rowsOf(componentRow) }),
  table.extend({ object: z.literal('SetupEntityAccess'), oneSet, rows: rowsOf(entityAccessRow) }),
  table.extend({ object: z.enum(ENTITY_OBJECTS), rows: rowsOf(entityRow) }),
  table.extend({ object: z.enum(LICENSE_OBJECTS), rows: rowsOf(licenseRow) }),
  table.extend({ object: z.literal('PermissionSetLicenseAssign'), rows: rowsOf(licenseAssignmentRow) }),
]);
export type ExportTable = z.infer<typeof exportTable>;
export type TableObject = ExportTable['object'];
export type TableOf<Object extends TableObject> = ExportTable extends infer Table
  ? Table extends { object: infer Objects }
    ? Object extends Objects
      ? Table
      : never
    : never
  : never;

/** The tables of these objects, in the order given. */
export function tablesOf<Object extends TableObject>(
  tables: readonly ExportTable[],
  ...objects: readonly Object[]
): TableOf<Object>[] {
  return tables.filter((each): each is TableOf<Object> => (objects as readonly string[]).includes(each.object));
}

export type CoveredInput = TableInput & { readonly file: string; readonly object: TableObject };

/** What each input of a batch covered. A workbook or a child query gives several entries with one hash. */
export function inputsOf(tables: readonly ExportTable[]): CoveredInput[] {
  return tables.flatMap(({ file, object, input }) => (input ? [{ file, object, ...input }] : []));
}
