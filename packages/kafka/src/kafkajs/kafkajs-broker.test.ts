import { createHook } from 'node:async_hooks';
import { randomBytes, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, serverFor } from '@permledger/infra/servers';
import kafkajs from 'kafkajs';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import type { Message } from '../broker.ts';
import { collect, createTopic } from '../testing/index.ts';
import { commandTopics } from '../topics.ts';
import { MAX_BATCH_BYTES } from './codecs.ts';
import { openBroker } from './kafkajs-broker.ts';

const kafka = await serverFor('kafka', 'the kafkajs adapter');
const broker = openBroker(kafka?.url ?? 'unused');
afterAll(async () => {
  await broker.close();
  await kafka?.dispose();
});

const SOON = { timeout: 60_000 };
const newTopic = (config?) => createTopic(broker, `adapter-${randomUUID()}`, config);
const texts = (messages: readonly Message[]) => messages.map(({ value }) => String(value));
const numbered = (count: number, padding = '') =>
  Array.from({ length: count }, (_, n) => ({ value: `${n}${padding}` }));

/** Sends one record batch as another client would, without the adapter's splitting. */
async function sendRaw(topic: string, messages) {
  const client = new kafkajs.Kafka({ brokers: [kafka!.url], connectionTimeout: 10_000, logLevel: 0 });
  const producer = client.producer();
  await producer.connect();
  await producer.send({ topic, messages, compression: kafkajs.CompressionTypes.GZIP });
  await producer.disconnect();
}

describe.skipIf(!kafka).concurrent('on a real broker', () => {
  it('gives a new group what was already in the topic, in order, even past the size of one batch', async () => {
    const topic = await newTopic();
    const sent = numbered(3000, 'x'.repeat(1000));
    await broker.send(topic, sent);
    expect(texts(await collect(broker, topic, (all) => all.length >= 3000))).toEqual(sent.map(({ value }) => value));
    expect(String((await broker.last(topic))?.value)).toBe(sent.at(-1)!.value);
  });

  it('commits no offset for a batch whose handler throws, whatever the kind of error', async () => {
    const topic = await newTopic();
    await broker.send(topic, numbered(3));
    const stop = new AbortController();
    const subscription = { topic, group: topic, signal: stop.signal };
    const failing = broker.consume(subscription, () => Promise.reject(new SyntaxError('not this time')));
    await expect(failing).rejects.toThrow('not this time');
    expect(await broker.lag(topic, topic)).toBe(3);

    const seen: string[] = [];
    await broker.consume(subscription, async (messages) => {
      seen.push(...texts(messages));
      stop.abort();
    });
    expect(seen).toEqual(['0', '1', '2']);
    expect(await broker.lag(topic, topic)).toBe(0);
  });

  it.each(['gzip', 'snappy', 'lz4', 'zstd'])("reads what Kafka's own %s codec wrote", async (codec) => {
    const topic = await newTopic({ 'compression.type': codec });
    const sent = numbered(300, 'é'.repeat(300));
    await broker.send(topic, sent);
    expect(texts(await collect(broker, topic, (all) => all.length >= 300))).toEqual(sent.map(({ value }) => value));
  });

  it("halves, compresses and at last abridges what is over the topic's limit", async () => {
    const topic = await newTopic({ 'max.message.bytes': '2000' });
    const noise = { value: randomBytes(5000).toString('hex'), abridged: () => 'abridged' };
    const fitting = [...numbered(5, 'x'.repeat(900)), { value: 'y'.repeat(50_000) }];
    await broker.send(topic, [...fitting, noise, { value: 'end' }]);
    const read = await collect(broker, topic, (all) => all.length >= 8);
    expect(texts(read)).toEqual([...fitting.map(({ value }) => value), 'abridged', 'end']);
    await expect(broker.send(topic, [{ value: noise.value }])).rejects.toMatchObject({ code: 'KAFKA_UNAVAILABLE' });
  });

  it('has exactly one member lead, and another take over when it leaves', async () => {
    const topic = await newTopic();
    const leaders = new Set<number>();
    const joined = new Set<number>();
    const stops = [new AbortController(), new AbortController()];
    const members = stops.map(({ signal }, n) =>
      broker.elect({ topic, group: topic, signal, onJoin: () => joined.add(n) }, async (term) => {
        leaders.add(n);
        await new Promise((resolve) => term.addEventListener('abort', resolve));
        leaders.delete(n);
      }),
    );
    await vi.waitFor(() => expect([joined.size, leaders.size]).toEqual([2, 1]), SOON);
    const [first] = leaders;
    stops[first].abort();
    await vi.waitFor(() => expect([...leaders]).toEqual([1 - first]), SOON);
    stops[1 - first].abort();
    await Promise.all(members);
    expect(leaders.size).toBe(0);
  });
});

// It runs alone, because a test that kept this thread busy for a whole session would cost it its partition.
it.skipIf(!kafka)('keeps its partition while a handler outlasts the session', async () => {
  const impatient = openBroker(`${kafka!.url}?sessionTimeout=3000`);
  onTestFinished(() => impatient.close());
  const topic = await newTopic();
  await broker.send(topic, numbered(1));
  const stop = new AbortController();
  await impatient.consume({ topic, group: topic, signal: stop.signal }, async () => {
    await sleep(4500);
    stop.abort();
  });
  expect(await broker.lag(topic, topic)).toBe(0);
});

describe.skipIf(!kafka).concurrent('commands that wait', () => {
  const [{ config }] = commandTopics('any');
  const admin = () => new kafkajs.Kafka({ brokers: [kafka!.url], connectionTimeout: 10_000, logLevel: 0 }).admin();

  async function expectSettings(name: string, expected) {
    const client = admin();
    await vi.waitFor(async () => {
      const resources = [{ type: kafkajs.ConfigResourceTypes.TOPIC, name }];
      const [{ configEntries }] = (await client.describeConfigs({ includeSynonyms: false, resources })).resources;
      const settings = Object.fromEntries(configEntries.map((entry) => [entry.configName, entry.configValue]));
      expect(settings).toMatchObject(expected);
    }, SOON);
    await client.disconnect();
  }

  it('are kept for ever in a new topic', async () => {
    await expectSettings(await newTopic(config), { 'retention.ms': '-1' });
  });

  it("are kept for ever in a topic that had the broker's default, whose other settings stay", async () => {
    const name = await newTopic({ 'max.message.bytes': '2000' });
    expect(await broker.ensureTopics([{ name, config }])).toEqual([]);
    await expectSettings(name, { 'retention.ms': '-1', 'max.message.bytes': '2000' });
  });

  it('get a warning where an operator chose a retention, which stays', async () => {
    const name = await newTopic({ 'retention.ms': '60000' });
    expect(await broker.ensureTopics([{ name, config }])).toEqual([expect.stringContaining('has retention.ms=60000')]);
    await expectSettings(name, { 'retention.ms': '60000' });
  });

  it('are counted as missed once the broker has deleted them', async () => {
    const topic = await newTopic();
    await broker.send(topic, numbered(3));
    const client = admin();
    await client.fetchTopicOffsets(topic);
    await client.deleteTopicRecords({ topic, partitions: [{ partition: 0, offset: '2' }] });
    await client.disconnect();
    expect([await broker.missed(topic, topic), await broker.lag(topic, topic)]).toEqual([2, 1]);
  });
});

describe.skipIf(!kafka)('the kafkajs patch', () => {
  it('passes a batch that unpacks to too much as one undecodable message, and goes on', async () => {
    const topic = await newTopic();
    await sendRaw(topic, [{ value: 'lost with it' }, { value: Buffer.alloc(MAX_BATCH_BYTES) }]);
    await broker.send(topic, [{ value: 'next', headers: { constructor: 'ordinary' } }]);
    const [bomb, next] = await collect(broker, topic, (all) => all.length >= 2);
    expect(bomb).toMatchObject({ offset: '1', undecodable: expect.stringContaining('starts at offset 0') });
    expect(next).toMatchObject({ offset: '2', headers: new Map([['constructor', 'ordinary']]) });
  });

  it('reads a batch of more records than a call can have arguments', async () => {
    const topic = await newTopic();
    await sendRaw(
      topic,
      Array.from({ length: 130_000 }, () => ({ value: '' })),
    );
    expect(await broker.last(topic)).toMatchObject({ offset: '129999', undecodable: undefined });
  });

  it('sets no timers while it is idle', async () => {
    await broker.send(await newTopic(), numbered(1));
    let timers = 0;
    const hook = createHook({ init: (_, type) => void (timers += Number(type === 'Timeout')) }).enable();
    await sleep(500);
    hook.disable();
    expect(timers).toBeLessThan(20);
  });
});

it('names the brokers, and not the password, when none answers', async () => {
  const host = `127.0.0.1:${await freePort()}`;
  const absent = openBroker(`kafka://ada:secret@${host}?sasl=plain`);
  const error = await absent.ensureTopics([{ name: 'any' }]).catch((failure) => failure);
  await absent.close();
  expect(error).toMatchObject({ code: 'KAFKA_UNAVAILABLE', message: expect.stringContaining(host) });
  expect(error.message).not.toContain('secret');
});
