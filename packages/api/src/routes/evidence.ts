import { z } from 'zod';
import { momentFields, notesField, permissionReference, point, position } from '../fields.ts';
import { route } from '../route.ts';

const progress = z.object({ kind: z.literal('progress'), doing: z.string().describe('In words') });

const part = z.object({
  kind: z.literal('file'),
  name: z.string().describe('A file name, without a folder'),
  text: z.string().describe('The next part of that file, to be saved as UTF-8'),
});

const result = z.object({
  kind: z.literal('result'),
  org: z.string(),
  from: z.object(momentFields).describe("The period's start"),
  ...momentFields,
  permissions: z.array(z.string()),
  files: z.array(z.object({ name: z.string(), rows: z.int().optional() })),
  checkpointPosition: position.describe('The last event that the checkpoint covers'),
  verifierKey: z.string().describe('Checks the signatures. Give it to the auditor apart from the pack'),
  warning: z.string().optional().describe('Set if other processes sign this log with another key, or may'),
  ...notesField,
});

export const evidence = route({
  method: 'POST',
  path: '/v1/evidence',
  service: 'projector',
  tag: 'Proof',
  summary: 'Make a signed evidence pack for a period',
  description:
    'JSON Lines: the files, one after another and in parts, and last the result. Without the result the pack is ' +
    'not whole. It reads the whole log and signs a checkpoint. A process makes one at a time. Takes ViewSetup.',
  body: z.strictObject({
    from: point.describe('The start of the period. A date means the start of that day in UTC'),
    to: point.optional().describe('The end of the period. A date means the end of that day in UTC. Default: now'),
    permissions: z
      .array(permissionReference)
      .min(1)
      .max(1000)
      .optional()
      .describe("Whose holders to list. Default: the review's powerful permissions, and those of the policies"),
    policiesAt: point.optional().describe('Use the policies as they stood at this point. Default: now'),
  }),
  answer: z.discriminatedUnion('kind', [progress, part, result]),
  stream: 'lines',
});
