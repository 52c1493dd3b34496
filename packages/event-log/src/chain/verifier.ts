import type { LedgerEvent, Position } from '@permledger/domain';
import { brokenAt } from '../failures.ts';
import { type Commit, EMPTY_TIP, isStoredTime, type Tip } from './commit.ts';
import { decodeLine } from './decode.ts';

/** Checks lines in log order. The first fault is a `CHAIN_BROKEN` error whose `position` field names it. */
export class ChainVerifier {
  #tip: Tip;
  /** The commit in progress. */
  #events: LedgerEvent[] = [];
  #lines: string[] = [];

  constructor(from: Tip = EMPTY_TIP) {
    this.#tip = from;
  }

  /** The position of the last line accepted. */
  get position(): Position {
    return this.#tip.position + this.#events.length;
  }

  /** Accepts the next line, and returns the commit that it completes, if it does. */
  add(line: string): Commit | undefined {
    const event = decodeLine(line, this.position + 1);
    const fault = this.#faultOf(event);
    if (fault !== undefined) throw brokenAt(event.position, fault);

    const events = this.#events;
    const lines = this.#lines;
    events.push(event);
    lines.push(line);
    if (event.position < event.commitEnd) return undefined;
    this.#events = [];
    this.#lines = [];
    this.#tip = { position: event.position, hash: event.hash, time: event.time };
    return { events, lines, tip: this.#tip };
  }

  /** Call it after the last line: a log never ends inside a commit. */
  finish(): Tip {
    const [first] = this.#events;
    if (first !== undefined) {
      throw brokenAt(
        this.position + 1,
        `the log stops inside the commit of events ${first.commit} to ${first.commitEnd}`,
      );
    }
    return this.#tip;
  }

  #faultOf(event: LedgerEvent): string | undefined {
    const previous = this.#events.at(-1);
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
