import { setKind } from '@permledger/domain';
import { z } from 'zod';
import { cursorField, listParameter, momentFields, pageParameters, readParameters } from '../../fields.ts';
import { route } from '../../route.ts';

const kind = z.enum(['user', ...setKind.options, 'permission']);

const match = z.object({
  kind,
  name: z.string().describe('What the other routes take'),
  label: z.string().optional().describe("A user's full name, or a set's label"),
});
export type SearchMatch = z.output<typeof match>;

export const search = route({
  method: 'GET',
  path: '/v1/search',
  service: 'projector',
  tag: 'Browse',
  summary: 'Find users, sets, groups, profiles and permissions by name',
  description:
    'Letter case and accents do not count. Whole names come first, then beginnings, then beginnings of words, then the rest. Takes ViewSetup.',
  query: z.strictObject({
    q: z.string().max(200).default('').describe('Words that a name or its label must all hold. Without any, all match'),
    kind: listParameter(kind).optional().describe('Only these kinds'),
    ...readParameters,
    ...pageParameters,
  }),
  answer: z.object({ matches: z.array(match), ...momentFields, ...cursorField }),
  list: 'matches',
});
