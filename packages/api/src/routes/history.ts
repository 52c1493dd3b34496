import { z } from 'zod';
import {
  attribution,
  listParameter,
  momentFields,
  notesField,
  pageParameters,
  permissionReference,
  point,
  position,
  readParameters,
  reference,
  userReference,
  wholeNumberParameter,
} from '../fields.ts';
import { route } from '../route.ts';

const filters = {
  user: userReference.optional().describe('Events about this user'),
  permissionSet: reference.optional().describe('Events about this set, group, profile or muting set'),
  permission: permissionReference.optional().describe('Events that grant, revoke or mute this permission'),
  actor: reference
    .optional()
    .describe('Events made by this user, or on behalf of this name; a git author by name or address'),
  excludeActor: z
    .union([reference, z.array(reference).max(100)])
    .transform((names) => [names].flat())
    .optional()
    .describe('Not the events of these actors, each named as for `actor`'),
  type: listParameter(reference).optional().describe('Only these event types'),
  excludeType: listParameter(reference).optional().describe('Not these event types'),
};

const historyEvent = attribution.extend({
  commitEnd: position.describe("The position of the commit's last event"),
  type: z.string(),
  sentence: z.string().describe('The event in words'),
  data: z.record(z.string(), z.unknown()),
});
export type HistoryEvent = z.output<typeof historyEvent>;

export const history = route({
  method: 'GET',
  path: '/v1/history',
  service: 'projector',
  tag: 'History',
  summary: 'List events',
  description: 'Paging gives each event once while writes go on. Takes ViewSetup.',
  query: z.strictObject({
    ...filters,
    from: point.optional().describe('Events at or after this position or instant, or from the start of this day'),
    to: point.optional().describe('Events at or before this position or instant, or to the end of this day'),
    order: z.enum(['asc', 'desc']).default('asc').describe('Oldest first, or newest first'),
    ...readParameters,
    ...pageParameters,
  }),
  answer: z.object({
    events: z.array(historyEvent),
    more: z.boolean().describe('False on the last page'),
    cursor: z.string().describe("The next page. The last page's cursor gives the events written since"),
    ...momentFields,
    ...notesField,
  }),
  list: 'events',
});

export const events = route({
  method: 'GET',
  path: '/v1/events',
  service: 'projector',
  tag: 'History',
  summary: 'Follow events as they are written',
  description:
    'Server-sent events, each with its position as its id. `Last-Event-ID` takes the place of `after`. ' +
    'Takes ViewSetup, and ends with a `problem` event when the token or that right is revoked.',
  query: z.strictObject({
    ...filters,
    after: wholeNumberParameter(0).optional().describe("Start after this position. Default: the log's head"),
  }),
  answer: historyEvent,
  stream: 'events',
});
