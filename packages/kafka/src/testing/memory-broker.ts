import { EventEmitter, once } from 'node:events';
import { LedgerError } from '@permledger/domain';
import type { Broker, Message, OutgoingMessage, Subscription, TopicSpec } from '../broker.ts';

/** Kafka in memory, one partition a topic. Several services may share one, as they would a real broker. */
export class MemoryBroker implements Broker {
  /** Asked before each call. Return true to fail it. */
  fails: (call: 'ensureTopics' | 'send' | 'commit', topic: string) => boolean = () => false;

  readonly #topics = new Map<string, Message[]>();
  readonly #offsets = new Map<string, number>();
  readonly #owned = new Set<string>();
  readonly #changes = new EventEmitter().setMaxListeners(0);

  /** Every value in the topic, parsed. */
  values(topic: string): Array<ReturnType<typeof JSON.parse>> {
    return (this.#topics.get(topic) ?? []).map(({ value }) => JSON.parse(String(value)));
  }

  async ensureTopics(topics: readonly TopicSpec[]): Promise<string[]> {
    this.#attempt('ensureTopics', topics[0]?.name ?? '');
    for (const { name } of topics) if (!this.#topics.has(name)) this.#topics.set(name, []);
    return [];
  }

  async send(topic: string, messages: readonly OutgoingMessage[]): Promise<void> {
    if (messages.length === 0) return;
    this.#attempt('send', topic);
    const stored = this.#messages(topic);
    for (const { key, value, headers = {} } of messages) {
      stored.push({
        topic,
        partition: 0,
        offset: String(stored.length),
        timestamp: String(Date.now()),
        key: key === undefined ? null : Buffer.from(key),
        value: Buffer.from(value),
        headers: new Map(Object.entries(headers)),
      });
    }
    this.#changes.emit('change');
  }

  consume(subscription: Subscription, handle: (messages: readonly Message[]) => Promise<void>): Promise<void> {
    const { topic, group } = subscription;
    return this.elect(subscription, async (signal) => {
      while (!signal.aborted) {
        const offset = this.#offsets.get(group) ?? 0;
        const batch = this.#messages(topic).slice(offset);
        if (batch.length === 0) {
          await this.#changed(signal);
          continue;
        }
        await handle(batch);
        this.#attempt('commit', topic);
        this.#offsets.set(group, offset + batch.length);
      }
    });
  }

  async elect({ group, signal, onJoin }: Subscription, lead: (signal: AbortSignal) => Promise<void>): Promise<void> {
    if (this.#owned.has(group)) onJoin?.(false);
    while (this.#owned.has(group) && !signal.aborted) await this.#changed(signal);
    if (signal.aborted) return;
    this.#owned.add(group);
    onJoin?.(true);
    try {
      await lead(signal);
    } finally {
      this.#owned.delete(group);
      this.#changes.emit('change');
    }
  }

  async last(topic: string): Promise<Message | undefined> {
    return this.#messages(topic).at(-1);
  }

  async lag(topic: string, group: string): Promise<number> {
    return this.#messages(topic).length - (this.#offsets.get(group) ?? 0);
  }

  async missed(): Promise<number> {
    return 0;
  }

  async close(): Promise<void> {}

  #messages(topic: string): Message[] {
    const messages = this.#topics.get(topic);
    if (!messages) throw new LedgerError('KAFKA_UNAVAILABLE', `There is no topic ${topic}.`);
    return messages;
  }

  #attempt(call: Parameters<MemoryBroker['fails']>[0], topic: string): void {
    if (this.fails(call, topic)) throw new LedgerError('KAFKA_UNAVAILABLE', `${call} failed, as the test asked.`);
  }

  async #changed(signal: AbortSignal): Promise<void> {
    await once(this.#changes, 'change', { signal }).catch(() => {});
  }
}
