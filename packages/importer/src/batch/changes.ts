import { LIMITS, line } from '@permledger/domain';
import { z } from 'zod';
import { licenseReference, setReference, userReference } from './tables.ts';

const name = line(LIMITS.nameLength);
const permissions = z.array(z.string().max(LIMITS.permissionLength)).max(LIMITS.importPermissionsPerSet);

/** One fact, as the audit trail gives it. It wins over the files and rows of its batch. */
export const importedChange = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('user'),
    user: userReference,
    create: z.boolean().optional().describe('Create the user, if not known'),
    username: name.optional().describe('A new username'),
    fullName: name.optional(),
    active: z.boolean().optional(),
    frozen: z.boolean().optional(),
    profile: setReference.optional(),
  }),
  z.strictObject({
    type: z.literal('set'),
    set: setReference,
    create: z.boolean().optional().describe('Create the set, group or profile, if not known'),
    isNew: z
      .boolean()
      .optional()
      .describe('It has just been made, so it is empty or a copy, and not of unknown contents'),
    copyOf: setReference.optional(),
    name: name.optional().describe('A new API name'),
    label: name.optional(),
    activationRequired: z.boolean().optional(),
  }),
  z.strictObject({ type: z.literal('setDeleted'), set: setReference }),
  z.strictObject({
    type: z.literal('assignment'),
    user: userReference,
    set: setReference,
    held: z.boolean(),
    isNew: z.boolean().optional().describe('It replaces one that has expired, and does not extend it'),
    expiresAt: z.iso.datetime().nullish().describe('Left out if it is not known'),
  }),
  z.strictObject({ type: z.literal('license'), user: userReference, license: licenseReference, held: z.boolean() }),
  z.strictObject({ type: z.literal('member'), group: setReference, set: setReference, held: z.boolean() }),
  z.strictObject({ type: z.literal('permissions'), set: setReference, enabled: permissions, disabled: permissions }),
]);
export type ImportedChange = z.infer<typeof importedChange>;
