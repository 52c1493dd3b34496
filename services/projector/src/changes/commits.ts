import type { Instant, LedgerEvent, Moment, Position } from '@permledger/domain';
import { CommitChanges, deadlineIn, type FeedFilter } from '@permledger/domain/audit';
import type { User } from '@permledger/domain/org';
import { letRequestsThrough } from '@permledger/scheduler';
import { positionsOf } from '../history/by-type.ts';
import { EVENTS_PER_READ } from '../history/stored-events.ts';
import type { View } from '../reading/view.ts';

const TIMER_EVENTS: LedgerEvent['type'][] = ['AssignmentStarted', 'AssignmentExpired'];

/** The effective changes of each commit after a position, up to the view's moment. Every use of the feed walks this. */
export async function* commitsAfter(
  view: View,
  after: Position,
  filter: FeedFilter = {},
): AsyncGenerator<{ events: LedgerEvent[]; changes: CommitChanges }> {
  const deadlines = new DeadlinesAhead(view);
  const last = view.moment.position;
  let events: LedgerEvent[] = [];
  for (let first = after + 1; first <= last; first += EVENTS_PER_READ) {
    const positions = Array.from({ length: Math.min(EVENTS_PER_READ, last - first + 1) }, (_, index) => first + index);
    for (const event of await view.eventsAt(positions)) {
      events.push(event);
      if (event.position < event.commitEnd) continue;
      const users = await deadlines.passedBy(view.state.commits.atPosition(event.position));
      yield { events, changes: new CommitChanges(view.state, events, users, filter) };
      events = [];
    }
    await letRequestsThrough();
  }
}

/**
 * Access starts and expires at its instant, but the timer records at most so many in one commit. This finds the users
 * whose deadline has passed by a commit, though only a later commit says so, or none yet.
 */
class DeadlinesAhead {
  readonly #view: View;
  /** The timer's next events, which it records in the order of their deadlines. */
  #ahead: { position: Position; user: User; at: Instant }[] = [];
  #readTo: Position = 0;

  constructor(view: View) {
    this.#view = view;
  }

  async passedBy({ position, instant }: Moment): Promise<User[]> {
    const { state } = this.#view;
    this.#readTo = Math.max(this.#readTo, position);
    if ((this.#ahead[0]?.position ?? Infinity) <= position)
      this.#ahead = this.#ahead.filter((each) => each.position > position);
    while (this.#readTo < state.commits.head && (this.#ahead.at(-1)?.at ?? instant) <= instant) await this.#readOn();
    const recorded = this.#ahead.filter(({ at }) => at <= instant).map(({ user }) => user);
    return [...recorded, ...state.timers.due(instant).map(({ assignment }) => assignment.user)];
  }

  async #readOn(): Promise<void> {
    const view = this.#view;
    const { head } = view.state.commits;
    const positions = positionsOf(view, TIMER_EVENTS, {
      after: this.#readTo,
      before: head + 1,
      limit: EVENTS_PER_READ,
    });
    for (const event of await view.eventsAt(positions)) {
      const deadline = deadlineIn(view.state, event);
      if (deadline) this.#ahead.push({ position: event.position, ...deadline });
    }
    this.#readTo = positions.length === EVENTS_PER_READ ? (positions.at(-1) as Position) : head;
  }
}
