import { writeOptions } from '@permledger/domain';
import { accessChange, finding, FINDING_KINDS } from '@permledger/domain/audit';
import { z } from 'zod';
import {
  cursorField,
  freshnessParameters,
  listParameter,
  momentFields,
  notesField,
  pageParameters,
  permissionReference,
  point,
  readParameters,
  userReference,
  wholeNumberParameter,
} from '../fields.ts';
import { route } from '../route.ts';
import { writeFields } from './commands.ts';

export const diff = route({
  method: 'GET',
  path: '/v1/diff',
  service: 'projector',
  tag: 'Audit',
  summary: 'List who gained or lost which effective permission between two moments',
  description: 'Starts and expiries count. Access that survives by another path does not. Takes ViewSetup.',
  query: z.strictObject({
    from: point.describe('The earlier moment. A date means the start of that day in UTC'),
    to: point.optional().describe('The later moment. A date means the end of that day in UTC. Default: now'),
    user: userReference.optional(),
    permission: permissionReference.optional(),
    ...freshnessParameters,
    ...pageParameters,
  }),
  answer: z.object({
    changes: z.array(accessChange).describe('By username, then permission'),
    from: z.object(momentFields).describe('The earlier moment'),
    ...momentFields,
    ...cursorField,
    ...notesField,
  }),
  list: 'changes',
});

export const review = route({
  method: 'GET',
  path: '/v1/review',
  service: 'projector',
  tag: 'Audit',
  summary: 'Review access at one moment',
  description: 'What an auditor would want to look at, by kind of finding. Takes ViewSetup.',
  query: z.strictObject({
    kind: listParameter(z.enum(FINDING_KINDS)).optional().describe('The kinds of finding to give. Default: all'),
    powerful: listParameter(permissionReference).optional().describe('Replaces the list of powerful permissions'),
    days: wholeNumberParameter(0, 36_500).default(30).describe('How far ahead an expiry counts as coming'),
    ...readParameters,
    ...pageParameters,
  }),
  answer: z.object({ findings: z.array(finding), ...momentFields, ...cursorField, ...notesField }),
  list: 'findings',
});

export const revert = route({
  method: 'POST',
  path: '/v1/revert',
  service: 'command',
  tag: 'Commands',
  summary: 'Undo a commit by a new one',
  description:
    'Takes ViewSetup and the rights of the compensating commands. If a later event is in the way, the refusal names it in `blockedBy`.',
  body: writeOptions.extend({ commit: z.int().min(1).describe('The position of any event of the commit') }),
  answer: z.object({
    ...writeFields,
    reverted: z.int().describe('The first position of the commit that was undone'),
    events: z.int().describe('How many compensating events it took'),
  }),
});
