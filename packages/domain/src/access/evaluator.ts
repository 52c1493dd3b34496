import type { Permission } from '../permissions/catalogue.ts';
import type { OrgState } from '../state/org-state.ts';
import {
  expiryOf,
  holdsAt,
  type Assignment,
  type Composition,
  type PermissionSet,
  type User,
} from '../state/records.ts';
import type { Moment, Position } from '../time/moment.ts';
import { muteOf } from './muting.ts';

// The meaning of effective access. Every answer, about the past or the present, comes down to these functions.

/** The stored permission through which a set or profile gives this one: itself, or the one that implies it. */
function storedGrant(set: PermissionSet, permission: Permission, position: Position): Permission | undefined {
  if (set.grants.has(permission, position)) return permission;
  const { impliedBy } = permission;
  return impliedBy !== undefined && set.grants.has(impliedBy, position) ? impliedBy : undefined;
}

export interface Mute {
  readonly muting: PermissionSet;
  readonly muted: Permission;
}

/** The mute that stops a group from passing on `permission`, which a member gives through `stored`. */
export function muteInGroup(
  state: OrgState,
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

/** Whether a set, profile or group gives the permission to whoever holds it. Not for muting sets. */
export function provides(state: OrgState, set: PermissionSet, permission: Permission, position: Position): boolean {
  if (set.composition === undefined) return storedGrant(set, permission, position) !== undefined;
  const composition = set.composition.at(position);
  if (composition === undefined) return false;
  for (const member of composition.members) {
    const stored = storedGrant(member, permission, position);
    if (stored && !muteInGroup(state, composition, permission, stored, position)) return true;
  }
  return false;
}

export type Obstacle = 'not-started' | 'expired' | 'not-activated';

/** Why an assignment that is not revoked gives nothing at that moment. */
export function obstacleTo(assignment: Assignment, moment: Moment, session?: string): Obstacle | undefined {
  const { position, instant } = moment;
  const { user, set, startsAt } = assignment;
  if (startsAt !== undefined && instant < startsAt) return 'not-started';
  const expiresAt = expiryOf(assignment, position);
  if (expiresAt !== undefined && instant >= expiresAt) return 'expired';
  if (!needsActivation(set, position)) return undefined;
  const activations = session === undefined ? undefined : user.activationsBySession.get(session);
  return activations?.some((activation) => activation.set === set && holdsAt(activation, position))
    ? undefined
    : 'not-activated';
}

/** A quick "no" for most sets and groups. After a "maybe", `provides` decides. */
export function mayProvide({ sources }: OrgState, setIndex: number, permission: Permission): boolean {
  const { impliedBy } = permission;
  return sources.mayHold(permission, setIndex) || (impliedBy !== undefined && sources.mayHold(impliedBy, setIndex));
}

function needsActivation(set: PermissionSet, position: Position): boolean {
  return set.details.at(position)?.activationRequired === true;
}

/** The check. */
export function allows(state: OrgState, user: User, permission: Permission, moment: Moment, session?: string): boolean {
  const { position } = moment;
  const standing = user.standing.at(position);
  if (standing === undefined || !standing.active) return false;
  const { profile } = standing;
  if (profile !== undefined && storedGrant(profile, permission, position) !== undefined) return true;
  const { held } = user;
  const version = held.versionAt(position);
  for (let entry = held.start(version), end = held.end(version); entry < end; entry++) {
    const index = held.setIndex(entry);
    if (!mayProvide(state, index, permission)) continue;
    const set = state.allSets[index] as PermissionSet;
    if (!provides(state, set, permission, position)) continue;
    const mayBeHindered = held.isDated(entry) || needsActivation(set, position);
    if (!mayBeHindered || obstacleTo(held.assignment(entry), moment, session) === undefined) return true;
  }
  return false;
}

/** The profile, sets and groups that count for a user at that moment. */
export function setsInForce(user: User, moment: Moment, session?: string): PermissionSet[] {
  const standing = user.standing.at(moment.position);
  if (!standing?.active) return [];
  const sets = user.held
    .at(moment.position)
    .filter((held) => !obstacleTo(held, moment, session))
    .map((held) => held.set);
  return standing.profile ? [standing.profile, ...sets] : sets;
}
