import { EventEmitter, once } from 'node:events';
import type { EventLog } from '@permledger/event-log';
import { type Attempt, type Broker, eventTopic, type Logger, pause, Supervisor, topicsOf } from '@permledger/kafka';
import { Feed } from './feed.ts';

/** Lets a busy org's commits gather into one send. */
const LINGER_MS = 25;

export interface PublisherOptions {
  readonly log: EventLog;
  readonly broker: Broker;
  readonly logger: Logger;
}

/**
 * Publishes the events of each org for which this projector is the elected leader. The election only avoids duplicate
 * work: order holds without it.
 */
export class EventPublisher {
  readonly supervisor: Supervisor;
  readonly #options: PublisherOptions;
  /** The latest feed of each org that is ours. One that failed stays, so that the lag shows during an outage. */
  readonly #feeds = new Map<string, Feed>();

  constructor(options: PublisherOptions) {
    this.#options = options;
    this.supervisor = new Supervisor({
      ...options,
      name: 'The Kafka publisher',
      orgs: () => options.log.orgs(),
      work: (attempt) => this.#runForLeader(attempt),
    });
  }

  /** Events that this projector has yet to publish, over all orgs. */
  async lag(): Promise<number> {
    let lag = 0;
    for (const [org, feed] of this.#feeds) {
      lag += Math.max(0, (await this.#options.log.head(org)).position - feed.position);
    }
    return lag;
  }

  async #runForLeader({ org, signal, working }: Attempt): Promise<void> {
    const { broker, logger } = this.#options;
    const { events: topic, publisherGroup: group } = topicsOf(org);
    for (const warning of await broker.ensureTopics([eventTopic(org)])) logger.warn({ org }, warning);
    const onJoin = (elected: boolean): void => {
      if (elected) return;
      this.#feeds.delete(org);
      working();
    };
    await broker.elect({ topic, group, signal, onJoin }, (term) => this.#publish({ org, signal: term, working }));
  }

  async #publish({ org, signal, working }: Attempt): Promise<void> {
    const { log, broker } = this.#options;
    const wakes = new EventEmitter();
    const unwatch = log.watch(org, () => wakes.emit('wake'));
    try {
      const feed = await Feed.open(log, broker, org);
      if (!signal.aborted) this.#feeds.set(org, feed);
      while (!signal.aborted) {
        const woken = once(wakes, 'wake', { signal }).catch(() => {});
        await feed.advance(working, signal);
        await Promise.all([woken, pause(LINGER_MS, signal)]);
      }
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      unwatch();
    }
  }
}
