import { factKind, observationSource } from '@permledger/domain';
import { KNOWLEDGE } from '@permledger/domain/access';
import { z } from 'zod';
import { freshnessParameters, instant, momentFields, point, position } from '../fields.ts';
import { route } from '../route.ts';

const stretch = z.object({
  from: instant.nullable().describe('Null if it has no start'),
  to: instant.nullable().describe('The first instant after it. Null if it has no end'),
  known: z
    .enum(KNOWLEDGE)
    .describe(
      "`unknown`; the ledger's own `commands`; metadata `files` or their `git` history; a `snapshot`; " +
        '`between` two snapshots or after the last; or the audit `trail`',
    ),
  source: observationSource.optional().describe('Of the snapshot that it is, or that it follows'),
  position: position.optional().describe("The end of that snapshot's commit"),
  notUnderstood: z.int().optional().describe("How many of the audit trail's rows in it were not understood"),
  frozenUnknown: z.boolean().optional().describe('Of users: that snapshot did not tell who is frozen'),
});

export const coverage = route({
  method: 'GET',
  path: '/v1/coverage',
  service: 'projector',
  tag: 'Audit',
  summary: 'List what is known of each kind of fact, for which times, and how',
  description: 'It comes from the whole log, since a later commit can tell of an earlier time. Takes ViewSetup.',
  query: z.strictObject({
    from: point.optional().describe('Leave out the stretches that end before this'),
    to: point.optional().describe('Leave out the stretches that start after this'),
    ...freshnessParameters,
  }),
  answer: z.object({
    followsSource: z.boolean().describe('False for an org that is driven by commands alone, which is its own truth'),
    salesforceOrgId: z.string().optional(),
    lastObserved: z
      .object({ time: instant, source: observationSource })
      .optional()
      .describe(
        'The latest instant that a snapshot or the audit trail tells of, and where the last snapshot came from',
      ),
    kinds: z.array(z.object({ kind: factKind, stretches: z.array(stretch) })),
    ...momentFields,
  }),
});
