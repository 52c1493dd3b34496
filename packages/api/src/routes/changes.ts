import { feedChange } from '@permledger/domain/audit';
import { z } from 'zod';
import {
  flagParameter,
  momentFields,
  notesField,
  pageParameters,
  permissionReference,
  position,
  readParameters,
  userReference,
  wholeNumberParameter,
} from '../fields.ts';
import { route } from '../route.ts';

const filters = {
  user: userReference.optional().describe('Only the changes of this user'),
  permission: permissionReference.optional().describe('Only the changes of this permission'),
};

export const changes = route({
  method: 'GET',
  path: '/v1/changes',
  service: 'projector',
  tag: 'History',
  summary: 'List who gained or lost which effective permission, commit by commit',
  description:
    'By any path, starts and expiries included. A page may be short or empty while `more` is true. Takes ViewSetup.',
  query: z.strictObject({
    after: wholeNumberParameter(0).optional().describe('Start after the commit that holds this position. Default: 0'),
    ...filters,
    dangerous: flagParameter
      .optional()
      .describe(
        "Only the permissions that are in a policy at the moment asked about, or on the review's list of powerful ones",
      ),
    ...readParameters,
    ...pageParameters,
  }),
  answer: z.object({
    changes: z.array(feedChange),
    more: z.boolean().describe('False on the last page'),
    cursor: z.string().describe("The next page. The last page's cursor gives the changes since"),
    ...momentFields,
    ...notesField,
  }),
  list: 'changes',
});

export const changeStream = route({
  method: 'GET',
  path: '/v1/changes/stream',
  service: 'projector',
  tag: 'History',
  summary: 'Follow the changes of effective access as they happen',
  description:
    'Server-sent events. `Last-Event-ID` takes the place of `after`, and resumes even inside a commit. ' +
    'Takes ViewSetup, and ends with a `problem` event when the token or that right is revoked.',
  query: z.strictObject({
    after: z
      .union([position.transform(String), z.string()])
      .pipe(z.string().regex(/^\d{1,15}(\.\d{1,15}\.\d{1,15})?$/, "expected a position, or an event's id"))
      .optional()
      .describe("Start after this position, or after the event with this id. Default: the log's head"),
    ...filters,
  }),
  answer: feedChange,
  stream: 'events',
});
