import { implierOf, leaderOf } from './leaders.ts';
import { holdsAt } from '../org/collections.ts';
import type { OrgReader } from '../org/reader.ts';
import {
  type Assignment,
  type Composition,
  expiryOf,
  hasAccess,
  type PermissionSet,
  type User,
} from '../org/records.ts';
import type { Permission } from '../permissions/catalogue.ts';
import type { Moment, Position } from '../time/moment.ts';
import { muteOf } from './muting.ts';

// The meaning of effective access. Every answer, about the past or the present, comes down to these functions.

/** A user has a permission if a profile, set or group that is in force for them provides it. */
export function evaluate(
  state: OrgReader,
  user: User,
  permission: Permission,
  moment: Moment,
  session?: string,
): boolean {
  return setsInForce(user, moment, session).some((set) => provides(state, set, permission, moment.position));
}

/** The profile of a user who is active and not frozen is in force, and so is each assignment that has no reason to be inactive. */
export function setsInForce(user: User, moment: Moment, session?: string): PermissionSet[] {
  const status = user.status.at(moment.position);
  if (!status || !hasAccess(status)) return [];
  const sets = user.assignments
    .at(moment.position)
    .filter((assignment) => inactiveReason(assignment, moment, session) === undefined)
    .map((assignment) => assignment.set);
  return status.profile ? [status.profile, ...sets] : sets;
}

export type InactiveReason = 'not-started' | 'expired' | 'not-activated';

/** Why an assignment that is not revoked gives nothing at that moment. */
export function inactiveReason(assignment: Assignment, moment: Moment, session?: string): InactiveReason | undefined {
  const { position, instant } = moment;
  const { user, set, startsAt } = assignment;
  if (startsAt !== undefined && instant < startsAt) return 'not-started';
  const expiresAt = expiryOf(assignment, position);
  if (expiresAt !== undefined && (moment.expiredBy ?? instant) >= expiresAt) return 'expired';
  if (!needsActivation(set, position)) return undefined;
  const activations = session === undefined ? undefined : user.activationsBySession.get(session);
  // A session has one activation of a set at a time, so only the latest can hold.
  const latest = activations?.findLast((activation) => activation.set === set && activation.createdAt <= position);
  return latest && holdsAt(latest, position) ? undefined : 'not-activated';
}

export function needsActivation(set: PermissionSet, position: Position): boolean {
  return set.details.at(position)?.activationRequired === true;
}

/** A field that has no security of its own is also provided along with its leader. */
export function provides(state: OrgReader, set: PermissionSet, permission: Permission, position: Position): boolean {
  if (providesItself(state, set, permission, position)) return true;
  const leader = leaderOf(state, permission, position);
  return leader !== undefined && provides(state, set, leader, position);
}

/** A set or profile provides what it stores and what that implies. A group provides what its members pass through it. */
export function providesItself(
  state: OrgReader,
  set: PermissionSet,
  permission: Permission,
  position: Position,
): boolean {
  if (set.kind !== 'group') return storedGrant(state, set, permission, position) !== undefined;
  const composition = set.composition?.at(position);
  return (
    composition?.members.some((member) => passesThrough(state, composition, member, permission, position)) ?? false
  );
}

/** The grant through which a set or profile gives the permission: the permission itself, or the one that implies it. */
function storedGrant(
  state: OrgReader,
  { grants }: PermissionSet,
  permission: Permission,
  position: Position,
): Permission | undefined {
  if (grants.has(permission, position)) return permission;
  const implier = implierOf(state, permission, position);
  return implier && grants.has(implier, position) ? implier : undefined;
}

/** Whether a member gives the permission, and its group does not mute it. */
export function passesThrough(
  state: OrgReader,
  group: Composition,
  member: PermissionSet,
  permission: Permission,
  position: Position,
): boolean {
  const stored = storedGrant(state, member, permission, position);
  return stored !== undefined && muteInGroup(state, group, permission, stored, position) === undefined;
}

export interface Mute {
  readonly muting: PermissionSet;
  readonly muted: Permission;
}

/** The mute that stops a group from passing on `permission`, which a member gives through `stored`. */
export function muteInGroup(
  state: OrgReader,
  composition: Composition,
  permission: Permission,
  stored: Permission,
  position: Position,
): Mute | undefined {
  for (const muting of composition.muting) {
    // Muting View All Fields takes the fields it implies. Muting Modify All Data leaves the objects it implies.
    const muted =
      muteOf(state, muting, permission, position) ??
      (stored.action === 'viewAllFields' ? muteOf(state, muting, stored, position) : undefined);
    if (muted) return { muting, muted };
  }
  return undefined;
}
