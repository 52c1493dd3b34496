import type { EventData } from '../../events/event-data.ts';
import { expiryOf, type Assignment, type User } from '../../state/records.ts';
import { formatInstant, type Position } from '../../time/moment.ts';
import { InTheWay, type Reversal } from './reversal.ts';
import { livingSet } from './undo-sets.ts';

type AboutAssignment = EventData<'AssignmentRevoked'>;

function userOf(reversal: Reversal, { userId }: { userId: string }): User {
  return reversal.original(reversal.draft.state.users, userId);
}

/** Users are never deleted, so the nearest thing to not having been created is to be inactive, with no profile. */
export function undoUserCreated(reversal: Reversal, data: EventData<'UserCreated'>): void {
  const user = userOf(reversal, data);
  reversal.expectNone(user.assignments);
  undoProfileChange(reversal, data);
  if (data.active) undoUserSwitch(reversal, data, true);
}

export function undoUserSwitch(reversal: Reversal, data: { userId: string }, activated: boolean): void {
  reversal.expect(userOf(reversal, data).standing, (standing) => standing?.active, activated);
  reversal.run({ type: activated ? 'DeactivateUser' : 'ActivateUser', user: data.userId });
}

export function undoUserUpdated(reversal: Reversal, data: EventData<'UserUpdated'>, position: Position): void {
  const { name, ...details } = reversal.earlierDetails(reversal.draft.state.users, data.userId, data.changes, position);
  reversal.run({ type: 'UpdateUser', user: data.userId, username: name, ...details });
}

export function undoProfileChange(reversal: Reversal, data: EventData<'UserProfileChanged'>): void {
  const profile = (setId: string | undefined): string | null =>
    setId === undefined ? null : livingSet(reversal, { setId, setKind: 'profile' }).id;
  reversal.expect(userOf(reversal, data).standing, (standing) => standing?.profile?.id, profile(data.profileId));
  reversal.run({ type: 'ChangeUserProfile', user: data.userId, profile: profile(data.previousProfileId) });
}

/** The user's latest assignment of the event's set, revoked or not, and how commands name it. */
function latest(
  reversal: Reversal,
  data: AboutAssignment,
): [Assignment | undefined, { user: string; permissionSet: string }] {
  const set = livingSet(reversal, data);
  const assignment = userOf(reversal, data).assignments.findLast((candidate) => candidate.set === set);
  return [assignment, { user: data.userId, permissionSet: set.id }];
}

function expectHeld(assignment: Assignment | undefined, expiresAt: string | null | undefined, head: Position): void {
  if (!assignment || assignment.endedAt !== undefined) throw new InTheWay(assignment?.endedAt ?? head);
  if (expiryOf(assignment) !== (expiresAt ? Date.parse(expiresAt) : undefined)) {
    throw new InTheWay(assignment.expiry?.since(head) ?? assignment.createdAt);
  }
}

export function undoAssigned(reversal: Reversal, data: EventData<'PermissionSetAssigned'>): void {
  const [assignment, names] = latest(reversal, data);
  expectHeld(assignment, data.expiresAt, reversal.head);
  reversal.run({ type: 'RevokeAssignment', ...names });
}

/** If the earlier expiry has passed by now, the access that it would leave is none. */
export function undoExpiryChange(
  reversal: Reversal,
  data: EventData<'AssignmentExpiryChanged'>,
  position: Position,
): void {
  const { state, now } = reversal.draft;
  const [assignment, names] = latest(reversal, data);
  const original = state.assignments.get(data.assignmentId);
  // A revert that found this assignment expired has not brought it back, or has just revoked it.
  if (assignment?.endedAt !== undefined && (assignment.endedAt <= reversal.end || assignment.endedAt > reversal.head)) {
    const earlier = original && expiryOf(original, position - 1);
    if (original && (earlier === undefined || earlier > now)) assignAgain(reversal, original, names, earlier);
    return;
  }
  expectHeld(assignment, data.expiresAt, reversal.head);
  const earlier = original && expiryOf(original, position - 1);
  if (earlier !== undefined && earlier <= now) reversal.run({ type: 'RevokeAssignment', ...names });
  else
    reversal.run({
      type: 'ChangeAssignmentExpiry',
      ...names,
      expiresAt: earlier === undefined ? null : formatInstant(earlier),
    });
}

export function undoRevoked(reversal: Reversal, data: AboutAssignment): void {
  const { state, now } = reversal.draft;
  const [assignment, names] = latest(reversal, data);
  if (assignment && assignment.endedAt === undefined) throw new InTheWay(assignment.createdAt);
  const original = state.assignments.get(data.assignmentId);
  const expiry = original && expiryOf(original);
  if (original && (expiry === undefined || expiry > now)) assignAgain(reversal, original, names, expiry);
}

function assignAgain(
  reversal: Reversal,
  { startsAt }: Assignment,
  names: { user: string; permissionSet: string },
  expiry: number | undefined,
): void {
  reversal.run({
    type: 'AssignPermissionSet',
    ...names,
    startsAt: startsAt === undefined ? undefined : formatInstant(startsAt),
    expiresAt: expiry === undefined ? undefined : formatInstant(expiry),
  });
}

export function undoActivation(reversal: Reversal, data: EventData<'SessionActivated'>): void {
  const { userId: user, session } = data;
  const set = livingSet(reversal, data);
  const activation = userOf(reversal, data)
    .activationsBySession.get(session)
    ?.findLast((link) => link.set === set);
  if (activation?.endedAt !== undefined) throw new InTheWay(activation.endedAt);
  reversal.run({ type: 'DeactivateSessionPermissionSet', user, permissionSet: set.id, session });
}
