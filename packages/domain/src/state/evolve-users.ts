import type { EventData } from '../events/event-data.ts';
import { endLink, known, setOf, userOf } from './evolve-support.ts';
import { Holdings } from './holdings.ts';
import type { OrgState } from './org-state.ts';
import type { Activation, Assignment, LicenseAssignment, Standing, Token, User } from './records.ts';
import { Timeline } from './timeline.ts';

function setStanding(state: OrgState, user: User, standing: Standing): void {
  user.standing.set(state.journal, state.position, standing);
  state.holdingIndex.setStanding(user.index, state.position, standing);
}

function giveProfile(state: OrgState, user: User, profileId: string | undefined, active: boolean): void {
  const profile = profileId === undefined ? undefined : setOf(state, { setId: profileId, setKind: 'profile' });
  if (profile) state.journal.put(profile.everUsers, user.id, user);
  setStanding(state, user, { active, profile });
}

export function userCreated(state: OrgState, data: EventData<'UserCreated'>): void {
  const assignments: Assignment[] = [];
  const index = state.users.all.length;
  const user: User = {
    id: data.userId,
    index,
    createdAt: state.position,
    details: new Timeline(),
    standing: new Timeline(),
    held: new Holdings(state.holdingIndex, index, assignments),
    assignments,
    licenses: [],
    activationsBySession: new Map(),
  };
  state.holdingIndex.addUser(index);
  state.users.add(user, { ...data.details, name: data.username });
  giveProfile(state, user, data.profileId, data.active);
}

export function userSwitched(state: OrgState, data: EventData<'UserActivated'>, active: boolean): void {
  const user = userOf(state, data);
  setStanding(state, user, { active, profile: user.standing.current?.profile });
}

export function profileChanged(state: OrgState, data: EventData<'UserProfileChanged'>): void {
  const user = userOf(state, data);
  giveProfile(state, user, data.profileId, user.standing.current?.active ?? false);
}

export function assigned(state: OrgState, data: EventData<'PermissionSetAssigned'>): void {
  const user = userOf(state, data);
  const assignment: Assignment = {
    id: data.assignmentId,
    createdAt: state.position,
    endedAt: undefined,
    user,
    set: setOf(state, data),
    place: user.assignments.length,
    startsAt: data.startsAt === undefined ? undefined : Date.parse(data.startsAt),
    expiry: undefined,
  };
  state.journal.put(state.assignments, assignment.id, assignment);
  state.journal.append(user.assignments, assignment);
  state.journal.append(assignment.set.assignments, assignment);
  state.holdingIndex.add(state.position, assignment);
  if (assignment.startsAt !== undefined) state.timers.set('start', assignment, assignment.startsAt);
  if (data.expiresAt !== undefined) setExpiry(state, assignment, data.expiresAt);
}

export function assignmentOf(state: OrgState, { assignmentId }: { assignmentId: string }): Assignment {
  return known(state, state.assignments.get(assignmentId), assignmentId);
}

export function setExpiry(state: OrgState, assignment: Assignment, expiresAt: string | null): void {
  const instant = expiresAt === null ? undefined : Date.parse(expiresAt);
  state.holdingIndex.markDated(assignment);
  assignment.expiry ??= new Timeline();
  assignment.expiry.set(state.journal, state.position, instant);
  state.timers.set('expiry', assignment, instant);
}

export function assignmentRevoked(state: OrgState, data: EventData<'AssignmentRevoked'>): void {
  const assignment = endLink(state, state.assignments, data.assignmentId);
  state.holdingIndex.remove(state.position, assignment);
  if (assignment.startsAt !== undefined) state.timers.set('start', assignment, undefined);
  if (assignment.expiry) state.timers.set('expiry', assignment, undefined);
}

export function sessionActivated(state: OrgState, data: EventData<'SessionActivated'>): void {
  const { activationId: id, session, description } = data;
  const user = userOf(state, data);
  const set = setOf(state, data);
  const activation: Activation = { id, createdAt: state.position, endedAt: undefined, user, set, session, description };
  state.journal.put(state.activations, id, activation);
  state.journal.put(user.activationsBySession, session, [
    ...(user.activationsBySession.get(session) ?? []),
    activation,
  ]);
}

export function licenseAssigned(state: OrgState, data: EventData<'LicenseAssigned'>): void {
  const user = userOf(state, data);
  const license = known(state, state.licenseById(data.licenseId), data.licenseId);
  const id = data.licenseAssignmentId;
  const assignment: LicenseAssignment = { id, createdAt: state.position, endedAt: undefined, user, license };
  state.journal.put(state.licenseAssignments, id, assignment);
  state.journal.append(user.licenses, assignment);
  state.journal.append(license.assignments, assignment);
}

export function tokenIssued(state: OrgState, data: EventData<'TokenIssued'>): void {
  const { tokenId: id, tokenHash: hash, label } = data;
  const token: Token = { id, createdAt: state.position, endedAt: undefined, hash, user: userOf(state, data), label };
  state.journal.put(state.tokens, id, token);
  state.journal.put(state.tokensByHash, hash, token);
}
