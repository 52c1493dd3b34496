import { commandRequest, commandResult } from '@permledger/domain';
import { accessChange, violation, violationsMade } from '@permledger/domain/audit';
import { z } from 'zod';
import { instant, notesField, position } from '../fields.ts';
import { route } from '../route.ts';

/** What the answer to every write holds. */
export const writeFields = {
  position: position.describe('The last event of the commit, or the head of the log if nothing was written'),
  instant: instant.describe('When the write took effect'),
  commit: position.optional().describe('The first event of the commit, if anything changed. `revert` takes it'),
  replayed: z.literal(true).optional().describe('This is the first result of an earlier request with the same id'),
  orgCreated: z.literal(true).optional().describe('This write was the first of a new org'),
  dryRun: z.literal(true).optional().describe('Nothing was written'),
  changes: z
    .array(accessChange)
    .optional()
    .describe('For a dry run: who would gain or lose which effective permission'),
  violations: z
    .array(violation)
    .optional()
    .describe('For a dry run or an import: the violations of policies that it creates'),
  moreViolations: violationsMade.shape.moreViolations,
  changesOmitted: z.literal(true).optional().describe('There are more changes than one answer holds'),
  notes: notesField.notes.describe(
    'What a dry run cannot tell, and the permissions of a new policy that the org does not know',
  ),
};

export const commands = route({
  method: 'POST',
  path: '/v1/commands',
  tag: 'Commands',
  summary: 'Commit commands, all or none',
  description: 'The answer comes once the commit is durable. Send an `id` to make retries safe.',
  service: 'command',
  body: commandRequest,
  answer: z.object({ ...writeFields, results: z.array(commandResult).describe('One for each command, in order') }),
});
