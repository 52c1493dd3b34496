import type { Instant } from '../time/moment.ts';
import type { Journal } from './journal.ts';
import type { Assignment } from './records.ts';

export interface DueTimer {
  readonly assignment: Assignment;
  readonly kind: 'start' | 'expiry';
  readonly at: Instant;
}

/** The starts and expiries that the history does not show yet. Access does not depend on them. */
export class Timers {
  /** Nothing is due before this. It may be too early, never too late. */
  nextDue: Instant = Infinity;
  readonly #pending = { start: new Map<Assignment, Instant>(), expiry: new Map<Assignment, Instant>() };
  readonly #journal: Journal;

  constructor(journal: Journal) {
    this.#journal = journal;
  }

  /** Sets a timer, or with undefined clears it. */
  set(kind: DueTimer['kind'], assignment: Assignment, at: Instant | undefined): void {
    const before = this.#pending[kind].get(assignment);
    if (before === at) return;
    this.#put(kind, assignment, at);
    this.#journal.steps?.push(() => this.#put(kind, assignment, before));
  }

  /** Earliest first. */
  due(now: Instant): DueTimer[] {
    if (now < this.nextDue) return [];
    const due: DueTimer[] = [];
    this.nextDue = Infinity;
    for (const kind of ['start', 'expiry'] as const) {
      for (const [assignment, at] of this.#pending[kind]) {
        if (at <= now) due.push({ assignment, kind, at });
        if (at < this.nextDue) this.nextDue = at;
      }
    }
    return due.sort((a, b) => a.at - b.at || a.assignment.createdAt - b.assignment.createdAt);
  }

  #put(kind: DueTimer['kind'], assignment: Assignment, at: Instant | undefined): void {
    if (at === undefined) this.#pending[kind].delete(assignment);
    else this.#pending[kind].set(assignment, at);
    this.nextDue = Math.min(this.nextDue, at ?? Infinity);
  }
}
