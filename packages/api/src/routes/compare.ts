import { setKind } from '@permledger/domain';
import { z } from 'zod';
import { cursorField, momentFields, notesField, pageParameters, readParameters, userReference } from '../fields.ts';
import { route } from '../route.ts';

const side = z.enum(['first', 'second', 'both']);

export const compare = route({
  method: 'GET',
  path: '/v1/compare',
  service: 'projector',
  tag: 'Access',
  summary: 'Compare two users, by set and by permission',
  description: 'Takes ViewSetup.',
  query: z.strictObject({ first: userReference, second: userReference, ...readParameters, ...pageParameters }),
  answer: z.object({
    first: z.string().describe('The username'),
    second: z.string(),
    sets: z
      .array(z.object({ id: z.string(), kind: setKind, name: z.string(), heldBy: side, sessionBased: z.boolean() }))
      .describe('The profiles, sets and groups that are in force for either, or need only a session'),
    permissions: z
      .array(z.object({ permission: z.string(), heldBy: side.exclude(['both']), via: z.array(z.string()) }))
      .describe('The effective permissions that only one of them has, without a session'),
    shared: z.int().describe('How many permissions both have'),
    ...momentFields,
    ...cursorField,
    ...notesField,
  }),
  list: 'permissions',
});
