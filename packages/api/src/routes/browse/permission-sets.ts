import { setKind } from '@permledger/domain';
import { z } from 'zod';
import {
  cursorField,
  momentFields,
  notesField,
  pageParameters,
  permissionReference,
  readParameters,
  reference,
} from '../../fields.ts';
import { route } from '../../route.ts';
import { assignmentPeriod, setName } from './users.ts';

const summary = z.object({
  id: z.string(),
  kind: setKind,
  name: z.string(),
  namespace: z.string().optional().describe("That of its file's project. An org puts it before the name"),
  label: z.string().optional(),
  description: z.string().optional(),
  sessionBased: z.boolean().describe('It counts only in a session that activated it'),
  contentsUnknown: z.boolean().describe('No imported file said what it, or one of its members, holds'),
  members: z.array(setName).describe("A group's sets and its muting set"),
  groups: z.array(z.string()).describe('The groups that it is a member of'),
  holders: z.int().describe('How many active users hold it, directly or through a group. Frozen users do not count'),
});
export type SetSummary = z.output<typeof summary>;

const content = z.object({
  permission: z.string(),
  via: z.array(z.string()).describe('The sets that grant it: in a group, its members. None, for a mute alone'),
  muted: z.boolean().describe('A muting set takes it away'),
});
export type SetContent = z.output<typeof content>;

const holder = assignmentPeriod.omit({ revoked: true }).extend({
  userId: z.string(),
  username: z.string(),
  active: z.boolean(),
  frozen: z.boolean().optional().describe('True for a frozen user, who has no access'),
  group: z.string().optional().describe('The group that the user holds it through'),
});
export type SetHolder = z.output<typeof holder>;

const setParameters = {
  permissionSet: reference.describe('A name or an id. Where two kinds share a name, say which: `group:Sales`'),
  ...readParameters,
};

const browse = { method: 'GET', service: 'projector', tag: 'Browse' } as const;

export const permissionSets = route({
  ...browse,
  path: '/v1/permission-sets',
  summary: 'List sets, groups, profiles and muting sets',
  description: 'Takes ViewSetup.',
  query: z.strictObject({
    permission: permissionReference.optional().describe('Only those that give it, stored or implied, and not muted'),
    ...readParameters,
    ...pageParameters,
  }),
  answer: z.object({ permissionSets: z.array(summary), ...momentFields, ...cursorField, ...notesField }),
  list: 'permissionSets',
});

export const permissionSetContents = route({
  ...browse,
  path: '/v1/permission-set/contents',
  summary: 'List what a set, group or profile grants, and what is muted',
  description: 'What is stored, without what that implies, as Modify All Data implies objects. Takes ViewSetup.',
  query: z.strictObject({ ...setParameters, ...pageParameters }),
  answer: z.object({
    permissionSet: summary,
    contents: z.array(content),
    ...momentFields,
    ...cursorField,
    ...notesField,
  }),
  list: 'contents',
});

export const permissionSetHolders = route({
  ...browse,
  path: '/v1/permission-set/holders',
  summary: 'List who holds a set, group or profile',
  description: 'One item for each assignment that is in force or scheduled, those of its groups too. Takes ViewSetup.',
  query: z.strictObject({ ...setParameters, ...pageParameters }),
  answer: z.object({ holders: z.array(holder), ...momentFields, ...cursorField, ...notesField }),
  list: 'holders',
});
