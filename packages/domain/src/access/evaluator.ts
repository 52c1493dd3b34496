import type { Permission } from '../permissions/catalogue.ts';
import { userAskedAbout } from '../state/lookup.ts';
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
//
// On a large org a check spends its time waiting for memory, so it works on numbers: a user's and a set's index, and a
// permission's bit. It touches the objects behind them only for what is rare: a group, a mute, a date, a session.

/** A permission as two numbers. */
interface Wanted {
  readonly bit: number;
  /** The bit of what implies it, or -1. */
  readonly implier: number;
  /** Needed only when it has no bit to be found by. */
  readonly permission: Permission | undefined;
}

function wanted(permission: Permission): Wanted {
  return { bit: permission.bit, implier: permission.impliedBy?.bit ?? -1, permission };
}

function stores(state: OrgState, set: number, bit: number, position: Position): boolean {
  return (
    state.grantIndex.stores(set, bit, position) ??
    (state.allSets[set] as PermissionSet).grants.has(state.permissions.all[bit] as Permission, position)
  );
}

/** The bit through which a set or profile gives the permission: its own, or that of what implies it; or else -1. */
function storedGrant(state: OrgState, set: number, { bit, implier }: Wanted, position: Position): number {
  if (stores(state, set, bit, position)) return bit;
  return implier >= 0 && stores(state, set, implier, position) ? implier : -1;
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

function groupProvides(state: OrgState, group: number, want: Wanted, position: Position): boolean {
  const composition = state.allSets[group]?.composition?.at(position);
  if (composition === undefined) return false;
  const candidates = state.grantIndex.candidatesAt(position);
  for (const member of composition.members) {
    if (!candidates.hasEither(want.bit, want.implier, member.index)) continue;
    const stored = storedGrant(state, member.index, want, position);
    if (stored < 0) continue;
    if (composition.muting.length === 0) return true;
    const { all } = state.permissions;
    const permission = want.permission ?? (all[want.bit] as Permission);
    if (!muteInGroup(state, composition, permission, all[stored] as Permission, position)) return true;
  }
  return false;
}

/** Whether a set, profile or group gives the permission to whoever holds it. Not for muting sets. */
export function provides(state: OrgState, set: PermissionSet, permission: Permission, position: Position): boolean {
  return set.kind === 'group'
    ? groupProvides(state, set.index, wanted(permission), position)
    : storedGrant(state, set.index, wanted(permission), position) >= 0;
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

function needsActivation(set: PermissionSet, position: Position): boolean {
  return set.details.at(position)?.activationRequired === true;
}

function check(state: OrgState, user: number, want: Wanted, moment: Moment, session: string | undefined): boolean {
  const { position } = moment;
  const candidates = state.grantIndex.candidatesAt(position);
  const bit = candidates.rowInUse(want.bit);
  const implier = candidates.rowInUse(want.implier);
  if (bit < 0 && implier < 0) return false;
  const held = state.holdingIndex;
  const version = held.versionAt(user, position);
  if (!held.isActive(version)) return false;
  const profile = held.profile(version);
  if (profile >= 0 && storedGrant(state, profile, want, position) >= 0) return true;
  const first = held.firstEntry(user, version);
  for (let entry = first, end = first + held.entryCount(version); entry < end; entry++) {
    const set = held.set(entry);
    const gives = held.isGroup(entry)
      ? groupProvides(state, set, want, position)
      : candidates.hasEither(bit, implier, set) && storedGrant(state, set, want, position) >= 0;
    if (!gives) continue;
    if (!held.isDated(entry) && !state.everSessionBased.has(set)) return true;
    const assignment = (state.users.all[user] as User).assignments[held.place(entry)] as Assignment;
    if (obstacleTo(assignment, moment, session) === undefined) return true;
  }
  return false;
}

/** The check. */
export function allows(state: OrgState, user: User, permission: Permission, moment: Moment, session?: string): boolean {
  return check(state, user.index, wanted(permission), moment, session);
}

/** The check, for a user and a permission as a caller names them. Throws for an unknown user or a malformed permission. */
export function allowsByName(state: OrgState, name: string, text: string, moment: Moment, session?: string): boolean {
  const { users, permissions } = state;
  const place = users.placeOf(name);
  const user = place >= 0 ? place : userAskedAbout(state, name, moment.position).index;
  const bit = permissions.bitOf(text);
  const want =
    bit === undefined
      ? wanted(permissions.resolve(text))
      : { bit, implier: permissions.implierOf(bit), permission: undefined };
  return check(state, user, want, moment, session);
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
