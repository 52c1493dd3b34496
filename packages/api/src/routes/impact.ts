import { LIMITS } from '@permledger/domain';
import { impact as impactFields } from '@permledger/domain/audit';
import { importBatch, importResult } from '@permledger/importer/batch';
import { z } from 'zod';
import { momentFields, notesField } from '../fields.ts';
import { route } from '../route.ts';

export const impact = route({
  method: 'POST',
  path: '/v1/impact',
  tag: 'Imports',
  summary: "Say what a change of metadata would do to the org's users",
  description: 'Takes the diff that `permledger impact` reads from git. It writes nothing, and takes only ViewSetup.',
  service: 'command',
  body: z.strictObject({
    metadata: importBatch.shape.metadata.unwrap(),
    names: z.int().min(0).max(LIMITS.pageSize).default(100).describe('The most users to name for each permission'),
  }),
  bodyLimit: LIMITS.importBytes,
  answer: z.object({ ...impactFields.shape, warnings: importResult.shape.warnings, ...momentFields, ...notesField }),
});
