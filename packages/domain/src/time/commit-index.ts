import { withRoom } from '../state/packed-lists.ts';
import type { Commits } from '../time/commits.ts';
import { type Instant, lastAtMost, type Moment, type Position } from '../time/moment.ts';
import { presentOf } from './present.ts';

export class CommitIndex implements Commits {
  readonly ends: Position[] = [];
  readonly times: Instant[] = [];
  head: Position = 0;
  headTime: Instant = 0;
  /**
   * Two numbers for every 32 positions: a bit for each that ends a commit, and how many commits end before them. It
   * spares a past check the search in `ends`.
   */
  #marks: Uint32Array = new Uint32Array(2);

  add(end: Position, time: Instant): void {
    const marks = (this.#marks = withRoom(this.#marks, blockOf(end) + 2));
    for (let block = blockOf(this.head) + 2; block <= blockOf(end); block += 2) marks[block + 1] = this.ends.length;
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

  present(clock: Instant): Moment {
    return presentOf(this, clock);
  }

  atPosition(position: Position): Moment {
    if (position <= 0) return { position: 0, instant: (this.times[0] ?? 1) - 1 };
    if (position >= this.head) return { position: this.head, instant: this.headTime };
    return { position: this.endOf(position), instant: this.times[this.indexOf(position)] as Instant };
  }

  endOf(position: Position): Position {
    const ahead = (this.#marks[blockOf(position)] as number) >>> position;
    return ahead === 0 ? (this.ends[this.indexOf(position)] as Position) : position + 31 - Math.clz32(ahead & -ahead);
  }

  atInstant(instant: Instant): Moment {
    const index = lastAtMost(this.times, instant);
    return { position: index < 0 ? 0 : (this.ends[index] as Position), instant };
  }

  startOf(position: Position): Position {
    return (this.ends[this.indexOf(position) - 1] ?? 0) + 1;
  }

  countUpTo(position: Position): number {
    return this.indexOf(position + 1);
  }

  /** The index, in `ends` and `times`, of the commit that holds the position. */
  indexOf(position: Position): number {
    if (position > this.head) return this.ends.length;
    const block = blockOf(position);
    return (this.#marks[block + 1] as number) + bitsIn((this.#marks[block] as number) & ~(-1 << position));
  }

  #flip(end: Position): void {
    this.#marks[blockOf(end)] = (this.#marks[blockOf(end)] as number) ^ (1 << end);
  }
}

function blockOf(position: Position): number {
  return (position >>> 5) * 2;
}

function bitsIn(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
