import type { LedgerEvent, Position } from '@permledger/domain';
import { brokenAt } from '../failures.ts';
import { type Commit, EMPTY_TIP, isStoredTime, type Tip } from './commit.ts';
import { decodeLine } from './decode.ts';

/** Checks lines in log order. The first fault is a `CHAIN_BROKEN` error whose `position` field names it. */
export class ChainVerifier {
  #tip: Tip;
  /** The last event of the commit in progress. */
  #previous: LedgerEvent | undefined;
  /** What `add` has gathered of that commit. */
  #events: LedgerEvent[] = [];
  #lines: string[] = [];

  constructor(from: Tip = EMPTY_TIP) {
    this.#tip = from;
  }

  /** The position of the last line accepted. */
  get position(): Position {
    return (this.#previous ?? this.#tip).position;
  }

  /** Accepts the next line, and returns the commit that it completes, if it does. */
  add(line: string): Commit | undefined {
    const events = this.#events;
    const lines = this.#lines;
    events.push(this.accept(line));
    lines.push(line);
    if (this.#previous) return undefined;
    this.#events = [];
    this.#lines = [];
    return { events, lines, tip: this.#tip };
  }

  /** In place of `add`, for a reader that need not hold a whole commit in memory. */
  accept(line: string): LedgerEvent {
    const event = decodeLine(line, this.position + 1);
    const fault = this.#faultOf(event);
    if (fault !== undefined) throw brokenAt(event.position, fault);
    this.#previous = event.position < event.commitEnd ? event : undefined;
    if (!this.#previous) this.#tip = { position: event.position, hash: event.hash, time: event.time };
    return event;
  }

  /** Call it after the last line: a log never ends inside a commit. */
  finish(): Tip {
    if (this.#previous === undefined) return this.#tip;
    const { commit, commitEnd } = this.#previous;
    throw brokenAt(this.position + 1, `the log stops inside the commit of events ${commit} to ${commitEnd}`);
  }

  #faultOf(event: LedgerEvent): string | undefined {
    const previous = this.#previous;
    if (event.previousHash !== (previous ?? this.#tip).hash) {
      return 'the event does not follow from the one before it, so one of the two was replaced';
    }
    if (previous !== undefined) {
      const together =
        event.commit === previous.commit && event.commitEnd === previous.commitEnd && event.time === previous.time;
      return together ? undefined : `the event disagrees with the rest of commit ${previous.commit}`;
    }
    if (event.commit !== event.position || !(event.commitEnd >= event.position)) {
      return 'a commit should start with this event, and does not';
    }
    if (!isStoredTime(event.time)) return 'the event has no time in UTC with milliseconds';
    return event.time < this.#tip.time ? 'the event is dated before the one that it follows' : undefined;
  }
}
