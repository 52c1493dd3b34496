import type { DomainEvent, EventData, EventType } from '../events/event-data.ts';
import { applyEvent } from '../state/evolve.ts';
import type { OrgState } from '../state/org-state.ts';
import type { User } from '../state/records.ts';
import type { Instant, Moment } from '../time/moment.ts';

/**
 * The events of one commit, as they are decided. Each is applied at once, so the next decision sees it. Whoever starts
 * a recording marks the state's journal first, and rolls back to that mark unless the commit is stored.
 */
export class Recording {
  readonly state: OrgState;
  /** The commit's time. */
  readonly now: Instant;
  readonly events: DomainEvent[] = [];

  constructor(state: OrgState, now: Instant) {
    this.state = state;
    this.now = now;
  }

  /** The org with everything recorded so far. */
  get moment(): Moment {
    return { position: this.state.position, instant: this.now };
  }

  record<Type extends EventType>(type: Type, data: EventData<Type>): void {
    const event = { type, data } as DomainEvent;
    applyEvent(this.state, event);
    this.events.push(event);
  }

  /** Returns a function that takes back whatever is recorded from here on. */
  savepoint(): () => void {
    const mark = this.state.journal.mark();
    const { length } = this.events;
    return () => {
      this.state.journal.rollBackTo(mark);
      this.events.length = length;
    };
  }
}

/** A commit that a user asked for. */
export class Draft extends Recording {
  readonly actor: User;
  /** The org just before this commit. Rights are judged here, so a request cannot give itself the right it needs. */
  readonly before: Moment;

  /** `present` differs from `now` only for imported history. */
  constructor(state: OrgState, now: Instant, actor: User, present: Instant = now) {
    super(state, now);
    this.actor = actor;
    this.before = { position: state.position, instant: present };
  }
}
