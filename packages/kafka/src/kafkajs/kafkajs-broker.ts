import { setMaxListeners } from 'node:events';
import { LedgerError } from '@permledger/domain';
import type { Admin } from 'kafkajs';
import type { Broker, TopicSpec } from '../broker.ts';
import { parseConnection } from '../connection.ts';
import { registerCodecs } from './codecs.ts';
import { consume, elect, readNewest } from './consume.ts';
import { Renewed } from './link.ts';
import { createProducer, sendInOrder } from './send.ts';

/** Checks the address now, and connects when first used. Every failure of Kafka's is a `KAFKA_UNAVAILABLE`. */
export function openBroker(address: string): Broker {
  const connection = parseConnection(address);
  registerCodecs();
  const admin = new Renewed(connection, (kafka) => kafka.admin());
  const producer = new Renewed(connection, createProducer);
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);

  const explained = <T>(work: Promise<T>, topic: string): Promise<T> =>
    work.catch((error: unknown) => {
      if (error instanceof LedgerError) throw error;
      const brokers = connection.brokers.join(',');
      throw new LedgerError('KAFKA_UNAVAILABLE', `Kafka at ${brokers} failed for ${topic}: ${describe(error)}`);
    });

  return {
    ensureTopics: (topics) =>
      explained(
        admin.use((client) => createMissing(client, topics)),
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
    lag: (topic, group) =>
      explained(
        admin.use((client) => lagOf(client, topic, group)),
        topic,
      ),
    async close() {
      closing.abort();
      admin.close();
      producer.close();
    },
  };
}

/** Looks first, so that a principal without the right to create topics can use those that an operator made. */
async function createMissing(admin: Admin, topics: readonly TopicSpec[]): Promise<void> {
  const existing = new Set(await admin.listTopics());
  const missing = topics.filter(({ name }) => !existing.has(name));
  if (missing.length === 0) return;
  await admin.createTopics({
    // kafkajs's own wait can fail on a broker that has not heard of the topic yet. Each user of it retries instead.
    waitForLeaders: false,
    timeout: 20_000,
    topics: missing.map(({ name, config = {} }) => ({
      topic: name,
      numPartitions: 1,
      configEntries: Object.entries(config).map(([key, value]) => ({ name: key, value })),
    })),
  });
}

async function lagOf(admin: Admin, topic: string, groupId: string): Promise<number> {
  const [committed] = await admin.fetchOffsets({ groupId, topics: [topic] });
  const offsets = new Map(committed?.partitions.map(({ partition, offset }) => [partition, Number(offset)]));
  let lag = 0;
  for (const { partition, low, high } of await admin.fetchTopicOffsets(topic)) {
    lag += Math.max(0, Number(high) - Math.max(Number(low), offsets.get(partition) ?? 0));
  }
  return lag;
}

/** kafkajs hides what the broker said about each topic inside an aggregate error. */
function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if ('errors' in error && Array.isArray(error.errors)) return [...new Set(error.errors.map(describe))].join('; ');
  return error.message || error.name;
}
