import { serialOf } from '../ids/salesforce-id.ts';
import type { ById, History } from '../org/collections.ts';
import type { Assignment, PermissionSet, User } from '../org/records.ts';
import { type Instant, lastAtMost, type Position } from '../time/moment.ts';
import type { Archive } from './archive/archive.ts';
import { ArchivedAssignment } from './archive/archived-assignment.ts';
import { positionsOfHash } from './archive/hash-tables.ts';
import { FLAG_BITS, HOLDING, OTHER_IDS, type SegmentTables } from './archive/segment-tables.ts';
import { hashOfId } from './archive/terms.ts';
import type { UndoLog } from './undo-log.ts';

/** An assignment in memory. */
export class LoadedAssignment implements Assignment {
  readonly id: string;
  readonly createdAt: Position;
  endedAt: Position | undefined = undefined;
  readonly user: User;
  readonly set: PermissionSet;
  /** Its place among its user's loaded assignments. */
  place: number = 0;
  readonly startsAt: Instant | undefined;
  expiry: History<Instant> | undefined = undefined;

  constructor(id: string, createdAt: Position, user: User, set: PermissionSet, startsAt: Instant | undefined) {
    this.id = id;
    this.createdAt = createdAt;
    this.user = user;
    this.set = set;
    this.startsAt = startsAt;
  }
}

interface Owners {
  readonly archive: Archive;
  readonly users: { readonly all: readonly User[] };
  readonly allSets: readonly PermissionSet[];
}

/**
 * All of an org's assignments. An event makes at most one, so the position names it. An id that the ledger minted holds
 * that position, and so needs no hash table.
 */
export class Assignments implements ById<Assignment> {
  /** Those that have not ended, or ended after the horizon. Oldest first. */
  readonly loaded: LoadedAssignment[] = [];
  readonly archive: Archive;
  readonly #positions: Position[] = [];
  readonly #byOtherId = new Map<string, LoadedAssignment>();
  readonly #owners: Owners;
  readonly #undoLog: UndoLog;

  constructor(owners: Owners, undoLog: UndoLog) {
    this.archive = owners.archive;
    this.#owners = owners;
    this.#undoLog = undoLog;
  }

  /** An id may come again after its assignment has ended, and then means the latest. */
  get(id: string): Assignment | undefined {
    const other = this.#byOtherId.size > 0 ? this.#byOtherId.get(id) : undefined;
    if (other) return other;
    const serial = serialOf(id);
    const loaded = this.#loadedAt(serial);
    if (loaded?.id === id) return loaded;
    for (const position of [...positionsOfHash(this.archive.segments, OTHER_IDS, hashOfId(id)), serial]) {
      const archived = this.#archivedAt(position);
      if (archived?.id === id) return archived;
    }
    return undefined;
  }

  add(assignment: LoadedAssignment): void {
    const { id, createdAt } = assignment;
    if (this.#positions.at(-1) === createdAt) throw new RangeError('An event can make only one assignment.');
    this.#undoLog.appendPair(this.loaded, assignment, this.#positions, createdAt);
    if (serialOf(id) !== createdAt || (this.#byOtherId.size > 0 && this.#byOtherId.has(id)))
      this.#undoLog.put(this.#byOtherId, id, assignment);
  }

  /** Empties the list, and answers with what it held. */
  takeAll(): LoadedAssignment[] {
    this.#positions.length = 0;
    this.#byOtherId.clear();
    return this.loaded.splice(0);
  }

  /** The assignment of a segment's row. One that outlasted the segment may still be in memory. */
  ofRow(segment: SegmentTables, from: Position, to: Position, user: number, set: number): Assignment {
    const { users, allSets } = this.#owners;
    return (
      (to === 0 ? this.#loadedAt(from) : undefined) ??
      new ArchivedAssignment(this.archive, segment, from, users.all[user] as User, allSets[set] as PermissionSet)
    );
  }

  ofHolding(segment: SegmentTables, user: number, row: number): Assignment {
    const { cells } = segment.holdings;
    const set = cells.at(row + HOLDING.flaggedSet) >>> FLAG_BITS;
    return this.ofRow(segment, cells.at(row + HOLDING.from), cells.at(row + HOLDING.to), user, set);
  }

  #loadedAt(position: Position): LoadedAssignment | undefined {
    const index = lastAtMost(this.#positions, position);
    return index >= 0 && this.#positions[index] === position ? this.loaded[index] : undefined;
  }

  #archivedAt(position: Position): Assignment | undefined {
    if (!(position >= 1 && position <= this.archive.horizon)) return undefined;
    const segment = this.archive.at(position);
    const user = segment.assignees.at(position - segment.after - 1) - 1;
    return user < 0 ? undefined : this.ofHolding(segment, user, segment.assignmentRow(user, position));
  }
}
