import type { Commits } from '../time/commits.ts';
import { presentOf } from '../time/present.ts';
import { type Instant, lastAtMost, type Moment, type Position, positionsIn } from '../time/moment.ts';
import { Archive } from './archive/archive.ts';
import { bitsIn, type SegmentCommits } from './archive/segment-commits.ts';
import { withRoom } from './packed-lists.ts';

/** The commits that are in memory: the one that ends at the horizon, and those after it. */
export interface LoadedCommits {
  /** How many came before them. */
  readonly earlier: number;
  readonly ends: readonly Position[];
  readonly times: readonly Instant[];
  /** The positions after the horizon whose events gave no reason. */
  readonly withoutReason: readonly Position[];
}

export class CommitIndex implements Commits, LoadedCommits {
  earlier: number = 0;
  ends: Position[] = [];
  times: Instant[] = [];
  withoutReason: Position[] = [];
  head: Position = 0;
  headTime: Instant = 0;
  /**
   * Two numbers for every 32 positions from `#base` on: a bit for each that ends a commit, and how many commits end
   * before them. It spares a past check the search in `ends`.
   */
  #marks: Uint32Array = new Uint32Array(2);
  #base: Position = 0;
  readonly #archive: Archive;

  constructor(archive: Archive = new Archive()) {
    this.#archive = archive;
  }

  add(end: Position, time: Instant): void {
    const last = this.#blockOf(end);
    const marks = (this.#marks = withRoom(this.#marks, last + 2));
    for (let block = this.#blockOf(this.head) + 2; block <= last; block += 2) marks[block + 1] = this.ends.length;
    this.#flip(end);
    this.ends.push(end);
    this.times.push(time);
    this.head = end;
    this.headTime = time;
  }

  removeLast(): void {
    this.#flip(this.head);
    this.ends.pop();
    this.times.pop();
    this.head = this.ends.at(-1) ?? 0;
    this.headTime = this.times.at(-1) ?? 0;
  }

  /** Holds those commits in place of its own, less the ones that the archive has. */
  load({ earlier, ends, times, withoutReason }: LoadedCommits): void {
    const { horizon } = this.#archive;
    const first = Math.max(0, lastAtMost(ends, horizon));
    this.earlier = earlier + first;
    this.ends = [];
    this.times = [];
    this.withoutReason = positionsIn(withoutReason, { from: horizon + 1, to: Infinity });
    this.#marks = new Uint32Array(2);
    this.head = this.#base = horizon - (horizon % 32);
    for (let index = first; index < ends.length; index++) this.add(ends[index] as Position, times[index] as Instant);
  }

  present(clock: Instant): Moment {
    return presentOf(this, clock);
  }

  atPosition(position: Position): Moment {
    if (position <= 0) return { position: 0, instant: this.head === 0 ? 0 : this.#timeOf(1) - 1 };
    if (position >= this.head) return { position: this.head, instant: this.headTime };
    return { position: this.endOf(position), instant: this.#timeOf(position) };
  }

  endOf(position: Position): Position {
    if (this.#isArchived(position)) return this.#archived(position).endOf(position);
    const ahead = (this.#marks[this.#blockOf(position)] as number) >>> position;
    return ahead === 0 ? (this.ends[this.#indexOf(position)] as Position) : position + 31 - Math.clz32(ahead & -ahead);
  }

  atInstant(instant: Instant): Moment {
    const index = lastAtMost(this.times, instant);
    const position = index >= 0 ? this.ends[index] : this.#lastArchivedAt(instant);
    return { position: position as Position, instant };
  }

  startOf(position: Position): Position {
    if (this.#isArchived(position)) return this.#archived(position).startOf(position);
    return position < 1 ? 1 : (this.ends[this.#indexOf(position) - 1] ?? 0) + 1;
  }

  countUpTo(position: Position): number {
    const next = position + 1;
    if (this.#isArchived(next)) return this.#archived(next).countBefore(next);
    return position < 1 ? 0 : this.earlier + this.#indexOf(next);
  }

  lacksReason(position: Position): boolean {
    if (this.#isArchived(position)) return this.#archived(position).lacksReason(position);
    return this.withoutReason[lastAtMost(this.withoutReason, position)] === position;
  }

  #isArchived(position: Position): boolean {
    return position <= this.#archive.horizon && position >= 1;
  }

  #archived(position: Position): SegmentCommits {
    return this.#archive.at(position).commits;
  }

  #timeOf(position: Position): Instant {
    if (this.#isArchived(position)) return this.#archived(position).timeOf(position);
    return this.times[this.#indexOf(position)] as Instant;
  }

  /** The last archived position that is dated up to the instant, or 0. */
  #lastArchivedAt(instant: Instant): Position {
    let low = 0;
    for (let high = this.#archive.horizon; low < high;) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#timeOf(middle) <= instant) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The index, in `ends` and `times`, of the commit that holds a position after the horizon. */
  #indexOf(position: Position): number {
    if (position > this.head) return this.ends.length;
    const block = this.#blockOf(position);
    return (this.#marks[block + 1] as number) + bitsIn((this.#marks[block] as number) & ~(-1 << position));
  }

  #flip(end: Position): void {
    const block = this.#blockOf(end);
    this.#marks[block] = (this.#marks[block] as number) ^ (1 << end);
  }

  #blockOf(position: Position): number {
    return ((position - this.#base) >>> 5) * 2;
  }
}
