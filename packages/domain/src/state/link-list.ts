import { holdsAt, holdsDuring, type Link, type Links } from '../org/collections.ts';
import type { Position, Span } from '../time/moment.ts';
import type { HoldingIndex, StoredAssignment } from './holding-index.ts';

export class LinkList<Item extends Link> implements Links<Item> {
  readonly all: Item[] = [];

  get current(): readonly Item[] {
    return this.at(Infinity);
  }

  at(position: Position): readonly Item[] {
    return this.all.filter((link) => holdsAt(link, position));
  }

  during(span: Span): readonly Item[] {
    return this.all.filter((link) => holdsDuring(link, span));
  }

  latest(test: (link: Item) => boolean): Item | undefined {
    return this.all.findLast(test);
  }
}

/** A user's assignments. The `HoldingIndex` says which stood at a position, so that a long past is not searched. */
export class UserAssignments extends LinkList<StoredAssignment> {
  readonly #index: HoldingIndex;
  readonly #user: number;

  constructor(index: HoldingIndex, user: number) {
    super();
    this.#index = index;
    this.#user = user;
  }

  override at(position: Position): readonly StoredAssignment[] {
    const index = this.#index;
    const version = index.versionAt(this.#user, position);
    const first = index.firstEntry(this.#user, version);
    const assignments: StoredAssignment[] = [];
    for (let entry = first; entry < first + index.entryCount(version); entry++) {
      assignments.push(this.all[index.place(entry)] as StoredAssignment);
    }
    return assignments;
  }
}
