import { z } from 'zod';
import {
  attribution,
  cursorField,
  instant,
  momentFields,
  notesField,
  pageParameters,
  permissionReference,
  point,
  readParameters,
  userReference,
} from '../fields.ts';
import { route } from '../route.ts';
import { sessionParameter } from './check.ts';

export const access = route({
  method: 'GET',
  path: '/v1/access',
  service: 'projector',
  tag: 'Access',
  summary: 'List everything that a user may do',
  description: "Anyone may list their own access. Another user's takes ViewSetup.",
  query: z.strictObject({ user: userReference, ...sessionParameter, ...readParameters, ...pageParameters }),
  answer: z.object({
    username: z.string(),
    permissions: z.array(z.string()),
    ...momentFields,
    ...cursorField,
    ...notesField,
  }),
  list: 'permissions',
});

export const whoCan = route({
  method: 'GET',
  path: '/v1/who-can',
  service: 'projector',
  tag: 'Access',
  summary: 'List the users who hold a permission',
  description: 'With `from` or `to`, everyone who held it at any moment of that period. Takes ViewSetup.',
  query: z.strictObject({
    permission: permissionReference,
    ...sessionParameter,
    from: point.optional().describe('The start of a period'),
    to: point.optional().describe('The end of a period. Default: now'),
    ...readParameters,
    ...pageParameters,
  }),
  answer: z.object({
    permission: z.string(),
    users: z.array(
      z.object({
        username: z.string(),
        via: z.array(z.string()).describe('The profile, sets and groups that give it'),
        intervals: z
          .array(
            z.object({
              from: instant,
              to: instant.nullable(),
              via: z.array(z.string()).describe('Those that gave it at some moment of this interval'),
              viaIds: z
                .array(z.string())
                .describe('Their ids, in the same order: a name may since have gone to another set'),
              grantedBy: z
                .string()
                .nullable()
                .describe('Who gave it. Null if the source names nobody, as an export does not'),
              granted: attribution
                .extend({ sentence: z.string() })
                .describe('The event that gave it, perhaps before the period'),
            }),
          )
          .optional()
          .describe('For a period: when they held it'),
      }),
    ),
    ...momentFields,
    ...cursorField,
    ...notesField,
  }),
  list: 'users',
});
