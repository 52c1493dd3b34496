import { writeOptions } from '@permledger/domain';
import { z } from 'zod';
import {
  cursorField,
  flagParameter,
  instant,
  momentFields,
  pageParameters,
  position,
  userReference,
} from '../fields.ts';
import { route } from '../route.ts';
import { writeFields } from './commands.ts';

const tokenFields = {
  id: z.string().describe('Names the token in lists and when revoking it. It is no secret'),
  username: z.string(),
  label: z.string().optional(),
};

export const createToken = route({
  method: 'POST',
  path: '/v1/tokens',
  tag: 'Tokens',
  summary: 'Issue a bearer token',
  description: 'Only its hash is stored, so this answer is the one chance to see it. Needs ManageUsers.',
  service: 'command',
  body: writeOptions.pick({ reason: true, onBehalfOf: true }).extend({
    user: userReference.optional().describe("Whose token it is. Default: the caller's"),
    label: z.string().min(1).max(80).optional().describe('What it is for'),
  }),
  answer: z.object({ ...writeFields, ...tokenFields, token: z.string() }),
});

export const tokens = route({
  method: 'GET',
  path: '/v1/tokens',
  tag: 'Tokens',
  summary: 'List tokens, without their secrets',
  description: "Everyone's with ManageUsers or ViewSetup; otherwise the caller's own.",
  service: 'command',
  query: z.strictObject({
    user: userReference.optional(),
    includeRevoked: flagParameter.optional(),
    ...pageParameters,
  }),
  answer: z.object({
    ...momentFields,
    tokens: z.array(z.object({ ...tokenFields, position, createdAt: instant, revokedAt: instant.optional() })),
    ...cursorField,
  }),
  list: 'tokens',
});

export const revokeToken = route({
  method: 'DELETE',
  path: '/v1/tokens/:id',
  tag: 'Tokens',
  summary: 'Revoke a token',
  description: "Anyone may revoke their own. Another user's needs ManageUsers.",
  service: 'command',
  params: z.strictObject({ id: z.string().min(1).max(80) }),
  query: writeOptions.pick({ reason: true, onBehalfOf: true }),
  answer: z.object({ ...writeFields, id: tokenFields.id }),
});
