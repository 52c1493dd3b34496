import { KEY_PREFIX } from '../../ids/salesforce-id.ts';
import { assignmentOf } from '../../state/evolve-users.ts';
import { referToAssignment, referToSet, referToUser } from '../../state/lookup.ts';
import { expiryOf, type Activation, type Assignment, type PermissionSet, type User } from '../../state/records.ts';
import { formatInstant, type Instant } from '../../time/moment.ts';
import type { Recording } from '../draft.ts';

/** The user's assignment of the set that is not revoked. It may have expired, or not have started. */
export function heldAssignment(user: User, set: PermissionSet): Assignment | undefined {
  return user.held.current.find((assignment) => assignment.set === set);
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
  const assignmentId = id ?? draft.state.newId(KEY_PREFIX.assignment);
  // The commonest event, so it is built without spreading, which is slow.
  const { userId, username } = referToUser(user);
  const { setId, setName, setKind } = referToSet(set);
  draft.record('PermissionSetAssigned', {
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
  draft.record('AssignmentExpiryChanged', {
    ...referToAssignment(assignment),
    expiresAt: expiresAt === undefined ? null : formatInstant(expiresAt),
  });
}

/** Its activations end too, so that none comes back if the set is assigned again. */
export function recordRevocation(draft: Recording, assignment: Assignment): void {
  draft.record('AssignmentRevoked', referToAssignment(assignment));
  for (const activation of activationsOf(assignment.user)) {
    if (activation.set === assignment.set) recordDeactivation(draft, activation);
  }
}

/** The activations that have not ended, in one session or in all. */
export function activationsOf({ activationsBySession }: User, session?: string): Activation[] {
  const all = session === undefined ? [...activationsBySession.values()].flat() : activationsBySession.get(session);
  return all?.filter((activation) => activation.endedAt === undefined) ?? [];
}

export function recordDeactivation(draft: Recording, { id, session, user, set }: Activation): void {
  draft.record('SessionDeactivated', { activationId: id, session, ...referToUser(user), ...referToSet(set) });
}

/** Puts the starts and expiries that have come into the history. Access has not waited for this. */
export function recordDueTimers(draft: Recording, most: number = Infinity): void {
  for (const { assignment, kind, at } of draft.state.timers.due(draft.now).slice(0, most)) {
    const names = referToAssignment(assignment);
    if (kind === 'start') draft.record('AssignmentStarted', { ...names, startsAt: formatInstant(at) });
    else draft.record('AssignmentExpired', { ...names, expiresAt: formatInstant(at) });
  }
}
