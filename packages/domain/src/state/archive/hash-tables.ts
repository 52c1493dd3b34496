import type { Position } from '../../time/moment.ts';
import type { Segment } from './cells.ts';
import { Table, TableBuilder } from './table.ts';

// Positions by the hash of a key, such as a request's id. A key may be in any segment, so a segment's table also takes
// in those of the segments just before it, as in a Fenwick tree, and a look-up reads a few tables and not all.

const WIDTH = 2;
const ROWS_PER_GROUP = 32;
/** Bounds the memory that building one table takes. */
const MOST_SEGMENTS_IN_A_TABLE = 32;

export type HashedPosition = readonly [hash: number, position: Position];

/** How many segments the table of the nth, counted from 1, covers. */
function coveredBy(nth: number): number {
  return Math.min(nth & -nth, MOST_SEGMENTS_IN_A_TABLE);
}

/** The positions that may hold the key of this hash, latest first. A collision can add those of other keys. */
export function positionsOfHash(segments: readonly Segment[], name: string, hash: number): Position[] {
  const found: Position[] = [];
  for (let nth = segments.length; nth > 0; nth -= coveredBy(nth)) {
    const cells = (segments[nth - 1] as Segment).section(name);
    if (cells.length === 0) continue;
    const table = new Table(cells, WIDTH);
    const group = hash % table.groups;
    for (let row = table.start(group), end = table.end(group); row < end; row += WIDTH) {
      if (cells.at(row) === hash) found.push(cells.at(row + 1));
    }
  }
  return found.sort((a, b) => b - a);
}

/** The table of the segment that follows `earlier`. It yields wherever it may be paused. */
export function* buildHashTable(
  earlier: readonly Segment[],
  name: string,
  own: readonly HashedPosition[],
): Generator<void, Uint32Array> {
  const taken: Table[] = [];
  const firstCovered = earlier.length + 1 - coveredBy(earlier.length + 1);
  for (let nth = earlier.length; nth > firstCovered; nth -= coveredBy(nth)) {
    const cells = (earlier[nth - 1] as Segment).section(name);
    if (cells.length > 0) taken.push(new Table(cells, WIDTH));
  }
  const rows = taken.reduce((sum, { cells }) => sum + cells.length / WIDTH, own.length);
  if (rows === 0) return new Uint32Array(0);

  const groups = Math.ceil(rows / ROWS_PER_GROUP);
  const builder = new TableBuilder(WIDTH, groups);
  for (const table of taken) {
    const { cells } = table;
    for (let group = 0; group < table.groups; group++) {
      for (const row of table.rows(group)) builder.add(cells.at(row) % groups, cells.at(row), cells.at(row + 1));
      yield;
    }
  }
  for (const [hash, position] of own) builder.add(hash % groups, hash, position);
  return builder.finish();
}
