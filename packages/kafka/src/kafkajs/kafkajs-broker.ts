import { setMaxListeners } from 'node:events';
import { LedgerError } from '@permledger/domain';
import type { Broker } from '../broker.ts';
import { parseConnection } from '../connection.ts';
import { type Backlog, backlogOf, describeError, ensureTopics } from './admin.ts';
import { registerCodecs } from './codecs.ts';
import { consume, elect, readNewest } from './consume.ts';
import { ReconnectingClient } from './link.ts';
import { createProducer, sendInOrder } from './send.ts';

/** Checks the address now, and connects when first used. Every failure of Kafka's is a `KAFKA_UNAVAILABLE`. */
export function openBroker(address: string): Broker {
  const connection = parseConnection(address);
  registerCodecs();
  const admin = new ReconnectingClient(connection, (kafka) => kafka.admin());
  const producer = new ReconnectingClient(connection, createProducer);
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);

  const explained = <T>(work: Promise<T>, topic: string): Promise<T> =>
    work.catch((error: unknown) => {
      if (error instanceof LedgerError) throw error;
      const brokers = connection.brokers.join(',');
      throw new LedgerError('KAFKA_UNAVAILABLE', `Kafka at ${brokers} failed for ${topic}: ${describeError(error)}`);
    });

  const backlog = (topic: string, group: string): Promise<Backlog> =>
    explained(
      admin.use((client) => backlogOf(client, topic, group)),
      topic,
    );

  return {
    ensureTopics: (topics) =>
      explained(
        admin.use((client) => ensureTopics(client, topics)),
        topics.map(({ name }) => name).join(', '),
      ),
    async send(topic, messages) {
      if (messages.length > 0)
        await explained(
          producer.use((client) => sendInOrder(client, topic, messages)),
          topic,
        );
    },
    consume: (subscription, handle) => explained(consume(connection, subscription, handle), subscription.topic),
    elect: (subscription, lead) => explained(elect(connection, subscription, lead), subscription.topic),
    async last(topic) {
      const ranges = await explained(
        admin.use((client) => client.fetchTopicOffsets(topic)),
        topic,
      );
      const range = ranges.find(({ partition }) => partition === 0);
      if (!range || range.low === range.high) return undefined;
      return explained(readNewest(connection, topic, String(BigInt(range.high) - 1n), closing.signal), topic);
    },
    lag: async (topic, group) => (await backlog(topic, group)).waiting,
    missed: async (topic, group) => (await backlog(topic, group)).deleted,
    async close() {
      closing.abort();
      admin.close();
      producer.close();
    },
  };
}
