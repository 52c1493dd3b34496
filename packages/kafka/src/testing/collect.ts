import { randomUUID } from 'node:crypto';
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

/** `ensureTopics` does not wait for the topic to have a leader. */
export async function createTopic(broker: Broker, name: string, config?: Record<string, string>): Promise<string> {
  await broker.ensureTopics([{ name, config }]);
  for (let attempt = 1; ; attempt++) {
    try {
      await broker.last(name);
      return name;
    } catch (error) {
      if (attempt === 20) throw error;
    }
  }
}
