import type { CustomPermissionDetails } from '../features/custom-permissions/details.ts';
import type { LicenseDetails, LicenseKind } from '../features/licenses/details.ts';
import type { SetDetails, SetKind } from '../features/permission-sets/details.ts';
import type { UserDetails } from '../features/users/details.ts';
import type { Instant, Position } from '../time/moment.ts';
import type { Grants, History, Link, Links, Named } from './collections.ts';

// The records of an org. None is ever removed: each knows the positions between which it held.

/** A user's `details.name` is the username. */
export interface User extends Named<UserDetails> {
  /** Its place in `OrgReader.users.all`. */
  readonly index: number;
  readonly status: History<UserStatus>;
  /** An assignment is among these until it is revoked, whether or not it has started or expired. */
  readonly assignments: Links<Assignment>;
  readonly licenses: Links<LicenseAssignment>;
  readonly activationsBySession: ReadonlyMap<string, readonly Activation[]>;
}

export interface UserStatus {
  readonly active: boolean;
  /** A frozen user stays active, and keeps their seat, but cannot log in. */
  readonly frozen?: boolean | undefined;
  /** What a command did is the ledger's own decision, so a source that the org follows does not undo it. */
  readonly frozenByCommand?: boolean | undefined;
  readonly deactivatedByCommand?: boolean | undefined;
  readonly profile: PermissionSet | undefined;
}

/** A permission set, a group, a profile or a muting set. In a muting set, `grants` holds what is muted. */
export interface PermissionSet extends Named<SetDetails> {
  readonly kind: SetKind;
  /** Its place in `OrgReader.allSets`: the same in every process. */
  readonly index: number;
  /** The id of its PermissionSet record: a profile's owned set, a group's aggregate, otherwise its own id. */
  readonly ownedSetId: string;
  readonly grants: Grants;
  /** Groups only. */
  readonly composition: History<Composition> | undefined;
  /** Its memberships, as the group or as the member. */
  readonly memberships: Links<Membership>;
  readonly assignments: Links<Assignment>;
  /** For a profile, everyone who has ever had it. */
  readonly everUsers: ReadonlyMap<string, User>;
  /** By `settingKey`. */
  readonly settings: ReadonlyMap<string, Setting>;
}

export interface Composition {
  readonly members: readonly PermissionSet[];
  /** Commands allow one. An import records as many as the file has, and all of them mute. */
  readonly muting: readonly PermissionSet[];
}

export interface Membership extends Link {
  readonly group: PermissionSet;
  readonly member: PermissionSet;
}

export interface Setting {
  readonly element: string;
  readonly key: string;
  readonly value: History<string>;
}

/** It ends when it is revoked. An expired assignment has not ended: it can be extended. */
export interface Assignment extends Link {
  readonly user: User;
  readonly set: PermissionSet;
  readonly startsAt: Instant | undefined;
  /** Undefined while it has never had an expiry. Read it with `expiryOf`. */
  readonly expiry: History<Instant> | undefined;
}

export interface Activation extends Link {
  readonly user: User;
  readonly set: PermissionSet;
  readonly session: string;
  readonly description: string | undefined;
}

export interface License extends Named<LicenseDetails> {
  readonly kind: LicenseKind;
  /** Of a permission set licence. A user licence is held through the profile. */
  readonly assignments: Links<LicenseAssignment>;
}

export interface LicenseAssignment extends Link {
  readonly user: User;
  readonly license: License;
}

export type CustomPermission = Named<CustomPermissionDetails>;

export interface SalesforceLink {
  readonly salesforceId: string;
  readonly id: string;
  readonly subject: string | undefined;
  readonly createdAt: Position;
}

/** Whether the user's profile and assignments count: they are active, and not frozen. */
export function hasAccess(status: UserStatus | undefined): boolean {
  return status !== undefined && status.active && !status.frozen;
}

export function expiryOf(assignment: Assignment, position: Position = Infinity): Instant | undefined {
  return assignment.expiry?.at(position);
}

export function settingKey(element: string, key: string): string {
  return `${element}/${key}`;
}
