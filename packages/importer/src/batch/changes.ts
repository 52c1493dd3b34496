import { LIMITS, line } from '@permledger/domain';
import { z } from 'zod';
import { licenseReference, setReference, userReference } from './tables.ts';

const name = line(LIMITS.nameLength);
const permissions = z.array(z.string().max(LIMITS.permissionLength)).max(LIMITS.importPermissionsPerSet);

/** One fact, as the audit trail gives it. It wins over the files and rows of its batch. */
export const importedChange = z.discriminatedUnion('type', [
  z
    .strictObject({
      type: z.literal('user'),
      user: userReference,
      username: name.optional().describe('A new username'),
      fullName: name.optional(),
      active: z.boolean().optional(),
      frozen: z.boolean().optional(),
      profile: setReference.optional(),
    })
    .describe('A user who is not known is created'),
  z
    .strictObject({
      type: z.literal('set'),
      set: setReference,
      name: name.optional().describe('A new API name'),
      label: name.optional(),
      activationRequired: z.boolean().optional(),
      isNew: z.boolean().optional().describe('It has just been made, so it is empty or a copy'),
      copyOf: setReference.optional(),
    })
    .describe('A set, group or profile that is not known is created, with unknown contents unless it is new'),
  z.strictObject({ type: z.literal('setDeleted'), set: setReference }),
  z.strictObject({
    type: z.literal('assignment'),
    user: userReference,
    set: setReference,
    held: z.boolean(),
    expiresAt: z.iso.datetime().nullish().describe('Left out if it is not known'),
  }),
  z.strictObject({ type: z.literal('license'), user: userReference, license: licenseReference, held: z.boolean() }),
  z.strictObject({ type: z.literal('member'), group: setReference, set: setReference, held: z.boolean() }),
  z.strictObject({ type: z.literal('permissions'), set: setReference, enabled: permissions, disabled: permissions }),
]);
export type ImportedChange = z.infer<typeof importedChange>;
