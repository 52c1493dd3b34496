import type { SetKind } from '../features/permission-sets/details.ts';
import type { Permission } from '../permissions/catalogue.ts';
import type { Instant } from '../time/moment.ts';
import type { DetailsOf, History, Link, Links, Named, Records } from './collections.ts';
import type { DueTimer, OrgReader } from './reader.ts';
import type { Assignment, PermissionSet, User, UserStatus } from './records.ts';
import type { Collections } from './slice.ts';

/** What an event's `apply` may do to the org. Every change takes effect at `position`, and can be rolled back. */
export interface OrgWriter extends OrgReader, Collections {
  set<Value>(history: History<Value>, value: Value | undefined): void;
  put<Value>(map: ReadonlyMap<string, Value>, key: string, value: Value): void;
  addLink<Item extends Link>(links: Links<Item>, link: Item): void;
  endLink(link: Link): void;
  addRecord<Record extends Named>(records: Records<Record>, record: Record, details: DetailsOf<Record>): void;
  /** Gives a record new details, or with undefined deletes it. */
  revise<Record extends Named>(records: Records<Record>, record: Record, details: DetailsOf<Record> | undefined): void;
  /** Makes the permission known to the org. */
  mention(permission: string): Permission;
  stopAcceptingPastDates(): void;

  // What a check reads has methods of its own, which keep the check's index in step.

  addUser(id: string, details: DetailsOf<User>): User;
  setStatus(user: User, status: UserStatus): void;
  addSet(kind: SetKind, id: string, details: DetailsOf<PermissionSet>, ownedSetId: string | undefined): void;
  reviseSet(set: PermissionSet, details: DetailsOf<PermissionSet> | undefined): void;
  /** Stores the permissions in the set, or with `on` false takes them out. */
  switchGrants(set: PermissionSet, permissions: readonly Permission[], on: boolean): void;
  /** Leaves every check of the permission to the evaluator. */
  markIrregular(permission: Permission): void;
  addAssignment(id: string, user: User, set: PermissionSet, startsAt: Instant | undefined): Assignment;
  setExpiry(assignment: Assignment, expiresAt: Instant | undefined): void;
  endAssignment(assignment: Assignment): void;
  clearTimer(kind: DueTimer['kind'], assignment: Assignment): void;
}
