import type { Position } from '@permledger/domain';
import { catchUp, EMPTY_TIP, type EventLog, readEvents, type Tip } from '@permledger/event-log';
import { type Broker, eventMessage, eventTopic, type OutgoingMessage, publishedAs, topicsOf } from '@permledger/kafka';

/** A larger batch survives into garbage collection, and copying it costs more than the saved sends. */
const EVENTS_PER_SEND = 250;

/**
 * Copies an org's log to its events topic.
 *
 * The topic is its own checkpoint. Every feed starts at or before the event after the topic's newest, and sends only
 * when all before it is acknowledged. So however many feeds run at once, the first copy of each event is in log order.
 */
export class Feed {
  readonly #log: EventLog;
  readonly #broker: Broker;
  readonly #org: string;
  /** Where reading goes on, which is always between two commits. */
  #tip: Tip = EMPTY_TIP;
  #position: Position = 0;

  private constructor(log: EventLog, broker: Broker, org: string) {
    this.#log = log;
    this.#broker = broker;
    this.#org = org;
  }

  /** Goes on after the topic's newest event, or from `from` if that is earlier. */
  static async open(log: EventLog, broker: Broker, org: string, from: Position = Infinity): Promise<Feed> {
    const feed = new Feed(log, broker, org);
    feed.#position = Math.min(from - 1, await feed.#newestInTopic());
    feed.#tip = await feed.#tipBeforeCommitOf(feed.#position);
    return feed;
  }

  /** Every event up to here is in the topic. */
  get position(): Position {
    return this.#position;
  }

  /** Sends what the log holds past `position`, verified. After a failure or an abort, open a new feed. */
  async advance(onProgress?: (position: Position) => void, signal?: AbortSignal): Promise<void> {
    let unsent: OutgoingMessage[] = [];
    const send = async (): Promise<void> => {
      signal?.throwIfAborted();
      await this.#broker.send(topicsOf(this.#org).events, unsent);
      this.#position += unsent.length;
      unsent = [];
      onProgress?.(this.#position);
    };
    this.#tip = await catchUp(this.#log, this.#org, this.#tip, async ({ events }) => {
      for (const event of events) {
        if (event.position <= this.#position) continue;
        if (unsent.push(eventMessage(this.#org, event)) === EVENTS_PER_SEND) await send();
      }
    });
    await send();
  }

  /** 0 if the topic is empty, or if its last message is not an event of this log. */
  async #newestInTopic(): Promise<Position> {
    const message = await this.#broker.last(topicsOf(this.#org).events);
    const newest = message && publishedAs(message);
    if (!newest || newest.position > (await this.#log.head(this.#org)).position) return 0;
    const [event] = await readEvents(this.#log, this.#org, [newest.position]);
    return event?.hash === newest.hash ? newest.position : 0;
  }

  async #tipBeforeCommitOf(position: Position): Promise<Tip> {
    const [event] = position === 0 ? [] : await readEvents(this.#log, this.#org, [position]);
    const [before] = !event || event.commit === 1 ? [] : await readEvents(this.#log, this.#org, [event.commit - 1]);
    return before ? { position: before.position, hash: before.hash, time: before.time } : EMPTY_TIP;
  }
}

export interface Republishing {
  /** The first event to send again. If the topic has not got that far, sending starts where it ends, to leave no gap. */
  readonly from: Position;
  readonly onProgress?: (position: Position) => void;
}

/** Sends an org's events again, up to the head. It is safe while projectors publish. */
export async function republishEvents(
  log: EventLog,
  broker: Broker,
  org: string,
  { from, onProgress }: Republishing,
): Promise<{ topic: string; from: Position; position: Position }> {
  const topic = eventTopic(org);
  await broker.ensureTopics([topic]);
  const feed = await Feed.open(log, broker, org, from);
  const first = feed.position + 1;
  await feed.advance(onProgress);
  return { topic: topic.name, from: first, position: feed.position };
}
