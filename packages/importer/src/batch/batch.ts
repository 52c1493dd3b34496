import { LIMITS, line, setKind, writeOptions } from '@permledger/domain';
import { z } from 'zod';
import { exportTable } from './tables.ts';

const name = line(LIMITS.nameLength);
const label = z.string().max(LIMITS.nameLength);
const description = z.string().max(LIMITS.descriptionLength);

const gitCommit = z.string().regex(/^[0-9a-f]{40,64}$/);

// Their syntax and length are checked once, when they are first recorded: there may be hundreds of thousands.
const permissions = z.array(z.string()).max(LIMITS.importPermissionsPerSet);

const importedSettings = z.strictObject({
  element: name.describe('The kind of setting, such as `layoutAssignments`'),
  whole: z.boolean().describe('These are all the settings of this kind, even in an overlay'),
  entries: z.array(z.tuple([z.string().max(LIMITS.nameLength), z.string().max(LIMITS.settingLength)])),
});
export type ImportedSettings = z.infer<typeof importedSettings>;

const members = z.array(z.strictObject({ kind: z.enum(['set', 'muting']), name }));

const importedSet = z.strictObject({
  kind: setKind,
  name,
  overlay: z.boolean().describe('What it leaves out stays as it is, as in a profile. A mirror import has no overlays'),
  label: label.optional(),
  description: description.optional(),
  activationRequired: z.boolean().optional(),
  custom: z.boolean().optional(),
  license: name.optional().describe('A user licence or a permission set licence, by name'),
  enabled: permissions.describe('What it grants or, for a muting set, mutes'),
  disabled: permissions.describe('What it switches off in so many words'),
  settings: z.array(importedSettings),
  members: members.describe('For a group'),
  namespace: name.optional().describe('Of its project. An org calls the set `namespace__name`'),
  dropped: z
    .strictObject({
      details: z.array(z.enum(['label', 'description', 'activationRequired', 'custom', 'license'])),
      settings: z.array(z.tuple([name, z.string().max(LIMITS.nameLength)])).describe('Each by its element and key'),
      members,
    })
    .optional()
    .describe("Makes an overlay a diff, whose members are added to the group's: what it takes out"),
  file: z
    .enum(['changed', 'deleted'])
    .optional()
    .describe(
      'For a diff, what happened to a file that existed. A deleted set that is still in use only loses what the diff says',
    ),
});
export type ImportedSet = z.infer<typeof importedSet>;

const importedCustomPermission = z.strictObject({
  name,
  label: label.optional(),
  description: description.optional(),
  licensed: z.boolean().optional(),
  requires: z.array(name).max(LIMITS.permissionsPerEvent),
  settings: z
    .array(z.tuple([name, z.string().max(LIMITS.settingLength)]))
    .describe('Its other elements, with their values'),
});
export type ImportedCustomPermission = z.infer<typeof importedCustomPermission>;

const importedMetadata = z.strictObject({
  sets: z.array(importedSet).max(LIMITS.importComponents),
  customPermissions: z.array(importedCustomPermission).max(LIMITS.importComponents),
  schema: z
    .strictObject({
      inapplicable: permissions.describe('Of fields with no security of their own, and actions that an object lacks'),
      applicable: permissions.describe('Of fields that have security of their own'),
    })
    .optional()
    .describe('What the files show of objects and fields'),
  deletedCustomPermissions: z.array(name).max(LIMITS.importComponents).optional(),
  unchanged: z
    .array(z.strictObject({ kind: z.enum([...setKind.options, 'customPermission']), name }))
    .max(LIMITS.importComponents)
    .optional()
    .describe('What still has files, and is to stay as the ledger holds it'),
});
export type ImportedMetadata = z.infer<typeof importedMetadata>;

export const importBatch = z.strictObject({
  mirror: z.boolean().optional().describe('Remove imported metadata, assignments and rows that the batch lacks'),
  snapshot: z
    .boolean()
    .optional()
    .describe('A mirror whose tables hold every record of their objects, so that missing users and sets go too'),
  maxRemovals: z
    .int()
    .nonnegative()
    .optional()
    .describe('Refuse the import if it removes more records of one kind. A snapshot has a limit even without it'),
  matches: z
    .array(z.tuple([name, name]))
    .max(LIMITS.importComponents)
    .optional()
    .describe(
      "Settles which record a row means: a Salesforce id or a profile's label, and the name that the ledger has",
    ),
  metadata: importedMetadata.optional(),
  tables: z.array(exportTable).max(LIMITS.importComponents).optional().describe('Rows of exported records'),
  git: z
    .strictObject({
      commit: gitCommit,
      after: gitCommit.nullable().describe('The git commit that the org must have imported last, or null for none'),
      time: z.iso.datetime().optional().describe('Honoured only while this history is all that the org holds'),
      complete: z.boolean().describe('No later commit of this history is waiting'),
    })
    .optional()
    .describe('The git commit whose changes these are'),
});
export type ImportBatch = z.infer<typeof importBatch>;

export const importRequest = writeOptions.extend({
  ...importBatch.shape,
  asOf: z.iso
    .datetime()
    .optional()
    .describe("When the files were made. It dates the commit, and is refused if it is before the org's last"),
});
export type ImportRequest = z.infer<typeof importRequest>;
