import type {
  CustomPermissionDetails,
  LicenseDetails,
  LicenseKind,
  SetDetails,
  SetKind,
  UserDetails,
} from '../events/event-data.ts';
import type { Instant, Position } from '../time/moment.ts';
import type { Grants } from './grants.ts';
import type { Holdings } from './holdings.ts';
import type { Timeline } from './timeline.ts';

// The records of an org. None is ever removed: each knows the positions between which it held.

/** A record with a name. Its details are undefined before it was created and after it was deleted. */
export interface Named<Details = object> {
  readonly id: string;
  readonly createdAt: Position;
  readonly details: Timeline<Readonly<Details & { name: string }>>;
}

/** A link between records, made by one event and perhaps ended by another. */
export interface Link {
  readonly id: string;
  readonly createdAt: Position;
  endedAt: Position | undefined;
}

/** A user's `details.name` is the username. */
export interface User extends Named<UserDetails> {
  /** Its place in `OrgState.users.all`. */
  readonly index: number;
  readonly standing: Timeline<Standing>;
  /** The assignments that were not revoked at each position, whether or not they had started or expired. */
  readonly held: Holdings;
  /** Every assignment the user has ever had, oldest first; likewise the next two. */
  readonly assignments: Assignment[];
  readonly licenses: LicenseAssignment[];
  readonly activationsBySession: Map<string, Activation[]>;
}

export interface Standing {
  readonly active: boolean;
  readonly profile: PermissionSet | undefined;
}

/** A permission set, a group, a profile or a muting set. In a muting set, `grants` holds what is muted. */
export interface PermissionSet extends Named<SetDetails> {
  readonly kind: SetKind;
  /** Its place in `OrgState.allSets`: the same in every process. */
  readonly index: number;
  /** The id of its PermissionSet record: a profile's owned set, a group's aggregate, otherwise its own id. */
  readonly ownedSetId: string;
  readonly grants: Grants;
  /** Groups only. */
  readonly composition: Timeline<Composition> | undefined;
  /** Every membership it has had, as the group or as the member. */
  readonly memberships: Membership[];
  /** Every assignment of it, oldest first. */
  readonly assignments: Assignment[];
  /** For a profile, everyone who has ever had it. */
  readonly everUsers: Map<string, User>;
  /** By `settingKey`. */
  readonly settings: Map<string, Setting>;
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
  readonly value: Timeline<string>;
}

/** It ends when it is revoked. An expired assignment has not ended: it can be extended. */
export interface Assignment extends Link {
  readonly user: User;
  readonly set: PermissionSet;
  /** Its place in `user.assignments`. */
  readonly place: number;
  readonly startsAt: Instant | undefined;
  /** Undefined while it has never had an expiry. Read it with `expiryOf`. */
  expiry: Timeline<Instant> | undefined;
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
  readonly assignments: LicenseAssignment[];
}

export interface LicenseAssignment extends Link {
  readonly user: User;
  readonly license: License;
}

export type CustomPermission = Named<CustomPermissionDetails>;

export interface Token extends Link {
  readonly hash: string;
  readonly user: User;
  readonly label: string | undefined;
}

export interface SalesforceLink {
  readonly salesforceId: string;
  readonly id: string;
  readonly subject: string | undefined;
  readonly createdAt: Position;
}

export function holdsAt(link: Link, position: Position): boolean {
  return link.createdAt <= position && (link.endedAt === undefined || link.endedAt > position);
}

export function existsAt(record: Named, position: Position): boolean {
  return record.details.at(position) !== undefined;
}

/** Its name at that position; before it was created its first name, after it was deleted its last. */
export function nameAt(record: Named, position: Position = Infinity): string {
  return (record.details.lastKnown(position) ?? record.details.values[0])?.name ?? record.id;
}

export function expiryOf(assignment: Assignment, position: Position = Infinity): Instant | undefined {
  return assignment.expiry?.at(position);
}

export function settingKey(element: string, key: string): string {
  return `${element}/${key}`;
}
