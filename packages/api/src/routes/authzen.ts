import { LIMITS } from '@permledger/domain';
import { z } from 'zod';
import { momentFields, notesField, point, position, reference } from '../fields.ts';
import { route } from '../route.ts';

// OpenID AuthZEN Authorization API 1.0. It has unknown fields ignored, so unlike our own requests these are not strict.

const properties = z.record(z.string(), z.unknown()).optional().describe('Ignored');
const subject = z.object({
  type: reference.describe('`user`'),
  id: reference.describe('A username or a user id'),
  properties,
});
const resource = z.object({
  type: reference.describe('A kind of permission: `object`, `field`, `system`, `custom`, ...'),
  id: reference.describe('What it is about: `Account`, `Account.Rating`, `ViewSetup`, ...'),
  properties,
});
const action = z.object({
  name: reference.describe('`read`, `edit`, ...; or `use`, for a kind that has no actions'),
  properties,
});
const context = z
  .looseObject({
    at: point.optional(),
    atLeast: position.optional().describe('As on every read. In a batch, only at the top level'),
    // A caller may describe its own session here. Ignoring that can only deny more, whereas `at` must be understood.
    session: z
      .union([reference, z.unknown().transform(() => undefined)])
      .optional()
      .describe('The id of the session whose activated sets count. Any other value is ignored'),
  })
  .optional();

const question = z.object({ subject, action, resource, context });
export type AuthzenQuestion = z.output<typeof question>;

/** What an item of a batch should be. One that is not fails alone, so the request's own schema lets it through. */
export const authzenItem = question.partial();
const badItem = z.custom<never>().describe('Any other item is a denial with `context.error`');

const decision = z.object({
  decision: z.boolean(),
  context: z.object({
    position: momentFields.position.optional(),
    instant: momentFields.instant.optional(),
    reason: z.string().optional().describe('For a question about something that the ledger does not know'),
    error: z.object({ status: z.int(), message: z.string() }).optional().describe('For an item of a batch that failed'),
    ...notesField,
  }),
});
export type AuthzenDecision = z.output<typeof decision>;

const page = z
  .object({
    token: z.string().max(4000).optional().describe('The `next_token` of the page before'),
    limit: z.int().min(0).optional().describe(`At most ${LIMITS.pageSize} are given. Default: 1000`),
  })
  .optional();

function results<Item extends z.ZodType>(item: Item): z.ZodObject<typeof searchFields & { results: z.ZodArray<Item> }> {
  return z.object({ ...searchFields, results: z.array(item) });
}
const searchFields = {
  page: z.object({ next_token: z.string().describe('Empty on the last page'), count: z.int(), total: z.int() }),
  context: z.object({ ...momentFields, ...notesField }),
};
const entity = z.object({ type: z.string(), id: z.string() });

const authzen = { method: 'POST', service: 'projector', tag: 'AuthZEN', plainErrors: true } as const;

export const authzenEvaluation = route({
  ...authzen,
  path: '/access/v1/evaluation',
  summary: 'Decide one access request',
  description: 'Anyone may ask about themselves. Another subject takes ViewSetup.',
  body: question,
  answer: decision,
});

export const authzenEvaluations = route({
  ...authzen,
  path: '/access/v1/evaluations',
  summary: 'Decide several access requests',
  description: 'The top-level members are defaults for the items. Without items, it answers like the single endpoint.',
  body: question.partial().extend({
    evaluations: z
      .array(z.union([authzenItem, badItem]))
      .max(LIMITS.checksPerBatch)
      .optional(),
    options: z
      .object({
        evaluations_semantic: z.enum(['execute_all', 'deny_on_first_deny', 'permit_on_first_permit']).optional(),
      })
      .optional(),
  }),
  answer: z.union([z.object({ evaluations: z.array(decision) }), decision]),
});

export const authzenSearchSubject = route({
  ...authzen,
  path: '/access/v1/search/subject',
  summary: 'List the users who may take an action on a resource',
  description: 'Takes ViewSetup.',
  body: z.object({ subject: subject.omit({ id: true }), action, resource, context, page }),
  answer: results(entity),
});

export const authzenSearchResource = route({
  ...authzen,
  path: '/access/v1/search/resource',
  summary: 'List the resources of a type on which a user may take an action',
  body: z.object({ subject, action, resource: resource.omit({ id: true }), context, page }),
  answer: results(entity),
});

export const authzenSearchAction = route({
  ...authzen,
  path: '/access/v1/search/action',
  summary: 'List the actions that a user may take on a resource',
  body: z.object({ subject, resource, context, page }),
  answer: results(z.object({ name: z.string() })),
});

export const authzenConfiguration = route({
  ...authzen,
  method: 'GET',
  path: '/.well-known/authzen-configuration',
  summary: 'Tell where the AuthZEN endpoints are',
  description: 'The addresses come from the Host header, and from X-Forwarded-Proto behind a proxy.',
  public: true,
  answer: z.object({
    policy_decision_point: z.string(),
    access_evaluation_endpoint: z.string(),
    access_evaluations_endpoint: z.string(),
    search_subject_endpoint: z.string(),
    search_resource_endpoint: z.string(),
    search_action_endpoint: z.string(),
  }),
});
