import type { SetKind } from '../features/permission-sets/details.ts';
import type { DetailsOf, History, Link, Links, Named, Records } from '../org/collections.ts';
import type { DueTimer, OrgReader } from '../org/reader.ts';
import type {
  Activation,
  Assignment,
  CustomPermission,
  LicenseAssignment,
  Membership,
  PermissionSet,
  SalesforceLink,
  User,
  UserStatus,
} from '../org/records.ts';
import type { Slice } from '../org/slice.ts';
import type { OrgWriter } from '../org/writer.ts';
import type { Permission } from '../permissions/catalogue.ts';
import type { Instant, Position } from '../time/moment.ts';
import { Archive } from './archive/archive.ts';
import type { Segment } from './archive/cells.ts';
import { SetAssignments, UserAssignments } from './assignment-lists.ts';
import { Assignments, LoadedAssignment } from './assignments.ts';
import { CheckIndex } from './check-index.ts';
import { CommitIndex } from './commit-index.ts';
import { StoredGrants } from './grants.ts';
import { LinkList } from './link-list.ts';
import { PermissionCatalogue } from './permission-catalogue.ts';
import { Registry } from './registry.ts';
import { Timeline } from './timeline.ts';
import { Timers } from './timers.ts';
import { UndoLog, writable } from './undo-log.ts';

/**
 * Keeps an org: in memory, but for the past that its archive has taken over. It is private to the domain: everyone else reads it as an `OrgReader`, and only events change
 * it, as an `OrgWriter`. The casts turn the read-only collections that it handed out back into what it made.
 */
export class OrgState implements OrgWriter {
  readonly undoLog: UndoLog = new UndoLog();
  position: Position = 0;
  readonly archive: Archive = new Archive();
  readonly commits: CommitIndex = new CommitIndex(this.archive);
  readonly salesforceIds: Map<string, SalesforceLink> = new Map();
  readonly permissions: PermissionCatalogue = new PermissionCatalogue(this.undoLog);

  readonly users: Registry<User> = this.newRecords();
  readonly sets: Readonly<Record<SetKind, Registry<PermissionSet>>> = {
    set: this.newRecords(),
    group: this.newRecords(),
    profile: this.newRecords(),
    muting: this.newRecords(),
  };
  readonly allSets: PermissionSet[] = [];
  readonly licenses: OrgReader['licenses'] = { user: this.newRecords(), permissionSet: this.newRecords() };
  readonly customPermissions: Registry<CustomPermission> = this.newRecords();

  readonly assignments: Assignments = new Assignments(this, this.undoLog);
  readonly memberships: Map<string, Membership> = new Map();
  readonly activations: Map<string, Activation> = new Map();
  readonly licenseAssignments: Map<string, LicenseAssignment> = new Map();

  readonly checks: CheckIndex = new CheckIndex(this, this.undoLog);
  readonly timers: Timers = new Timers(this.undoLog);
  acceptsPastDates: boolean = true;
  hasHadUnknownSets: boolean = false;
  /** By name. */
  readonly slices: Map<string, unknown> = new Map();

  /** Moves on to the position of the event that is about to be applied. */
  advance(): void {
    this.undoLog.assign<OrgState, 'position'>(this, 'position', this.position + 1);
  }

  /** Ends the commit that the events since the last one make up, which makes them visible to reads. */
  closeCommit(time: Instant): void {
    this.commits.add(this.position, time);
    this.undoLog.add(() => this.commits.removeLast());
  }

  noteMissingReason(): void {
    this.undoLog.append(this.commits.withoutReason, this.position);
  }

  lacksReason(position: Position): boolean {
    return this.commits.lacksReason(position);
  }

  stopAcceptingPastDates(): void {
    if (this.acceptsPastDates) this.undoLog.assign<OrgState, 'acceptsPastDates'>(this, 'acceptsPastDates', false);
  }

  slice<Shape>(slice: Slice<Shape>): Shape {
    let shape = this.slices.get(slice.name);
    if (shape === undefined) this.slices.set(slice.name, (shape = slice.make(this)));
    return shape as Shape;
  }

  newHistory<Value>(): History<Value> {
    return new Timeline();
  }

  newLinks<Item extends Link>(): Links<Item> {
    return new LinkList();
  }

  newRecords<Record extends Named>(): Registry<Record> {
    return new Registry(this.undoLog, this.salesforceIds);
  }

  newMap<Value>(): ReadonlyMap<string, Value> {
    return new Map();
  }

  set<Value>(history: History<Value>, value: Value | undefined): void {
    (history as Timeline<Value>).set(this.undoLog, this.position, value);
  }

  put<Value>(map: ReadonlyMap<string, Value>, key: string, value: Value): void {
    this.undoLog.put(map as Map<string, Value>, key, value);
  }

  addLink<Item extends Link>(links: Links<Item>, link: Item): void {
    this.undoLog.append((links as LinkList<Item>).all, link);
  }

  endLink(link: Link): void {
    this.undoLog.assign(writable(link), 'endedAt', this.position);
  }

  addRecord<Record extends Named>(records: Records<Record>, record: Record, details: DetailsOf<Record>): void {
    (records as Registry<Record>).add(record, details);
  }

  revise<Record extends Named>(records: Records<Record>, record: Record, details: DetailsOf<Record> | undefined): void {
    (records as Registry<Record>).revise(record, this.position, details);
  }

  mention(permission: string): Permission {
    return this.permissions.mention(permission, this.position);
  }

  markIrregular(permission: Permission): void {
    this.permissions.markIrregular(permission);
  }

  addUser(id: string, details: DetailsOf<User>): User {
    const user = this.newUser(id, this.users.all.length, this.position);
    this.checks.holdings.addUser(user.index);
    this.users.add(user, details);
    return user;
  }

  setStatus(user: User, status: UserStatus): void {
    if (status.profile) this.put(status.profile.everUsers, user.id, user);
    this.set(user.status, status);
    this.checks.holdings.setStatus(user.index, this.position, status);
  }

  addSet(kind: SetKind, id: string, details: DetailsOf<PermissionSet>, ownedSetId: string | undefined): void {
    const set = this.newSet(kind, id, this.position, ownedSetId ?? id);
    this.sets[kind].add(set, details, ownedSetId);
    this.#noteTraits(set);
  }

  reviseSet(set: PermissionSet, details: DetailsOf<PermissionSet> | undefined): void {
    this.sets[set.kind].revise(set, this.position, details);
    this.#noteTraits(set);
  }

  switchGrants(set: PermissionSet, permissions: readonly Permission[], on: boolean): void {
    (set.grants as StoredGrants).set(this.undoLog, this.position, permissions, on);
  }

  addAssignment(id: string, user: User, set: PermissionSet, startsAt: Instant | undefined): Assignment {
    const assignment = new LoadedAssignment(id, this.position, user, set, startsAt);
    this.listAssignment(assignment);
    this.checks.holdings.add(this.position, assignment);
    if (startsAt !== undefined) this.timers.set('start', assignment, startsAt);
    return assignment;
  }

  setExpiry(assignment: Assignment, expiresAt: Instant | undefined): void {
    this.checks.holdings.markDated(assignment as LoadedAssignment);
    this.set((writable(assignment).expiry ??= new Timeline()), expiresAt);
    this.timers.set('expiry', assignment, expiresAt);
  }

  endAssignment(assignment: Assignment): void {
    this.endLink(assignment);
    this.checks.holdings.remove(this.position, assignment as LoadedAssignment);
    if (assignment.startsAt !== undefined) this.clearTimer('start', assignment);
    if (assignment.expiry) this.clearTimer('expiry', assignment);
  }

  clearTimer(kind: DueTimer['kind'], assignment: Assignment): void {
    this.timers.set(kind, assignment, undefined);
  }

  // The rest serves snapshots and the archive as well.

  /** Hands the next stretch of the past to the archive, and drops it from memory. No transaction may be open. */
  forget(segment: Segment): void {
    this.archive.add(segment);
    this.commits.load(this.commits);
    this.checks.grants.clear(this.allSets.reduce((sum, { grants }) => sum + (grants as StoredGrants).loadedCount, 0));
    for (const set of this.allSets) (set.grants as StoredGrants).forgetArchived();
    const stays = ({ endedAt = Infinity }: Assignment): boolean => endedAt > segment.through;
    if (!this.assignments.loaded.every(stays)) {
      for (const set of this.allSets) (set.assignments as SetAssignments).loaded.length = 0;
      for (const user of this.users.all) (user.assignments as UserAssignments).loaded.length = 0;
      for (const assignment of this.assignments.takeAll()) if (stays(assignment)) this.listAssignment(assignment);
    }
    this.indexHoldings();
  }

  indexHoldings(): void {
    for (const user of this.users.all) {
      this.checks.holdings.rebuild(user, (user.assignments as UserAssignments).loaded, this.archive.horizon);
    }
  }

  newUser(id: string, index: number, createdAt: Position): User {
    return {
      id,
      index,
      createdAt,
      details: new Timeline(),
      status: new Timeline(),
      assignments: new UserAssignments(this.assignments, index, this.checks.holdings),
      licenses: new LinkList(),
      activationsBySession: new Map(),
    };
  }

  /** Adds it to `allSets`. */
  newSet(kind: SetKind, id: string, createdAt: Position, ownedSetId: string): PermissionSet {
    const { archive, permissions, checks, allSets } = this;
    const index = allSets.length;
    const set: PermissionSet = {
      grants: new StoredGrants({ index: checks.grants, archive, permissions }, index),
      composition: kind === 'group' ? new Timeline() : undefined,
      details: new Timeline(),
      id,
      kind,
      index,
      createdAt,
      ownedSetId,
      memberships: new LinkList(),
      assignments: new SetAssignments(this.assignments, index),
      everUsers: new Map(),
      settings: new Map(),
    };
    this.undoLog.append(allSets, set);
    return set;
  }

  listAssignment(assignment: LoadedAssignment): void {
    const { loaded } = assignment.user.assignments as UserAssignments;
    assignment.place = loaded.length;
    this.assignments.add(assignment);
    this.undoLog.appendPair(loaded, assignment, (assignment.set.assignments as SetAssignments).loaded, assignment);
  }

  #noteTraits({ details, index }: PermissionSet): void {
    if (details.current?.contentsUnknown) this.hasHadUnknownSets = true;
    if (details.current?.activationRequired) this.checks.everSessionBased.add(index);
  }
}
