import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Broker, Message } from '../broker.ts';

/** Reads a topic from its start, in a group of its own, until `enough` says so. */
export async function collect(broker: Broker, topic: string, enough: (messages: Message[]) => boolean) {
  const messages: Message[] = [];
  const done = new AbortController();
  await broker.consume({ topic, group: `test-${randomUUID()}`, signal: done.signal }, async (batch) => {
    messages.push(...batch);
    if (enough(messages)) done.abort();
  });
  return messages;
}

/**
 * `ensureTopics` does not wait for the topic to have a leader. A new broker also has no coordinator of groups until some
 * time after it is first asked for one, and a consumer would give up before that on a busy machine.
 */
export async function createTopic(broker: Broker, name: string, config?: Record<string, string>): Promise<string> {
  await broker.ensureTopics([{ name, config }]);
  for (const deadline = performance.now() + 60_000; ; await sleep(100)) {
    try {
      await broker.last(name);
      await broker.lag(name, name);
      return name;
    } catch (error) {
      if (performance.now() > deadline) throw error;
    }
  }
}
