import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Consumer, ConsumerGroupJoinEvent, ConsumerRunConfig } from 'kafkajs';
import type { Subscription } from '../broker.ts';
import type { Connection } from '../connection.ts';
import { ignore, Link, RETRY } from './link.ts';

/** How long a member may take to finish its batch and leave the group. */
const LEAVE_MS = 5000;
const FETCH_WAIT_MS = 500;

export interface Member {
  readonly consumer: Consumer;
  readonly heartbeatMs: number;
  /** Aborted once the membership is ending, for whatever reason. */
  readonly ending: AbortSignal;
  /** Ends the membership with this error. */
  readonly fail: (error: unknown) => void;
}

/**
 * One membership of a consumer group, which lasts until the subscription's signal or the first failure. kafkajs
 * restarts a consumer after some errors, stops it silently after others, and never rejects. Here every crash rejects,
 * and nothing restarts.
 */
export async function runMember(
  connection: Connection,
  { topic, group, signal, onJoin }: Subscription,
  configure: (member: Member) => ConsumerRunConfig,
): Promise<void> {
  if (signal.aborted) return;
  const link = new Link(connection);
  const heartbeatMs = Math.min(connection.sessionTimeoutMs / 4, 1000);
  const consumer = link.kafka.consumer({
    groupId: group,
    sessionTimeout: connection.sessionTimeoutMs,
    rebalanceTimeout: connection.sessionTimeoutMs + 15_000,
    heartbeatInterval: heartbeatMs,
    maxWaitTimeInMs: FETCH_WAIT_MS,
    allowAutoTopicCreation: false,
    retry: { ...RETRY, restartOnFailure: async () => false },
  });
  const ending = new AbortController();
  const ended = once(ending.signal, 'abort');
  const end = (): void => ending.abort();
  let failure: { error: unknown } | undefined;
  const fail = (error: unknown): void => {
    if (!ending.signal.aborted) failure = { error };
    end();
  };
  signal.addEventListener('abort', end);
  consumer.on(consumer.events.CRASH, ({ payload }) => fail(payload.error));
  consumer.on(consumer.events.GROUP_JOIN, ({ payload }) => onJoin?.(hasFirstPartition(payload, topic)));

  let joined = false;
  const joining = (async () => {
    await consumer.connect();
    await consumer.subscribe({ topics: [topic], fromBeginning: true });
    const config = configure({ consumer, heartbeatMs, ending: ending.signal, fail });
    await consumer.run({ autoCommit: false, eachBatchAutoResolve: false, ...config });
    joined = true;
  })().catch(fail);

  await ended;
  signal.removeEventListener('abort', end);
  // A disconnect during a join would not stop the consumer from running afterwards.
  const left = joining.then(() => consumer.disconnect()).catch(ignore);
  if (joined) await Promise.race([left, sleep(LEAVE_MS, undefined, { ref: false })]);
  link.sever();
  if (failure) throw failure.error;
}

export function hasFirstPartition({ memberAssignment }: ConsumerGroupJoinEvent['payload'], topic: string): boolean {
  return memberAssignment[topic]?.includes(0) ?? false;
}
