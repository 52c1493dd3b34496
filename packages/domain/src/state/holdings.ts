import type { Position } from '../time/moment.ts';
import type { HoldingIndex } from './holding-index.ts';
import type { Assignment } from './records.ts';

/** Which of one user's assignments stood (were not revoked) at each position: their part of the `HoldingIndex`. */
export class Holdings {
  readonly #index: HoldingIndex;
  readonly #user: number;
  readonly #all: readonly Assignment[];

  /** `all` is the user's list of every assignment that they have had. */
  constructor(index: HoldingIndex, user: number, all: readonly Assignment[]) {
    this.#index = index;
    this.#user = user;
    this.#all = all;
  }

  get current(): readonly Assignment[] {
    return this.at(Infinity);
  }

  /** Oldest first. */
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
}
