import { policyFields } from '@permledger/domain';
import { violation } from '@permledger/domain/audit';
import { z } from 'zod';
import {
  attribution,
  cursorField,
  flagParameter,
  instant,
  momentFields,
  notesField,
  pageParameters,
  point,
  position,
  readParameters,
  reference,
  userReference,
} from '../fields.ts';
import { route } from '../route.ts';

export const policies = route({
  method: 'GET',
  path: '/v1/policies',
  service: 'projector',
  tag: 'Audit',
  summary: 'List the policies, with their exceptions',
  description: 'Takes ViewSetup.',
  query: z.strictObject({ ...readParameters, ...pageParameters }),
  answer: z.object({
    policies: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        mode: policyFields.mode,
        allOf: z.array(z.array(z.string())),
        description: z.string().optional(),
        exceptions: z
          .array(
            z.object({
              username: z.string(),
              userId: z.string(),
              reason: z.string(),
              expiresAt: instant,
              granted: attribution,
            }),
          )
          .describe('Those that are in force'),
      }),
    ),
    ...momentFields,
    ...cursorField,
  }),
  list: 'policies',
});

export const violations = route({
  method: 'GET',
  path: '/v1/violations',
  service: 'projector',
  tag: 'Audit',
  summary: 'List the users who break a policy',
  description:
    "With `from` or `to`, each stretch of that period in which someone did. Today's policies are held against the past, " +
    'also against a time before they existed. Session-based sets count. Takes ViewSetup.',
  query: z.strictObject({
    from: point.optional().describe('The start of a period'),
    to: point.optional().describe('The end of a period. Default: now'),
    policy: reference.optional().describe('Only this policy'),
    user: userReference.optional().describe('Only this user'),
    excused: flagParameter.optional().describe('Also list the violations that an exception excuses'),
    policiesAt: point.optional().describe('Use the policies as they stood at this point. Default: now'),
    ...readParameters,
    ...pageParameters,
  }),
  answer: z.object({
    violations: z.array(violation),
    policiesAt: position.describe('The position whose policies were used. Pass it back to get the same answer'),
    ...momentFields,
    ...cursorField,
    ...notesField,
  }),
  list: 'violations',
});
