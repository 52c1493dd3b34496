import { z } from 'zod';
import { assignmentCommands } from '../features/assignments/commands.ts';
import { customPermissionCommands } from '../features/custom-permissions/commands.ts';
import { delegationCommands } from '../features/delegation/commands.ts';
import { groupCommands, mutingCommands } from '../features/groups/commands.ts';
import { identityCommands } from '../features/identities/commands.ts';
import { licenseCommands } from '../features/licenses/commands.ts';
import { setCommands } from '../features/permission-sets/commands.ts';
import { policyCommands } from '../features/policies/commands.ts';
import { profileCommands } from '../features/profiles/commands.ts';
import { sessionCommands } from '../features/sessions/commands.ts';
import { tokenCommands } from '../features/tokens/commands.ts';
import { userCommands } from '../features/users/commands.ts';
import { LIMITS } from '../limits.ts';
import { line } from './fields.ts';

export const commandSchema = z.discriminatedUnion('type', [
  ...userCommands,
  ...setCommands,
  ...assignmentCommands,
  ...groupCommands,
  ...mutingCommands,
  ...profileCommands,
  ...sessionCommands,
  ...customPermissionCommands,
  ...licenseCommands,
  ...tokenCommands,
  ...identityCommands,
  ...delegationCommands,
  ...policyCommands,
]);

export type Command = z.infer<typeof commandSchema>;
export type CommandType = Command['type'];
export type CommandOf<Type extends CommandType> = Extract<Command, { type: Type }>;

/** What every write may say about itself, whatever it writes. */
export const writeOptions = z.strictObject({
  id: line(LIMITS.requestIdLength)
    .describe('Your id for this request. It takes effect once, for ever: a retry gets the first result')
    .optional(),
  reason: z.string().max(LIMITS.reasonLength).describe('Why. Kept with every event').optional(),
  onBehalfOf: line(LIMITS.nameLength).describe("Who asked for it. Recorded as the caller's claim").optional(),
  expectedPosition: z.int().min(0).describe('Refuse unless the log ends at exactly this position').optional(),
  dryRun: z.boolean().describe('Write nothing, and answer with the access that would change').optional(),
});
export type WriteOptions = z.infer<typeof writeOptions>;

export const commandRequest = writeOptions.extend({
  commands: z.array(commandSchema).min(1).max(LIMITS.commandsPerRequest).describe('Committed in order, all or none'),
});
export type CommandRequest = z.infer<typeof commandRequest>;

export const commandResult = z.object({
  type: z.string().describe("The command's type"),
  changed: z.boolean().describe('False if things already were as the command asked'),
  id: z.string().describe('The id of the record that the command made or changed').optional(),
  permissions: z
    .array(z.string())
    .describe('What was granted, revoked, muted or unmuted, with the prerequisites or dependants that came along')
    .optional(),
});
export type CommandResult = z.infer<typeof commandResult>;
