import { randomUUID } from 'node:crypto';
import type { EachBatchPayload, KafkaMessage } from 'kafkajs';
import type { Broker, Message, Subscription } from '../broker.ts';
import type { Connection } from '../connection.ts';
import { ignore } from './link.ts';
import { hasFirstPartition, type Member, runMember } from './membership.ts';

/** Large enough to fill a group commit, small enough to leave room in the writer's queue for HTTP. */
const BATCH_SIZE = 500;
const READ_TIMEOUT_MS = 30_000;

type Handler = Parameters<Broker['consume']>[1];

export function consume(connection: Connection, subscription: Subscription, handle: Handler): Promise<void> {
  return runMember(connection, subscription, (member) => ({
    // Only offsets that were handled are ever resolved, so this commits nothing early. It is here for a fetch that holds
    // nothing but markers and aborted messages, which kafkajs passes over without a call of `eachBatch`.
    autoCommit: true,
    autoCommitThreshold: 1,
    eachBatch: (payload) => handleFetched(member, payload, handle),
  }));
}

async function handleFetched(member: Member, payload: EachBatchPayload, handle: Handler): Promise<void> {
  const { topic, partition, messages } = payload.batch;
  // kafkajs sends no heartbeat while a handler runs. A failed one shows again at the call below, and causes a rejoin.
  const heartbeats = setInterval(() => void payload.heartbeat().catch(ignore), member.heartbeatMs);
  try {
    for (let start = 0; start < messages.length && !member.ending.aborted; start += BATCH_SIZE) {
      const batch = messages.slice(start, start + BATCH_SIZE).map((message) => toMessage(topic, partition, message));
      try {
        await handle(batch);
      } catch (error) {
        return member.fail(error);
      }
      for (const { offset } of batch.slice(-1)) payload.resolveOffset(offset);
      await payload.commitOffsetsIfNecessary(payload.uncommittedOffsets());
      await payload.heartbeat();
    }
  } finally {
    clearInterval(heartbeats);
  }
}

export async function elect(
  connection: Connection,
  subscription: Subscription,
  lead: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const { topic } = subscription;
  let term: AbortController | undefined;
  let leading = Promise.resolve();
  const resign = (): void => {
    term?.abort();
    term = undefined;
  };
  try {
    await runMember(connection, subscription, ({ consumer, ending, fail }) => {
      ending.addEventListener('abort', resign);
      consumer.on(consumer.events.GROUP_JOIN, ({ payload }) => {
        // The group is used only to elect a leader, so nothing is fetched. A paused member still sends heartbeats.
        consumer.pause([{ topic }]);
        if (ending.aborted || !hasFirstPartition(payload, topic)) return resign();
        if (term) return;
        const { signal } = (term = new AbortController());
        leading = leading.then(() => (signal.aborted ? undefined : lead(signal))).catch(fail);
      });
      return { eachBatch: async () => {} };
    });
  } finally {
    await leading;
  }
}

/** The newest message from `offset` on in the first partition. kafkajs can fetch only as a member of some group. */
export async function readNewest(
  connection: Connection,
  topic: string,
  offset: string,
  closing: AbortSignal,
): Promise<Message | undefined> {
  const done = new AbortController();
  const finish = (): void => done.abort();
  const timeout = setTimeout(finish, READ_TIMEOUT_MS);
  closing.addEventListener('abort', finish);
  let answer: { message?: Message } | undefined;
  const subscription = { topic, group: `${topic}-reader-${randomUUID()}`, signal: done.signal };
  try {
    await runMember(connection, subscription, ({ consumer }) => {
      consumer.on(consumer.events.GROUP_JOIN, () => consumer.seek({ topic, partition: 0, offset }));
      // This also follows a batch that held only transaction markers, for which there is no `eachBatch`.
      consumer.on(consumer.events.END_BATCH_PROCESS, ({ payload }) => {
        if (payload.partition !== 0) return;
        answer ??= {};
        finish();
      });
      return {
        eachBatch: async ({ batch: { partition, messages } }) => {
          const newest = messages.at(-1);
          if (partition === 0 && newest) answer ??= { message: toMessage(topic, partition, newest) };
        },
      };
    });
  } finally {
    clearTimeout(timeout);
    closing.removeEventListener('abort', finish);
  }
  if (!answer) throw new Error(`${topic} did not give its newest message`);
  return answer.message;
}

/** `undecodable` comes from patches/kafkajs@2.2.4.patch. */
function toMessage(topic: string, partition: number, message: KafkaMessage & { undecodable?: string }): Message {
  const { offset, timestamp, key, value, undecodable } = message;
  const headers = new Map<string, string>();
  for (const [name, values] of Object.entries(message.headers ?? {})) {
    headers.set(name, (Array.isArray(values) ? values.at(-1) : values)?.toString() ?? '');
  }
  return { topic, partition, offset, timestamp, key, value, headers, undecodable };
}
