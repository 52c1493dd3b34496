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
  expiresAt: instant.optional(),
  readOnly: z.boolean(),
};

const tokenId = z.strictObject({ id: z.string().min(1).max(80) });
const expiresAt = z.string().min(1).max(64);
const issued = z.object({ ...writeFields, ...tokenFields, token: z.string() });
const LONGEST_OVERLAP_SECONDS = 90 * 86_400;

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
    expiresAt: expiresAt
      .optional()
      .describe('An ISO 8601 instant, or a date for the end of that day in UTC. Default: never'),
    readOnly: z.boolean().optional().describe('It can ask and preview what its user can, and change nothing'),
  }),
  answer: issued,
});

export const rotateToken = route({
  method: 'POST',
  path: '/v1/tokens/:id/rotate',
  tag: 'Tokens',
  summary: 'Replace a token by a new one',
  description: 'The new token has the same user and label, and is read-only if the old one is. Needs ManageUsers.',
  service: 'command',
  params: tokenId,
  body: writeOptions.pick({ reason: true, onBehalfOf: true }).extend({
    expiresAt: expiresAt.optional().describe('Of the new token. Default: it lasts as long as the old one was meant to'),
    overlapSeconds: z
      .int()
      .min(0)
      .max(LONGEST_OVERLAP_SECONDS)
      .optional()
      .describe('How long the old token goes on working. Default: it ends at once'),
  }),
  answer: issued,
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
    includeRevoked: flagParameter.optional().describe('Also the revoked and the expired ones'),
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
  params: tokenId,
  query: writeOptions.pick({ reason: true, onBehalfOf: true }),
  answer: z.object({ ...writeFields, id: tokenFields.id }),
});
