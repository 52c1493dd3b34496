import { setKind } from '@permledger/domain';
import { z } from 'zod';
import {
  attribution,
  cursorField,
  instant,
  momentFields,
  notesField,
  pageParameters,
  readParameters,
  userReference,
} from '../../fields.ts';
import { route } from '../../route.ts';

export const setName = z.object({ kind: setKind, name: z.string() });

const user = z.object({
  id: z.string(),
  username: z.string(),
  name: z.string().optional().describe('First and last name'),
  externalId: z.string().optional(),
  active: z.boolean(),
  frozen: z.boolean().optional().describe('True for a frozen user, who has no access'),
  profile: z.string().optional(),
  permissionSets: z.array(setName).describe('The sets and groups whose assignments are in force'),
});
export type UserSummary = z.output<typeof user>;

/** A stretch of time in which a user holds a profile, a set or a group. */
export const assignmentPeriod = z.object({
  status: z.enum(['in-force', 'scheduled', 'expired', 'revoked']).describe('A profile that was replaced is revoked'),
  from: instant.describe('When it began, or will'),
  to: instant.nullable().describe('When it ended, or will'),
  granted: attribution,
  revoked: attribution.optional(),
});
export type AssignmentPeriod = z.output<typeof assignmentPeriod>;

const assignment = assignmentPeriod.extend({
  id: z.string().describe('The id of the profile, set or group, whose name may since have gone to another'),
  ...setName.shape,
  sessionBased: z.boolean().describe('It counts only in a session that activated it'),
});
export type UserAssignment = z.output<typeof assignment>;

export const users = route({
  method: 'GET',
  path: '/v1/users',
  service: 'projector',
  tag: 'Browse',
  summary: 'List users',
  description: 'Takes ViewSetup.',
  query: z.strictObject({ ...readParameters, ...pageParameters }),
  answer: z.object({ users: z.array(user), ...momentFields, ...cursorField, ...notesField }),
  list: 'users',
});

export const userAssignments = route({
  method: 'GET',
  path: '/v1/user/assignments',
  service: 'projector',
  tag: 'Browse',
  summary: 'List every profile, set and group that a user has held',
  description: 'Oldest first, as known at that moment. Takes ViewSetup.',
  query: z.strictObject({ user: userReference, ...readParameters, ...pageParameters }),
  answer: z.object({
    user,
    assignments: z.array(assignment),
    inactive: z
      .array(z.object({ from: instant, to: instant.nullable() }))
      .describe('When the user was inactive or frozen, and so had no access'),
    ...momentFields,
    ...cursorField,
    ...notesField,
  }),
  list: 'assignments',
});
