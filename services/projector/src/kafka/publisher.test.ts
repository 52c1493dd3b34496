import { EMPTY_TIP, openLog, sealCommit } from '@permledger/event-log';
import { topicsOf } from '@permledger/kafka';
import { MemoryBroker, silentLogger } from '@permledger/kafka/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { republishEvents } from './feed.ts';
import { EventPublisher } from './publisher.ts';

const SOON = { timeout: 30_000, interval: 10 };
const EVENTS = topicsOf('acme').events;
const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, n) => from + n);

async function setUp(broker = new MemoryBroker(), actor = 'ada@example.com') {
  const log = await openLog(':memory:');
  onTestFinished(() => log.close());
  let tip = EMPTY_TIP;
  const positions = () => broker.values(EVENTS).map(({ position }) => position);
  return {
    log,
    broker,
    positions,
    published: (expected: number[]) => vi.waitFor(() => expect(positions()).toEqual(expected), SOON),
    commit: async (size: number) => {
      const facts = range(1, size).map(() => ({ type: 'RequestChangedNothing', data: {} }));
      const sealed = sealCommit(tip, { actor, time: '2026-03-01T09:30:00.000Z' }, facts);
      await log.append('acme', tip.position, sealed.lines);
      tip = sealed.tip;
    },
    start: () => {
      const publisher = new EventPublisher({ log, broker, logger: silentLogger });
      onTestFinished(() => publisher.supervisor.close());
      return publisher;
    },
  };
}

it('publishes old events and new ones, of an org that is created after it started', async () => {
  const { commit, start, published } = await setUp();
  start();
  await commit(3);
  await published([1, 2, 3]);
  await commit(2);
  await published(range(1, 5));
});

it('lets one of several projectors publish, and another go on where it left off', async () => {
  const { commit, start, published } = await setUp();
  await commit(3);
  const [first] = [start(), start()];
  await published([1, 2, 3]);
  await first.supervisor.close();
  await commit(1);
  await published(range(1, 4));
});

it('shows its lag while the broker fails, and then goes on from the middle of a commit', async () => {
  const { broker, commit, start, published, positions } = await setUp();
  await commit(2);
  await commit(1200);
  broker.fails = (call) => call === 'send' && positions().length > 0;
  const publisher = start();
  await vi.waitFor(async () => expect([publisher.supervisor.failing, await publisher.lag()]).toEqual([1, 952]), SOON);
  broker.fails = () => false;
  await published(range(1, 1202));
  expect([publisher.supervisor.failing, await publisher.lag()]).toEqual([0, 0]);
});

it.each([2, 5])('starts again from 1 when the topic ends in event %i of another history', async (size) => {
  const other = await setUp(undefined, 'grace@example.com');
  await other.commit(size);
  await republishEvents(other.log, other.broker, 'acme', { from: 1 });

  const { commit, start, published } = await setUp(other.broker);
  await commit(3);
  start();
  await published([...range(1, size), 1, 2, 3]);
});

it('publishes nothing of a commit that does not verify', async () => {
  const { log, commit, start, positions } = await setUp();
  await commit(3);
  const read = log.read.bind(log);
  log.read = async (...args) => (await read(...args)).map((line, n) => (n === 2 ? line.replace('ada', 'eve') : line));
  const publisher = start();
  await vi.waitFor(() => expect(publisher.supervisor.failing).toBe(1), SOON);
  expect(positions()).toEqual([]);
});

it('republishes from a position, and never leaves a gap before it', async () => {
  const { log, broker, commit, positions } = await setUp();
  await commit(4);
  expect(await republishEvents(log, broker, 'acme', { from: 3 })).toEqual({ topic: EVENTS, from: 1, position: 4 });
  expect(await republishEvents(log, broker, 'acme', { from: 3 })).toEqual({ topic: EVENTS, from: 3, position: 4 });
  expect(positions()).toEqual([1, 2, 3, 4, 3, 4]);
});
