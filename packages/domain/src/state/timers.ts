import type { DueTimer, PendingTimers } from '../org/reader.ts';
import type { Assignment } from '../org/records.ts';
import type { Instant } from '../time/moment.ts';
import type { UndoLog } from './undo-log.ts';

export type PendingByKind = Readonly<Record<DueTimer['kind'], Map<Assignment, Instant>>>;

export class Timers implements PendingTimers {
  nextDue: Instant = Infinity;
  readonly pending: PendingByKind = { start: new Map(), expiry: new Map() };
  readonly #undoLog: UndoLog;

  constructor(undoLog: UndoLog) {
    this.#undoLog = undoLog;
  }

  /** Sets a timer, or with undefined clears it. */
  set(kind: DueTimer['kind'], assignment: Assignment, at: Instant | undefined): void {
    const before = this.pending[kind].get(assignment);
    if (before === at) return;
    this.#put(kind, assignment, at);
    this.#undoLog.add(() => this.#put(kind, assignment, before));
  }

  load(pending: PendingByKind): void {
    for (const kind of ['start', 'expiry'] as const) {
      for (const [assignment, at] of pending[kind]) this.#put(kind, assignment, at);
    }
  }

  due(now: Instant): DueTimer[] {
    if (now < this.nextDue) return [];
    const due: DueTimer[] = [];
    this.nextDue = Infinity;
    for (const kind of ['start', 'expiry'] as const) {
      for (const [assignment, at] of this.pending[kind]) {
        if (at <= now) due.push({ assignment, kind, at });
        if (at < this.nextDue) this.nextDue = at;
      }
    }
    return due.sort((a, b) => a.at - b.at || a.assignment.createdAt - b.assignment.createdAt);
  }

  #put(kind: DueTimer['kind'], assignment: Assignment, at: Instant | undefined): void {
    if (at === undefined) this.pending[kind].delete(assignment);
    else this.pending[kind].set(assignment, at);
    this.nextDue = Math.min(this.nextDue, at ?? Infinity);
  }
}
