import type { Position } from '../time/moment.ts';
import type { HoldingIndex } from './holding-index.ts';
import type { Journal } from './journal.ts';
import type { Assignment } from './records.ts';

/** Which of one user's assignments stood (were not revoked) at each position: their part of the `HoldingIndex`. */
export class Holdings {
  /** Oldest first. */
  current: readonly Assignment[] = [];
  readonly #index: HoldingIndex;
  readonly #user: number;
  readonly #all: readonly Assignment[];

  /** `all` is the user's list of every assignment that they have had. */
  constructor(index: HoldingIndex, user: number, all: readonly Assignment[]) {
    this.#index = index;
    this.#user = user;
    this.#all = all;
  }

  at(position: Position): readonly Assignment[] {
    const index = this.#index;
    const version = index.versionAt(this.#user, position);
    const first = index.firstEntry(this.#user, version);
    const assignments: Assignment[] = [];
    for (let entry = first; entry < first + index.entryCount(version); entry++) {
      assignments.push(this.#all[index.place(entry)] as Assignment);
    }
    return assignments;
  }

  /** Takes in the assignment that has just been appended to `all`. */
  add(journal: Journal, position: Position): void {
    const place = this.#all.length - 1;
    const assignment = this.#all[place] as Assignment;
    this.#index.add(position, assignment, place);
    journal.assign(this, 'current', [...this.current, assignment]);
  }

  remove(journal: Journal, position: Position, assignment: Assignment): void {
    const nth = this.current.indexOf(assignment);
    if (nth < 0) return;
    this.#index.remove(this.#user, position, nth);
    journal.assign(this, 'current', this.current.toSpliced(nth, 1));
  }

  /** Call it when a standing assignment gets an expiry. */
  markDated(assignment: Assignment): void {
    const nth = this.current.indexOf(assignment);
    if (nth >= 0) this.#index.markDated(this.#user, nth);
  }
}
