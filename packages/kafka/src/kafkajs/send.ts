import kafkajs, { type Kafka, type Producer } from 'kafkajs';
import type { OutgoingMessage } from '../broker.ts';
import { RETRY } from './link.ts';

/** kafkajs makes one record batch of a send and never splits it, and brokers take 1 MiB by default. */
const SEND_SIZE = 512 * 1024;
const RECORD_OVERHEAD = 100;

/**
 * Not idempotent, on purpose. After a failed send kafkajs reuses its sequence numbers, so the broker can acknowledge
 * and drop a different batch. Without them a retry can only duplicate, which every receiver must expect anyway.
 */
export function createProducer(kafka: Kafka): Producer {
  return kafka.producer({
    idempotent: false,
    allowAutoTopicCreation: false,
    createPartitioner: kafkajs.Partitioners.DefaultPartitioner,
    retry: RETRY,
  });
}

/** One request at a time, each acknowledged before the next, so that no message is stored ahead of an earlier one. */
export async function sendInOrder(
  producer: Producer,
  topic: string,
  messages: readonly OutgoingMessage[],
): Promise<void> {
  let start = 0;
  let size = 0;
  for (const [index, { key = '', value }] of messages.entries()) {
    size += key.length + value.length + RECORD_OVERHEAD;
    if (size >= SEND_SIZE || index === messages.length - 1) {
      await sendFitting(producer, topic, messages.slice(start, index + 1));
      [start, size] = [index + 1, 0];
    }
  }
}

/**
 * The topic's size limit is unknown, so a refused batch is split in half. A single refused message is compressed, and
 * as a last resort abridged.
 */
async function sendFitting(
  producer: Producer,
  topic: string,
  messages: OutgoingMessage[],
  gzip = false,
): Promise<void> {
  const { GZIP, None } = kafkajs.CompressionTypes;
  try {
    await producer.send({ topic, messages, acks: -1, timeout: 20_000, compression: gzip ? GZIP : None });
  } catch (error) {
    const [first] = messages;
    if (!first || !isTooLarge(error)) throw error;
    if (messages.length > 1) {
      const half = messages.length >> 1;
      await sendFitting(producer, topic, messages.slice(0, half));
      await sendFitting(producer, topic, messages.slice(half));
    } else if (!gzip) {
      await sendFitting(producer, topic, messages, true);
    } else if (first.abridged) {
      await sendFitting(producer, topic, [{ ...first, value: first.abridged(), abridged: undefined }]);
    } else {
      throw error;
    }
  }
}

function isTooLarge(error: unknown): boolean {
  return error instanceof kafkajs.KafkaJSProtocolError && /^(MESSAGE|RECORD_LIST)_TOO_LARGE$/.test(error.type);
}
