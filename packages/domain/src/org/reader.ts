import type { LicenseKind } from '../features/licenses/details.ts';
import type { SetKind } from '../features/permission-sets/details.ts';
import type { Catalogue, Permission } from '../permissions/catalogue.ts';
import type { Commits } from '../time/commits.ts';
import type { Instant, Moment, Position } from '../time/moment.ts';
import type { ById, Records } from './collections.ts';
import type {
  Activation,
  Assignment,
  CustomPermission,
  License,
  LicenseAssignment,
  Membership,
  PermissionSet,
  SalesforceLink,
  User,
} from './records.ts';
import type { Slice } from './slice.ts';

/**
 * One org at every position of its log, for reading. Rules decide on it and answers come from it. Each look-up names
 * a position, so a reader may keep using it while later commits are applied.
 */
export interface OrgReader {
  /** The last event applied. It runs ahead of `commits.head` while a commit is open. */
  readonly position: Position;
  readonly commits: Commits;
  readonly permissions: Catalogue;

  readonly users: Records<User>;
  readonly sets: Readonly<Record<SetKind, Records<PermissionSet>>>;
  /** All four kinds, by `PermissionSet.index`. */
  readonly allSets: readonly PermissionSet[];
  readonly licenses: Readonly<Record<LicenseKind, Records<License>>>;
  readonly customPermissions: Records<CustomPermission>;

  // Links by id, ended ones included.
  readonly assignments: ById<Assignment>;
  readonly memberships: ReadonlyMap<string, Membership>;
  readonly activations: ReadonlyMap<string, Activation>;
  readonly licenseAssignments: ReadonlyMap<string, LicenseAssignment>;
  /** By the 18-character Salesforce id. */
  readonly salesforceIds: ReadonlyMap<string, SalesforceLink>;

  readonly checks: Checks;
  readonly timers: PendingTimers;
  /** True while the org is empty, or holds nothing but an unfinished import of dated history. */
  readonly acceptsPastDates: boolean;
  /** False spares a check the search for sets whose contents are unknown. */
  readonly hasHadUnknownSets: boolean;

  /** Whether the stored event at this position gave no reason. */
  lacksReason(position: Position): boolean;
  slice<Shape>(slice: Slice<Shape>): Shape;
}

/** The fast check. It gives the evaluator's answer from an index; property tests hold the two together. */
export interface Checks {
  allows(user: User, permission: Permission, moment: Moment, session: string | undefined): boolean;
  /** Undefined if the index does not have both texts as they are spelt, and the caller must look them up. */
  allowsByName(username: string, permission: string, moment: Moment, session: string | undefined): boolean | undefined;
}

export interface DueTimer {
  readonly assignment: Assignment;
  readonly kind: 'start' | 'expiry';
  readonly at: Instant;
}

/** The starts and expiries that the history does not show yet. Access does not depend on them. */
export interface PendingTimers {
  /** Nothing is due before this. It may be too early, never too late. */
  readonly nextDue: Instant;
  /** Earliest first. */
  due(now: Instant): DueTimer[];
}
