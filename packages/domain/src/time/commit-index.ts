import { lastAtMost, type Instant, type Moment, type Position } from './moment.ts';

/** Where each whole commit ends and when it was made: the map between positions and instants. */
export class CommitIndex {
  readonly ends: Position[] = [];
  readonly times: Instant[] = [];
  /** The last position of the last whole commit. Reads never go past it, so none sees a commit in part. */
  head: Position = 0;
  headTime: Instant = 0;

  add(end: Position, time: Instant): void {
    this.ends.push(end);
    this.times.push(time);
    this.head = end;
    this.headTime = time;
  }

  removeLast(): void {
    this.ends.pop();
    this.times.pop();
    this.head = this.ends.at(-1) ?? 0;
    this.headTime = this.times.at(-1) ?? 0;
  }

  /** Now. A clock that is behind the log counts as standing at the last commit. */
  present(clock: Instant): Moment {
    return { position: this.head, instant: Math.max(clock, this.headTime) };
  }

  /** The state just after the commit that holds the position, at that commit's time. */
  atPosition(position: Position): Moment {
    if (position <= 0) return { position: 0, instant: (this.times[0] ?? 1) - 1 };
    const index = this.indexOf(position);
    return { position: this.ends[index] ?? this.head, instant: this.times[index] ?? this.headTime };
  }

  atInstant(instant: Instant): Moment {
    const index = lastAtMost(this.times, instant);
    return { position: index < 0 ? 0 : (this.ends[index] as Position), instant };
  }

  /** The first position of the commit that holds this one. */
  startOf(position: Position): Position {
    return (this.ends[this.indexOf(position) - 1] ?? 0) + 1;
  }

  /** The index, in `ends` and `times`, of the commit that holds the position. */
  indexOf(position: Position): number {
    // Commits are about evenly sized, so a guess and a few doubling steps touch less memory than a full search.
    const { ends } = this;
    const last = ends.length - 1;
    if (position > this.head) return last + 1;
    let high = Math.min(last, Math.floor((position / (this.head + 1)) * ends.length));
    let low = high - 1;
    for (let step = 1; high < last && (ends[high] as Position) < position; step *= 2) {
      low = high;
      high = Math.min(last, high + step);
    }
    for (let step = 1; low >= 0 && (ends[low] as Position) >= position; step *= 2) {
      high = low;
      low = Math.max(-1, low - step);
    }
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((ends[middle] as Position) >= position) high = middle;
      else low = middle;
    }
    return high;
  }
}
