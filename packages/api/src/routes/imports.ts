import { LIMITS } from '@permledger/domain';
import {
  exportTable,
  importRequest,
  importResult,
  importStepsRequest,
  importStepsResult,
} from '@permledger/importer/batch';
import { z } from 'zod';
import { instant, position } from '../fields.ts';
import { route } from '../route.ts';
import { writeFields } from './commands.ts';

export const importBatch = route({
  method: 'POST',
  path: '/v1/imports',
  tag: 'Imports',
  summary: 'Record what metadata files and exports hold',
  description:
    'Takes what `permledger import` reads from files, and records the differences as one commit. It needs the ' +
    'rights that the same changes would need as commands, but records facts that break the rules, with a warning.',
  service: 'command',
  body: importRequest,
  bodyLimit: LIMITS.importBytes,
  answer: z.object({ ...writeFields, ...importResult.shape }),
});

export const importSteps = route({
  method: 'POST',
  path: '/v1/imports/steps',
  tag: 'Imports',
  summary: 'Record dated steps of a backfill or a sync',
  description:
    'Records each step as a commit of its own, dated when it happened. If one is refused, the steps before it stay ' +
    'and those after it are not tried. It needs the rights to manage users, sets and assignments.',
  service: 'command',
  body: importStepsRequest,
  bodyLimit: LIMITS.importBytes,
  answer: z.object({
    position,
    instant,
    ...importStepsResult.shape,
    violations: writeFields.violations,
    moreViolations: writeFields.moreViolations,
  }),
});

export const importPart = route({
  method: 'POST',
  path: '/v1/imports/parts',
  tag: 'Imports',
  summary: 'Send a part of a large table ahead of its step',
  description:
    'Nothing is recorded: this process holds the part for ten minutes, until a step names it. ' +
    'It needs the same rights as a step.',
  service: 'command',
  body: z.strictObject({ table: exportTable }),
  bodyLimit: LIMITS.importBytes,
  answer: z.object({ part: z.uuid() }),
});

export const importedHistory = route({
  method: 'GET',
  path: '/v1/imports/git',
  tag: 'Imports',
  summary: 'How far the import of git history has come',
  service: 'command',
  answer: z.object({
    position,
    instant,
    gitCommit: z.string().optional().describe('The last git commit that was recorded'),
    lastCommitAt: z.iso.datetime().optional().describe('No later commit can be dated before this'),
    acceptsPastDates: z.boolean().describe('The org is new, or holds nothing but an unfinished history'),
  }),
});
