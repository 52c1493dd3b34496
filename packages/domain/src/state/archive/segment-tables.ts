import type { Position } from '../../time/moment.ts';
import type { Cells, Segment } from './cells.ts';
import { SegmentCommits } from './segment-commits.ts';
import { Table } from './table.ts';

// The tables of a segment. Most rows are a fact with the position that made it and the one that ended it, which is 0
// for a fact that outlasted the segment.

/** `holdings`, by user: first the user's statuses that matter to a check, then their assignments, oldest first. */
export const HOLDING = { width: 3, from: 0, to: 1, flaggedSet: 2 } as const;
export const DATED = 1;
export const GROUP = 2;
/** The row is no assignment, but a time with that profile. */
export const PROFILE = 4;
/** The row is no assignment, but a time in which the user was inactive or frozen. */
export const NO_ACCESS = 8;
export const FLAG_BITS = 4;

/** `holders`, by set: its assignments, oldest first. */
export const HOLDER = { width: 3, from: 0, to: 1, user: 2 } as const;

/** `grantsOfSet` names permissions by bit, and `grantsOfPermission` sets by index. Rows ascend by that key, then by time. */
export const GRANT = { width: 3, key: 0, from: 1, to: 2 } as const;

/** `termsOfUser`: the assignments that ended in the segment and have dates or an unusual id, oldest first. */
export const TERMS = { width: 2, from: 0, pointer: 1 } as const;

/** By the hash of the id, the assignments that ended in the segment and whose ids do not hold their position. */
export const OTHER_IDS = 'otherAssignmentIds';

export class SegmentTables {
  readonly after: Position;
  readonly through: Position;
  readonly commits: SegmentCommits;
  readonly holdings: Table;
  readonly holders: Table;
  /** For each position, the index plus one of the user who was given an assignment there, or 0. */
  readonly assignees: Cells;
  /** The ids and dates of ended assignments, where `termsOfUser` points. */
  readonly terms: Cells;
  readonly termsOfUser: Table;
  readonly grantsOfSet: Table;
  readonly grantsOfPermission: Table;
  /** By set: the positions at which its grants changed. */
  readonly grantChanges: Table;

  constructor(segment: Segment) {
    this.after = segment.after;
    this.through = segment.through;
    this.commits = new SegmentCommits(segment);
    this.holdings = new Table(segment.section('holdings'), HOLDING.width);
    this.holders = new Table(segment.section('holders'), HOLDER.width);
    this.assignees = segment.section('assignees');
    this.terms = segment.section('terms');
    this.termsOfUser = new Table(segment.section('termsOfUser'), TERMS.width);
    this.grantsOfSet = new Table(segment.section('grantsOfSet'), GRANT.width);
    this.grantsOfPermission = new Table(segment.section('grantsOfPermission'), GRANT.width);
    this.grantChanges = new Table(segment.section('grantChanges'), 1);
  }

  /** Whether the set stores the permission at a position of this segment. */
  stores(set: number, bit: number, position: Position): boolean {
    const table = this.grantsOfPermission;
    const { cells } = table;
    const end = table.end(bit);
    for (let row = table.seek(table.start(bit), end, set); row < end && cells.at(row) === set; row += GRANT.width) {
      if (cells.at(row + GRANT.from) > position) return false;
      if (lastsBeyond(cells.at(row + GRANT.to), position)) return true;
    }
    return false;
  }

  /** The rows of `grantsOfPermission` for each time that the set stored the permission. */
  grantRows(set: number, bit: number): number[] {
    const table = this.grantsOfPermission;
    const end = table.end(bit);
    const rows: number[] = [];
    let row = table.seek(table.start(bit), end, set);
    for (; row < end && table.cells.at(row) === set; row += GRANT.width) rows.push(row);
    return rows;
  }

  /** Into `terms`, or 0 if the user's assignment that was made at that position has none. */
  termsPointer(user: number, createdAt: Position): number {
    const table = this.termsOfUser;
    const end = table.end(user);
    const row = table.seek(table.start(user), end, createdAt);
    return row < end && table.cells.at(row) === createdAt ? table.cells.at(row + TERMS.pointer) : 0;
  }

  /** The row of `holdings` for the user's assignment that was made at that position. */
  assignmentRow(user: number, createdAt: Position): number {
    const { holdings } = this;
    const end = holdings.end(user);
    let start = holdings.start(user);
    while (start < end && !isAssignment(holdings.cells.at(start + HOLDING.flaggedSet))) start += HOLDING.width;
    const row = holdings.seek(start, end, createdAt);
    if (row < end && holdings.cells.at(row) === createdAt) return row;
    throw new RangeError(`The segment that ends at ${this.through} lacks the assignment made at ${createdAt}.`);
  }
}

export function lastsBeyond(to: Position, position: Position): boolean {
  return to === 0 || to > position;
}

/** One comparison and not three, since the processor cannot guess any of them: unsigned, an end of 0 lies furthest. */
export function rowHoldsAt(from: Position, to: Position, position: Position): boolean {
  return (position - from) >>> 0 < (to - from) >>> 0;
}

export function isAssignment(flaggedSet: number): boolean {
  return (flaggedSet & (PROFILE | NO_ACCESS)) === 0;
}
