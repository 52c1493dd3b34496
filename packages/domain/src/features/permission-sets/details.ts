import { z } from 'zod';

export const setKind = z.enum(['set', 'group', 'profile', 'muting']);

export type SetKind = z.infer<typeof setKind>;

export const setDetails = z
  .object({
    label: z.string(),
    description: z.string(),
    /** Session-based: it counts only in a session that activated it. */
    activationRequired: z.boolean(),
    /** A user licence or a permission set licence. */
    licenseId: z.string(),
    language: z.string(),
    /** Of the project that its file belongs to. An org calls it `namespace__name`. */
    namespace: z.string(),
    /** False for Salesforce's standard profiles and sets. */
    custom: z.boolean(),
    /** An import made or took over the record, so a mirror import may remove it. */
    imported: z.boolean(),
    /** A metadata file has told all that it holds. Release 0.1.0 did not record this. */
    fromFile: z.boolean(),
    /** A group named it, and no file said what it holds. */
    contentsUnknown: z.boolean(),
    /** It was made by a command, and an export has named it since, so a mirror may revoke its assignments. */
    exported: z.boolean(),
    /** This and the rest are as an export stated them. `type` is PermissionSet.Type, and `userType` a profile's. */
    type: z.string(),
    userType: z.string(),
    createdAt: z.iso.datetime(),
    modifiedAt: z.iso.datetime(),
  })
  .partial();

export type SetDetails = z.infer<typeof setDetails>;
