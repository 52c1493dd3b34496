import { hasAccess, type User, type UserStatus } from '../org/records.ts';
import type { Position } from '../time/moment.ts';
import type { LoadedAssignment } from './assignments.ts';
import { PackedLists } from './packed-lists.ts';
import type { UndoLog } from './undo-log.ts';

// A version is four numbers: its position, the start and the end of its run of entries, and the user's status.
const VERSION = 4;
const START = 1;
const END = 2;
const STATUS = 3;
// A status is 0 for a user who is inactive or frozen, 1 for one without a profile, and otherwise the profile's index plus 2.
const FIRST_PROFILE = 2;
// An entry is two: the set's index above two flags, and the assignment's place among the user's loaded assignments.
const ENTRY = 2;
const DATED = 1;
const GROUP = 2;
const FLAG_BITS = 2;
// The first list of versions has a copy of each user's latest, so that questions about now stay within a few pages.
const LATEST = 0;

/**
 * Each user's status and unrevoked assignments at every position from the archive's horizon on, by `User.index`. A check spends its time waiting for
 * memory, so all that it needs of a user is here as numbers, side by side.
 *
 * What `versionAt` and `firstEntry` give are places in an array: use them before the next change.
 */
export class HoldingIndex {
  readonly #versions = new PackedLists();
  readonly #entries = new PackedLists();
  /** How many versions each user has. */
  readonly #counts: number[] = [];
  readonly #undoLog: UndoLog;

  constructor(undoLog: UndoLog) {
    this.#undoLog = undoLog;
  }

  /** A user's first version is at position 0, where they are inactive and hold nothing. */
  addUser(user: number): void {
    this.#versions.reserve(LATEST, (user + 1) * VERSION);
    this.#entries.reserve(user, ENTRY);
    this.#counts[user] = 0;
    this.#push(user, 0, 0, 0, 0);
  }

  /** Starts a user's versions afresh, from their statuses since `horizon` and the assignments that are in memory. */
  rebuild({ index, status }: User, assignments: readonly LoadedAssignment[], horizon: Position): void {
    this.addUser(index);
    const statuses = status.changesIn({ from: status.since(horizon) ?? 0, to: Infinity });
    const ended = assignments.filter(({ endedAt }) => endedAt !== undefined);
    ended.sort((a, b) => (a.endedAt as Position) - (b.endedAt as Position));
    for (let [changed, made, revoked] = [0, 0, 0]; ;) {
      const changedAt = statuses[changed] ?? Infinity;
      const madeAt = assignments[made]?.createdAt ?? Infinity;
      const position = Math.min(changedAt, madeAt, ended[revoked]?.endedAt ?? Infinity);
      if (position === Infinity) return;
      if (position === changedAt)
        this.setStatus(index, position, status.at(statuses[changed++] as Position) as UserStatus);
      else if (position === madeAt) this.add(position, assignments[made++] as LoadedAssignment);
      else this.remove(position, ended[revoked++] as LoadedAssignment);
    }
  }

  versionAt(user: number, position: Position): number {
    const { cells } = this.#versions;
    const latest = this.#versions.startOf(LATEST) + user * VERSION;
    if ((cells[latest] as Position) <= position) return latest;
    const first = this.#versions.startOf(user + 1);
    let low = 0;
    for (let high = (this.#counts[user] as number) - 1; high - low > 1;) {
      const middle = (low + high) >>> 1;
      if ((cells[first + middle * VERSION] as Position) <= position) low = middle;
      else high = middle;
    }
    return first + low * VERSION;
  }

  isActive(version: number): boolean {
    return this.#read(version, STATUS) > 0;
  }

  /** Into `OrgReader.allSets`; negative for none. */
  profile(version: number): number {
    return this.#read(version, STATUS) - FIRST_PROFILE;
  }

  /** The version's entries are this number and those that follow it, oldest assignment first. */
  firstEntry(user: number, version: number): number {
    return ((this.#entries.startOf(user) / ENTRY) | 0) + this.#read(version, START);
  }

  entryCount(version: number): number {
    return this.#read(version, END) - this.#read(version, START);
  }

  /** Into `OrgReader.allSets`. */
  set(entry: number): number {
    return this.#flagged(entry) >>> FLAG_BITS;
  }

  isGroup(entry: number): boolean {
    return (this.#flagged(entry) & GROUP) !== 0;
  }

  /** False if the assignment has no start and no expiry, so that a check need not read it. */
  isDated(entry: number): boolean {
    return (this.#flagged(entry) & DATED) !== 0;
  }

  /** `LoadedAssignment.place`. */
  place(entry: number): number {
    return this.#entries.cells[entry * ENTRY + 1] as number;
  }

  setStatus(user: number, position: Position, userStatus: UserStatus): void {
    const last = this.versionAt(user, Infinity);
    const status = hasAccess(userStatus) ? (userStatus.profile?.index ?? -1) + FIRST_PROFILE : 0;
    this.#push(user, position, this.#read(last, START), this.#read(last, END), status);
  }

  /** The new version shares the run of the one before. */
  add(position: Position, { user, set, place, startsAt, expiry }: LoadedAssignment): void {
    const last = this.versionAt(user.index, Infinity);
    const end = this.#read(last, END);
    const at = this.#entries.reserve(user.index, (end + 1) * ENTRY) + end * ENTRY;
    const { cells } = this.#entries;
    const isDated = startsAt !== undefined || expiry !== undefined;
    cells[at] = (set.index << FLAG_BITS) | (set.kind === 'group' ? GROUP : 0) | (isDated ? DATED : 0);
    cells[at + 1] = place;
    this.#push(user.index, position, this.#read(last, START), end + 1, this.#read(last, STATUS));
  }

  remove(position: Position, assignment: LoadedAssignment): void {
    const nth = this.#nthOf(assignment);
    if (nth < 0) return;
    const user = assignment.user.index;
    const last = this.versionAt(user, Infinity);
    const start = this.#read(last, START);
    const end = this.#read(last, END);
    const newEnd = end + (end - start - 1);
    const first = this.#entries.reserve(user, newEnd * ENTRY);
    const { cells } = this.#entries;
    let to = first + end * ENTRY;
    for (let entry = start; entry < end; entry++) {
      if (entry === start + nth) continue;
      cells[to++] = cells[first + entry * ENTRY] as number;
      cells[to++] = cells[first + entry * ENTRY + 1] as number;
    }
    this.#push(user, position, end, newEnd, this.#read(last, STATUS));
  }

  /** Call it when an assignment gets an expiry. Not rolled back: a stale mark only causes one extra lookup. */
  markDated(assignment: LoadedAssignment): void {
    const nth = this.#nthOf(assignment);
    if (nth < 0) return;
    const user = assignment.user.index;
    const entry = this.firstEntry(user, this.versionAt(user, Infinity)) + nth;
    this.#entries.cells[entry * ENTRY] = this.#flagged(entry) | DATED;
  }

  /** Where an assignment is among its user's present entries, or -1 if it has been revoked. */
  #nthOf({ user, place }: LoadedAssignment): number {
    const last = this.versionAt(user.index, Infinity);
    const first = this.firstEntry(user.index, last);
    let nth = this.entryCount(last) - 1;
    while (nth >= 0 && this.place(first + nth) !== place) nth--;
    return nth;
  }

  #read(version: number, cell: number): number {
    return this.#versions.cells[version + cell] as number;
  }

  #flagged(entry: number): number {
    return this.#entries.cells[entry * ENTRY] as number;
  }

  #push(user: number, position: Position, start: number, end: number, status: number): void {
    const count = this.#counts[user] as number;
    const version = this.#versions.reserve(user + 1, (count + 1) * VERSION) + count * VERSION;
    const { cells } = this.#versions;
    cells[version] = position;
    cells[version + START] = start;
    cells[version + END] = end;
    cells[version + STATUS] = status;
    this.#keep(user, count + 1);
    if (count > 0) this.#undoLog.add(HoldingIndex.#undoPush, this, user, count);
  }

  static #undoPush(this: void, index: HoldingIndex, user: number, count: number): void {
    index.#keep(user, count);
  }

  /** Makes the user's versions end after that many. */
  #keep(user: number, count: number): void {
    const { cells } = this.#versions;
    const from = this.#versions.startOf(user + 1) + (count - 1) * VERSION;
    const to = this.#versions.startOf(LATEST) + user * VERSION;
    for (let cell = 0; cell < VERSION; cell++) cells[to + cell] = cells[from + cell] as number;
    this.#counts[user] = count;
  }
}
