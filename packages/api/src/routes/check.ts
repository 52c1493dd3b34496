import { LIMITS } from '@permledger/domain';
import { DENIAL_REASONS } from '@permledger/domain/access';
import { z } from 'zod';
import {
  attribution,
  freshnessParameters,
  instant,
  momentFields,
  notesField,
  permissionReference,
  point,
  position,
  readParameters,
  reference,
  userReference,
} from '../fields.ts';
import { route } from '../route.ts';

export const sessionParameter = {
  session: reference.optional().describe('The session whose activated sets count. Without one, none do'),
};

const question = { user: userReference, permission: permissionReference, ...sessionParameter };

export const check = route({
  method: 'GET',
  path: '/v1/check',
  service: 'projector',
  tag: 'Access',
  summary: 'Check whether a user holds a permission',
  description: 'Anyone may check themselves. Checking another user takes ViewSetup.',
  query: z.strictObject({ ...question, ...readParameters }),
  answer: z.object({ allowed: z.boolean(), ...momentFields, ...notesField }),
});

const itemError = z.object({ code: z.string(), detail: z.string() }).describe('Why the user was not found');

export const checkBatch = route({
  method: 'POST',
  path: '/v1/check',
  service: 'projector',
  tag: 'Access',
  summary: 'Make several checks at one moment',
  description: 'Results come in the order of the checks. `at` and `atLeast` go in the body or in the query.',
  query: z.strictObject({ at: readParameters.at, ...freshnessParameters }),
  body: z.strictObject({
    checks: z.array(z.strictObject(question)).min(1).max(LIMITS.checksPerBatch),
    at: point.optional(),
    atLeast: position.optional(),
    unknownUsers: z
      .enum(['fail', 'deny'])
      .optional()
      .describe('With `deny`, a user who is not found fails only their own check. Default: the whole batch'),
  }),
  answer: z.object({
    results: z.array(z.object({ allowed: z.boolean(), error: itemError.optional(), ...notesField })),
    ...momentFields,
  }),
});

const change = attribution.extend({ sentence: z.string().describe('The event in words') });

const denial = z.object({
  reason: z.enum(DENIAL_REASONS),
  detail: z.string(),
  cause: change.optional().describe('The event that stands in the way'),
});

const link = change.extend({
  kind: z.enum(['profile', 'assignment', 'activation', 'membership', 'grant']),
  from: z.string().describe('The user, group or set that the link starts at'),
  to: z.string().describe('The profile, group, set or permission that it leads to'),
  toId: z.string().optional().describe('The id of that profile, group or set'),
  startsAt: instant.optional(),
  expiresAt: instant.optional(),
  amended: change.optional().describe("The later event that changed an assignment's expiry"),
});
export type ExplainedLink = z.output<typeof link>;

const path = z.object({ links: z.array(link).describe('From the user to the permission') });
export type ExplainedPath = z.output<typeof path>;

const blockedPath = path.extend(denial.shape);
export type BlockedPath = z.output<typeof blockedPath>;

export const explain = route({
  method: 'GET',
  path: '/v1/explain',
  service: 'projector',
  tag: 'Access',
  summary: 'Explain why a user holds a permission, or why not',
  description: 'Takes ViewSetup, since it shows who did what.',
  query: z.strictObject({ ...question, ...readParameters }),
  answer: z.object({
    allowed: z.boolean(),
    username: z.string(),
    permission: z.string(),
    paths: z.array(path).describe('Each way in which the user holds the permission'),
    denial: denial.optional().describe('Of the reasons, the one nearest to giving access'),
    blocked: z.array(blockedPath).describe('Ways that would give the permission, or once did, and what stops each'),
    moreRevoked: z.int().optional().describe('How many earlier ways were revoked, and are not in `blocked`'),
    ...momentFields,
    ...notesField,
  }),
});
