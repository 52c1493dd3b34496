import type { Commits } from '../../time/commits.ts';
import type { Instant, Position } from '../../time/moment.ts';
import { type Cells, CellsBuilder, type Sections, type Segment } from './cells.ts';

// Every question about the past reads a commit's end and time, so they are packed tightly, and more of them stay cached.

/** For every 32 positions: a bit for each that ends a commit, and how many of the org's commits end before them. */
const MARKS = 2;
/** A time is a low half for each commit, and a high half for each run of commits that share it, which lasts 49 days. */
const HALF = 2 ** 32;

/** A segment's commits. Each method takes a position of that segment. */
export class SegmentCommits {
  readonly #after: Position;
  readonly #marks: Cells;
  readonly #ends: Cells;
  readonly #lowTimes: Cells;
  /** Pairs of a run's first commit and its high half. */
  readonly #highTimes: Cells;
  readonly #withoutReason: Cells;
  readonly #earlier: number;

  constructor(segment: Segment) {
    this.#after = segment.after;
    this.#marks = segment.section('commitMarks');
    this.#ends = segment.section('commitEnds');
    this.#lowTimes = segment.section('lowTimes');
    this.#highTimes = segment.section('highTimes');
    this.#withoutReason = segment.section('withoutReason');
    this.#earlier = this.#marks.at(1);
  }

  endOf(position: Position): Position {
    const nth = position - this.#after - 1;
    const ahead = this.#marks.at((nth >>> 5) * MARKS) >>> nth;
    return ahead === 0 ? this.#ends.at(this.#indexOf(position)) : position + 31 - Math.clz32(ahead & -ahead);
  }

  startOf(position: Position): Position {
    const index = this.#indexOf(position);
    return (index === 0 ? this.#after : this.#ends.at(index - 1)) + 1;
  }

  timeOf(position: Position): Instant {
    const index = this.#indexOf(position);
    let run = this.#highTimes.length - 2;
    while (this.#highTimes.at(run) > index) run -= 2;
    return (this.#highTimes.at(run + 1) | 0) * HALF + this.#lowTimes.at(index);
  }

  /** How many of the org's commits end before the position. */
  countBefore(position: Position): number {
    const nth = position - this.#after - 1;
    const block = (nth >>> 5) * MARKS;
    return this.#marks.at(block + 1) + bitsIn(this.#marks.at(block) & ~(-1 << nth));
  }

  lacksReason(position: Position): boolean {
    const nth = position - this.#after - 1;
    return (this.#withoutReason.at(nth >>> 5) & (1 << nth)) !== 0;
  }

  #indexOf(position: Position): number {
    return this.countBefore(position) - this.#earlier;
  }
}

export function* buildCommitSections(
  commits: Commits & { lacksReason(position: Position): boolean },
  after: Position,
  through: Position,
): Generator<void, Sections> {
  const blocks = Math.ceil((through - after) / 32);
  const [commitMarks, withoutReason] = [new Uint32Array(blocks * MARKS), new Uint32Array(blocks)];
  const [ends, lowTimes, highTimes] = [new CellsBuilder(), new CellsBuilder(), new CellsBuilder()];
  const earlier = commits.countUpTo(after);
  let lastHigh: number | undefined;
  for (let nth = 0, position = after + 1; position <= through; nth++, position++) {
    const block = nth >>> 5;
    if (nth % 32 === 0) commitMarks[block * MARKS + 1] = earlier + ends.length;
    if (nth % 1024 === 0) yield;
    if (commits.lacksReason(position)) (withoutReason[block] as number) |= 1 << nth;
    if (commits.endOf(position) !== position) continue;
    const { instant } = commits.atPosition(position);
    const high = Math.floor(instant / HALF);
    if (high !== lastHigh) for (const cell of [ends.length, (lastHigh = high)]) highTimes.push(cell);
    (commitMarks[block * MARKS] as number) |= 1 << nth;
    lowTimes.push(instant - high * HALF);
    ends.push(position);
  }
  return {
    commitMarks,
    withoutReason,
    commitEnds: ends.finish(),
    lowTimes: lowTimes.finish(),
    highTimes: highTimes.finish(),
  };
}

export function bitsIn(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
