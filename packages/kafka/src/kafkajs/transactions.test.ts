import { randomUUID } from 'node:crypto';
import { serverFor } from '@permledger/infra/servers';
import kafkajs from 'kafkajs';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { createTopic } from '../testing/index.ts';
import { openBroker } from './kafkajs-broker.ts';

const kafka = await serverFor('kafka', 'Kafka transactions');
const broker = openBroker(kafka?.url ?? 'unused');
const cleanUps: (() => Promise<unknown>)[] = [];
afterAll(async () => {
  await Promise.all(cleanUps.map((cleanUp) => cleanUp()));
  await broker.close();
  await kafka?.dispose();
});

const SOON = { timeout: 30_000, interval: 100 };
const MARKER_KEY = Buffer.alloc(4);
const newTopic = () => createTopic(broker, `transactions-${randomUUID()}`);

/** A transactional producer. Each call of the result begins a transaction and sends the messages in it. */
async function producerFor(topic: string) {
  const client = new kafkajs.Kafka({ brokers: [kafka!.url], connectionTimeout: 10_000, logLevel: 0 });
  const retry = { retries: 60, initialRetryTime: 50, maxRetryTime: 500 };
  const producer = client.producer({ transactionalId: randomUUID(), idempotent: true, retry });
  await producer.connect();
  cleanUps.push(() => producer.disconnect());
  return async (...messages) => {
    const transaction = await producer.transaction();
    await transaction.send({ topic, messages });
    return transaction;
  };
}

/** Consumes the topic until the tests end, in a group of the topic's name. The result fills with what is handled. */
function follow(topic: string) {
  const handled: string[] = [];
  const stop = new AbortController();
  const consuming = broker.consume({ topic, group: topic, signal: stop.signal }, async (messages) => {
    handled.push(...messages.map(({ value }) => String(value)));
  });
  cleanUps.push(() => (stop.abort(), consuming));
  return handled;
}

async function handledOf(topic: string) {
  await broker.send(topic, [{ value: 'end' }]);
  const handled = follow(topic);
  await vi.waitFor(() => expect(handled).toContain('end'), SOON);
  return handled;
}

describe.skipIf(!kafka).concurrent('transactions', () => {
  it('hands over nothing of transactions that abort in another order than they began', async () => {
    const topic = await newTopic();
    const [a, b, c] = await Promise.all([producerFor(topic), producerFor(topic), producerFor(topic)]);
    const first = await a({ value: 'aborted last' });
    const kept = await c({ value: 'committed' });
    await (await b({ value: 'aborted first' })).abort();
    await (await b({ value: 'committed after an abort' })).commit();
    await first.abort();
    await kept.commit();
    expect(await handledOf(topic)).toEqual(['committed', 'committed after an abort', 'end']);
  });

  it('does not take a message whose key is four zero bytes for the end of its transaction', async () => {
    const topic = await newTopic();
    const begin = await producerFor(topic);
    await (await begin({ key: MARKER_KEY, value: 'aborted' }, { value: 'aborted too' })).abort();
    await (await begin({ key: MARKER_KEY, value: 'committed' })).commit();
    expect(await handledOf(topic)).toEqual(['committed', 'end']);
  });

  it('hands over nothing of aborted transactions that were open where it resumes', async () => {
    const topic = await newTopic();
    const [a, b] = await Promise.all([producerFor(topic), producerFor(topic)]);
    const first = await a({ value: 'before' });
    const second = await b({ value: 'before' });
    await second.send({ topic, messages: [{ value: 'after' }] });
    await first.abort();
    await second.abort();
    const admin = new kafkajs.Kafka({ brokers: [kafka!.url], connectionTimeout: 10_000, logLevel: 0 }).admin();
    await admin.setOffsets({ groupId: topic, topic, partitions: [{ partition: 0, offset: '2' }] });
    await admin.disconnect();
    expect(await handledOf(topic)).toEqual(['end']);
  });

  it('counts what waits behind an open transaction as lag, and none once it has aborted', async () => {
    const topic = await newTopic();
    const begin = await producerFor(topic);
    await broker.send(topic, [{ value: 'plain' }]);
    const handled = follow(topic);
    const open = await begin({ value: 'aborted' });
    await vi.waitFor(async () => expect([handled, await broker.lag(topic, topic)]).toEqual([['plain'], 1]), SOON);
    await open.abort();
    await vi.waitFor(async () => expect(await broker.lag(topic, topic)).toBe(0), SOON);
    expect(handled).toEqual(['plain']);
  });
});
