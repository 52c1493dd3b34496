import { z } from 'zod';
import type { Draft, Recording } from '../../commands/draft.ts';
import { defineEvent, noEffect } from '../../events/definition.ts';
import { referToSet, referToUser, setOf, userOf } from '../../events/references.ts';
import { setInWords } from '../../events/words.ts';
import { KEY_PREFIX } from '../../ids/salesforce-id.ts';
import { type Assignment, expiryOf, type PermissionSet, type User } from '../../org/records.ts';
import { formatInstant, type Instant } from '../../time/moment.ts';
import { activationsOf, recordDeactivation } from '../sessions/events.ts';
import { assignmentOf, assignmentReference, referToAssignment } from './references.ts';
import { revertAssignment, revertExpiryChange, revertRevocation } from './revert.ts';

const instant = z.iso.datetime();

export const PermissionSetAssigned = defineEvent('PermissionSetAssigned', {
  data: assignmentReference.extend({ startsAt: instant.optional(), expiresAt: instant.optional() }),
  personal: ['username'],
  about: ['userId', 'setId'],
  apply(org, data): void {
    const startsAt = data.startsAt === undefined ? undefined : Date.parse(data.startsAt);
    const assignment = org.addAssignment(data.assignmentId, userOf(org, data), setOf(org, data), startsAt);
    if (data.expiresAt !== undefined) org.setExpiry(assignment, Date.parse(data.expiresAt));
  },
  sentence: (data) =>
    `Assigned ${setInWords(data)} to ${data.username}${data.startsAt ? ` from ${data.startsAt}` : ''}${data.expiresAt ? ` until ${data.expiresAt}` : ''}`,
  revert: revertAssignment,
});

export const AssignmentExpiryChanged = defineEvent('AssignmentExpiryChanged', {
  data: assignmentReference.extend({ expiresAt: instant.nullable() }),
  personal: ['username'],
  about: ['userId', 'setId'],
  apply: (org, data) =>
    org.setExpiry(assignmentOf(org, data), data.expiresAt === null ? undefined : Date.parse(data.expiresAt)),
  sentence: (data) =>
    data.expiresAt === null
      ? `Cleared the expiry of ${setInWords(data)} for ${data.username}`
      : `Set ${setInWords(data)} to expire for ${data.username} at ${data.expiresAt}`,
  revert: revertExpiryChange,
});

export const AssignmentRevoked = defineEvent('AssignmentRevoked', {
  data: assignmentReference,
  personal: ['username'],
  about: ['userId', 'setId'],
  apply: (org, data) => org.endAssignment(assignmentOf(org, data)),
  sentence: (data) => `Revoked ${setInWords(data)} from ${data.username}`,
  revert: revertRevocation,
});

/** The timer records this for the history alone: access never waits for it. */
export const AssignmentStarted = defineEvent('AssignmentStarted', {
  data: assignmentReference.extend({ startsAt: instant }),
  personal: ['username'],
  about: ['userId', 'setId'],
  apply: (org, data) => org.clearTimer('start', assignmentOf(org, data)),
  sentence: (data) => `The assignment of ${setInWords(data)} to ${data.username} started at ${data.startsAt}`,
  revert: noEffect,
});

/** The timer records this for the history alone: access never waits for it. */
export const AssignmentExpired = defineEvent('AssignmentExpired', {
  data: assignmentReference.extend({ expiresAt: instant }),
  personal: ['username'],
  about: ['userId', 'setId'],
  apply: (org, data) => org.clearTimer('expiry', assignmentOf(org, data)),
  sentence: (data) => `The assignment of ${setInWords(data)} to ${data.username} expired at ${data.expiresAt}`,
  revert: noEffect,
});

/** The user's assignment of the set that is not revoked. It may have expired, or not have started. */
export function heldAssignment(user: User, set: PermissionSet): Assignment | undefined {
  return user.assignments.current.find((assignment) => assignment.set === set);
}

export interface NewAssignment {
  /** Its id in Salesforce, where an import knows it. */
  readonly id?: string | undefined;
  readonly startsAt?: Instant | undefined;
  readonly expiresAt?: Instant | undefined;
}

export function recordAssignment(
  draft: Recording,
  user: User,
  set: PermissionSet,
  { id, startsAt, expiresAt }: NewAssignment = {},
): Assignment {
  const assignmentId = id ?? draft.newId(KEY_PREFIX.assignment);
  // The commonest event, so it is built without spreading, which is slow.
  const { userId, username } = referToUser(user);
  const { setId, setName, setKind } = referToSet(set);
  draft.record(PermissionSetAssigned, {
    assignmentId,
    userId,
    username,
    setId,
    setName,
    setKind,
    startsAt: startsAt === undefined ? undefined : formatInstant(startsAt),
    expiresAt: expiresAt === undefined ? undefined : formatInstant(expiresAt),
  });
  return assignmentOf(draft.state, { assignmentId });
}

export function recordExpiry(draft: Recording, assignment: Assignment, expiresAt: Instant | undefined): void {
  if (expiryOf(assignment) === expiresAt) return;
  draft.record(AssignmentExpiryChanged, {
    ...referToAssignment(assignment),
    expiresAt: expiresAt === undefined ? null : formatInstant(expiresAt),
  });
}

/** Its activations end too, so that none comes back if the set is assigned again. */
export function recordRevocation(draft: Recording, assignment: Assignment): void {
  draft.record(AssignmentRevoked, referToAssignment(assignment));
  for (const activation of activationsOf(assignment.user)) {
    if (activation.set === assignment.set) recordDeactivation(draft, activation);
  }
}

/** Puts the starts and expiries that have come into the history. Access has not waited for this. */
export function recordDueTimers(draft: Recording, most: number = Infinity): void {
  for (const { assignment, kind, at } of draft.state.timers.due(draft.now).slice(0, most)) {
    const names = referToAssignment(assignment);
    if (kind === 'start') draft.record(AssignmentStarted, { ...names, startsAt: formatInstant(at) });
    else draft.record(AssignmentExpired, { ...names, expiresAt: formatInstant(at) });
  }
}

/** The past cannot be changed, so a start that has gone by means now. */
export function comingStart({ now, before }: Draft, start: Instant | undefined): Instant | undefined {
  return start !== undefined && start > Math.min(now, before.instant) ? start : undefined;
}
