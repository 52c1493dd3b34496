import { z } from 'zod';
import { flagParameter, instant, momentFields, position } from '../fields.ts';
import { route } from '../route.ts';

export const me = route({
  method: 'GET',
  path: '/v1/me',
  service: 'projector',
  tag: 'Service',
  summary: 'Tell whose token this is, and what they may do in the ledger',
  answer: z.object({
    org: z.string(),
    orgId: z.string(),
    userId: z.string(),
    username: z.string(),
    rights: z.array(z.string()).describe('Ledger rights held now, such as ViewSetup'),
    delegatedSets: z.array(z.string()).describe('The sets and groups that they may assign as a delegate'),
    tokenId: z.string().optional(),
    identityId: z.string().optional().describe("In place of `tokenId`, for an identity provider's token"),
    expiresAt: instant.optional().describe('When the token expires'),
    readOnly: z.boolean().describe('The token changes nothing, whatever the rights'),
    ...momentFields,
  }),
});

export const replay = route({
  method: 'POST',
  path: '/v1/replay',
  service: 'projector',
  tag: 'Service',
  summary: "Rebuild this projector's read models from the log",
  description: 'Reads are answered meanwhile. Sends progress, then one result. Takes ViewSetup and ManageUsers.',
  query: z.strictObject({
    check: flagParameter.default(false).describe('Compare the rebuild with the live models, and replace nothing'),
  }),
  answer: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('progress'), model: z.string(), position, head: position }),
    z.object({
      kind: z.literal('result'),
      models: z.array(z.string()),
      differences: z.array(z.string()).optional().describe('With `check`: empty when the models agree'),
      ...momentFields,
    }),
  ]),
  stream: 'lines',
});

export const health = route({
  method: 'GET',
  path: '/healthz',
  service: 'any',
  public: true,
  tag: 'Service',
  summary: 'Tell whether the process is alive',
  answer: z.object({ status: z.literal('ok') }),
});

export const readiness = route({
  method: 'GET',
  path: '/readyz',
  service: 'any',
  public: true,
  tag: 'Service',
  summary: 'Tell whether the process can answer',
  description: 'Answers 503 while it is starting or stopping, or cannot reach the log.',
  answer: z.object({
    status: z.literal('ready'),
    impaired: z.array(z.string()).optional().describe('Background work that is failing, such as kafka-consumer'),
  }),
});
