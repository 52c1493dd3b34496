import { z } from 'zod';
import {
  attribution,
  cursorField,
  momentFields,
  notesField,
  pageParameters,
  readParameters,
  userReference,
} from '../fields.ts';
import { route } from '../route.ts';
import { setName } from './browse/users.ts';

const delegation = z.object({
  username: z.string(),
  userId: z.string(),
  permissionSet: setName.extend({ id: z.string() }),
  suspendedBy: z
    .string()
    .optional()
    .describe('The ledger right that the set has come to hold, which stops its delegates'),
  granted: attribution.optional().describe('Left out for a caller without ViewSetup'),
});

export const delegations = route({
  method: 'GET',
  path: '/v1/delegations',
  service: 'projector',
  tag: 'Tokens',
  summary: 'List who may assign which sets as a delegate',
  description: "Everyone's with ViewSetup; otherwise the caller's own.",
  query: z.strictObject({ user: userReference.optional(), ...readParameters, ...pageParameters }),
  answer: z.object({ delegations: z.array(delegation), ...momentFields, ...cursorField, ...notesField }),
  list: 'delegations',
});
