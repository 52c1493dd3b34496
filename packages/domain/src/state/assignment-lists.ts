import { holdsAt, holdsDuring, type Links } from '../org/collections.ts';
import type { Assignment } from '../org/records.ts';
import type { Position, Span } from '../time/moment.ts';
import {
  HOLDER,
  HOLDING,
  isAssignment,
  lastsBeyond,
  rowHoldsAt,
  type SegmentTables,
} from './archive/segment-tables.ts';
import type { Assignments, LoadedAssignment } from './assignments.ts';
import type { HoldingIndex } from './holding-index.ts';

/** Chooses among a segment's rows by the positions that made and ended them. */
type RowTest = (from: Position, to: Position) => boolean;

/** The assignments of one user or one set, in memory and in the archive. */
abstract class AssignmentList implements Links<Assignment> {
  /** Those that have not ended, or ended after the horizon. Oldest first. */
  readonly loaded: LoadedAssignment[] = [];
  protected readonly assignments: Assignments;
  /** The index of the user or the set. */
  protected readonly owner: number;

  constructor(assignments: Assignments, owner: number) {
    this.assignments = assignments;
    this.owner = owner;
  }

  get current(): readonly Assignment[] {
    return this.loadedAt(Infinity);
  }

  at(position: Position): readonly Assignment[] {
    const { archive } = this.assignments;
    if (position >= archive.horizon) return this.loadedAt(position);
    return position < 1 ? [] : this.archived(archive.at(position), (from, to) => rowHoldsAt(from, to, position));
  }

  during(span: Span): readonly Assignment[] {
    const { archive } = this.assignments;
    const loaded = this.loaded.filter((link) => holdsDuring(link, span));
    if (span.from >= archive.horizon || archive.horizon === 0) return loaded;
    // Each is taken from the first of these segments that has it.
    const archived = archive
      .during(span)
      .flatMap((segment, nth) =>
        this.archived(
          segment,
          (from, to) => (nth === 0 || from > segment.after) && from < span.to && lastsBeyond(to, span.from),
        ),
      );
    return archived.concat(loaded.filter((link) => link.createdAt > archive.horizon));
  }

  latest(test: (link: Assignment) => boolean): Assignment | undefined {
    const { archive } = this.assignments;
    const recent = this.loaded.findLast((link) => link.createdAt > archive.horizon && test(link));
    if (recent) return recent;
    for (const segment of archive.backFrom(archive.horizon)) {
      const found = this.archived(segment, (from) => from > segment.after).findLast(test);
      if (found) return found;
    }
    return undefined;
  }

  protected abstract loadedAt(position: Position): readonly Assignment[];
  protected abstract archived(segment: SegmentTables, test: RowTest): Assignment[];
}

export class UserAssignments extends AssignmentList {
  readonly #index: HoldingIndex;

  constructor(assignments: Assignments, user: number, index: HoldingIndex) {
    super(assignments, user);
    this.#index = index;
  }

  /** The `HoldingIndex` says which stood at the position, so that the list is not searched. */
  protected loadedAt(position: Position): readonly Assignment[] {
    const index = this.#index;
    const version = index.versionAt(this.owner, position);
    const first = index.firstEntry(this.owner, version);
    const assignments: Assignment[] = [];
    for (let entry = first; entry < first + index.entryCount(version); entry++) {
      assignments.push(this.loaded[index.place(entry)] as Assignment);
    }
    return assignments;
  }

  protected archived(segment: SegmentTables, test: RowTest): Assignment[] {
    const { holdings } = segment;
    const { cells } = holdings;
    const found: Assignment[] = [];
    for (let row = holdings.start(this.owner), end = holdings.end(this.owner); row < end; row += HOLDING.width) {
      if (!test(cells.at(row + HOLDING.from), cells.at(row + HOLDING.to))) continue;
      if (isAssignment(cells.at(row + HOLDING.flaggedSet)))
        found.push(this.assignments.ofHolding(segment, this.owner, row));
    }
    return found;
  }
}

export class SetAssignments extends AssignmentList {
  protected loadedAt(position: Position): readonly Assignment[] {
    return this.loaded.filter((link) => holdsAt(link, position));
  }

  protected archived(segment: SegmentTables, test: RowTest): Assignment[] {
    const { holders } = segment;
    const { cells } = holders;
    const found: Assignment[] = [];
    for (let row = holders.start(this.owner), end = holders.end(this.owner); row < end; row += HOLDER.width) {
      const from = cells.at(row + HOLDER.from);
      const to = cells.at(row + HOLDER.to);
      if (test(from, to))
        found.push(this.assignments.ofRow(segment, from, to, cells.at(row + HOLDER.user), this.owner));
    }
    return found;
  }
}
