import { userOf } from '../../events/references.ts';
import { type Assignment, expiryOf } from '../../org/records.ts';
import { type Reversal, RevertConflict } from '../../revert/reversal.ts';
import { formatInstant, type Position } from '../../time/moment.ts';
import type { AssignmentReference } from './references.ts';

export function revertAssignment(
  reversal: Reversal,
  data: AssignmentReference & { expiresAt?: string | undefined },
): void {
  const [assignment, names] = latest(reversal, data);
  expectHeld(assignment, data.expiresAt, reversal.head);
  reversal.run({ type: 'RevokeAssignment', ...names });
}

/** If the earlier expiry has passed by now, the access that it would leave is none. */
export function revertExpiryChange(
  reversal: Reversal,
  data: AssignmentReference & { expiresAt: string | null },
  position: Position,
): void {
  const { state, now } = reversal.draft;
  const [assignment, names] = latest(reversal, data);
  const original = state.assignments.get(data.assignmentId);
  const earlier = original && expiryOf(original, position - 1);
  // A revert that found this assignment expired has not brought it back, or has just revoked it.
  if (assignment?.endedAt !== undefined && (assignment.endedAt <= reversal.end || assignment.endedAt > reversal.head)) {
    if (original && (earlier === undefined || earlier > now)) assignAgain(reversal, original, names, earlier);
    return;
  }
  expectHeld(assignment, data.expiresAt, reversal.head);
  if (earlier !== undefined && earlier <= now) reversal.run({ type: 'RevokeAssignment', ...names });
  else
    reversal.run({
      type: 'ChangeAssignmentExpiry',
      ...names,
      expiresAt: earlier === undefined ? null : formatInstant(earlier),
    });
}

export function revertRevocation(reversal: Reversal, data: AssignmentReference): void {
  const { state, now } = reversal.draft;
  const [assignment, names] = latest(reversal, data);
  if (assignment && assignment.endedAt === undefined) throw new RevertConflict(assignment.createdAt);
  const original = state.assignments.get(data.assignmentId);
  const expiry = original && expiryOf(original);
  if (original && (expiry === undefined || expiry > now)) assignAgain(reversal, original, names, expiry);
}

/** The user's latest assignment of the event's set, revoked or not, and how commands name it. */
function latest(
  reversal: Reversal,
  data: AssignmentReference,
): [Assignment | undefined, { user: string; permissionSet: string }] {
  const set = reversal.livingSet(data);
  const assignment = userOf(reversal.draft.state, data).assignments.latest((candidate) => candidate.set === set);
  return [assignment, { user: data.userId, permissionSet: set.id }];
}

function expectHeld(assignment: Assignment | undefined, expiresAt: string | null | undefined, head: Position): void {
  if (!assignment || assignment.endedAt !== undefined) throw new RevertConflict(assignment?.endedAt ?? head);
  if (expiryOf(assignment) !== (expiresAt ? Date.parse(expiresAt) : undefined)) {
    throw new RevertConflict(assignment.expiry?.since(head) ?? assignment.createdAt);
  }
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
