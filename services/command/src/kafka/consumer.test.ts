import { LedgerError } from '@permledger/domain';
import { openLog } from '@permledger/event-log';
import { topicsOf } from '@permledger/kafka';
import { MemoryBroker, silentLogger } from '@permledger/kafka/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { CommandService } from '../command-service.ts';
import { CommandConsumer } from './consumer.ts';

const SOON = { timeout: 30_000, interval: 10 };
const { commands: COMMANDS, results: RESULTS, deadLetters: DEAD_LETTERS, commandGroup } = topicsOf('acme');
const ada = { user: 'ada@example.com', permissionSet: 'Sales' };
const assign = { type: 'AssignPermissionSet', ...ada };
const revoke = { type: 'RevokeAssignment', ...ada };
const nameUser = (user: string | null) => ({ type: 'SetKafkaUser', user });

/** An org whose Kafka user, unless `user` is null, may assign sets and do nothing else. */
async function setUp(user: string | null = 'feed@example.com') {
  const log = await openLog(':memory:');
  const commands = new CommandService({ log });
  const broker = new MemoryBroker();
  const asAdmin = (...list) => commands.execute({ kind: 'local', org: 'acme' }, { commands: list });
  await asAdmin(
    { type: 'CreateUser', username: ada.user },
    { type: 'CreatePermissionSet', name: ada.permissionSet },
    { type: 'CreateUser', username: 'feed@example.com' },
    { type: 'CreatePermissionSet', name: 'Feed' },
    {
      type: 'GrantPermissions',
      permissionSet: 'Feed',
      permissions: ['system:AssignPermissionSets', 'system:ViewSetup'],
      withPrerequisites: true,
    },
    { type: 'AssignPermissionSet', user: 'feed@example.com', permissionSet: 'Feed' },
    nameUser(user),
  );
  const { position: start } = await log.head('acme');
  await broker.ensureTopics([{ name: COMMANDS }]);
  const warn = vi.fn();
  const consumer = new CommandConsumer({ log, commands, broker, logger: { ...silentLogger, warn } });
  onTestFinished(async () => {
    await consumer.supervisor.close();
    await commands.close();
    await log.close();
  });
  return {
    log,
    broker,
    consumer,
    warn,
    asAdmin,
    send: (...bodies) =>
      broker.send(
        COMMANDS,
        bodies.map((body) => ({ value: typeof body === 'string' ? body : JSON.stringify(body) })),
      ),
    drained: () => vi.waitFor(async () => expect(await broker.lag(COMMANDS, commandGroup)).toBe(0), SOON),
    events: async () => (await log.read('acme', start, 1000)).map((line) => JSON.parse(line)),
    outcomes: () => broker.values(RESULTS).map(({ id, outcome, problem }) => `${id} ${problem?.code ?? outcome}`),
  };
}

it('runs a batch in order, as the Kafka user, in one append', async () => {
  const { log, broker, send, drained, events } = await setUp();
  const append = vi.spyOn(log, 'append');
  // The writer ends a batch after some milliseconds, which must not depend on this machine's load.
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  await send({ id: 'a', commands: [assign] }, { id: 'b', commands: [revoke] });
  await drained();
  clock.mockRestore();

  const [first, second] = await events();
  expect(first).toMatchObject({
    type: 'PermissionSetAssigned',
    actor: 'feed@example.com',
    source: `kafka:${COMMANDS}:0:0`,
  });
  expect(broker.values(RESULTS)).toMatchObject([
    { id: 'a', outcome: 'accepted', position: first.position, results: [{ changed: true }], replayed: false },
    { id: 'b', outcome: 'accepted', position: second.position },
  ]);
  expect(append).toHaveBeenCalledTimes(1);
});

it('refuses what the Kafka user has no right to do', async () => {
  const { send, drained, outcomes } = await setUp();
  await send({ id: 'a', commands: [{ type: 'CreateUser', username: 'eve@example.com' }] });
  await drained();
  expect(outcomes()).toEqual(['a FORBIDDEN']);
});

it.each(['send', 'commit'])('gives a redelivery the first outcomes, after a failed %s', async (failing) => {
  const { broker, send, drained, events, outcomes } = await setUp();
  let failures = 0;
  broker.fails = (call, topic) => call === failing && (call === 'commit' || topic === RESULTS) && failures++ === 0;
  // Decided afresh, the first would be accepted the second time, and the one without an id would be refused.
  await send({ id: 'early', commands: [revoke] }, { commands: [assign] });
  await drained();

  expect(failures).toBe(2);
  expect((await events()).map(({ type }) => type)).toEqual(['RequestRefused', 'PermissionSetAssigned']);
  expect(outcomes().slice(-2)).toEqual([
    'early ASSIGNMENT_NOT_HELD',
    expect.stringMatching(/^kafka:.*:0:1:\d+ accepted$/),
  ]);
  expect(broker.values(RESULTS).at(-1).replayed).toBe(true);
});

it('neither answers nor commits while the log is down, and keeps the order afterwards', async () => {
  const { log, broker, consumer, send, drained, outcomes } = await setUp();
  const append = vi.spyOn(log, 'append').mockRejectedValue(new LedgerError('STORAGE_FULL', 'The disk is full.'));
  await send({ id: 'a', commands: [assign] }, { id: 'b', commands: [revoke] });
  await vi.waitFor(() => expect(append.mock.calls.length).toBeGreaterThan(1), SOON);
  expect([broker.values(RESULTS), await consumer.lag()]).toEqual([[], 2]);

  append.mockRestore();
  await drained();
  expect(outcomes()).toEqual(['a accepted', 'b accepted']);
});

it('puts what it cannot read in the dead letters, with the reason, and goes on', async () => {
  const { broker, send, drained, outcomes } = await setUp();
  await send(
    '{oops',
    { id: 'typo', commands: [{ ...assign, expiresat: '2031-01-01' }] },
    { id: 'good', commands: [assign] },
  );
  await drained();
  expect(broker.values(DEAD_LETTERS)).toMatchObject([
    { value: '{oops', source: `kafka:${COMMANDS}:0:0`, problem: { detail: expect.stringContaining('not JSON') } },
    { id: 'typo', problem: { detail: expect.stringContaining('expiresat') } },
  ]);
  expect(outcomes().slice(1)).toEqual(['typo INVALID_REQUEST', 'good accepted']);
});

it('answers a dry run and writes nothing', async () => {
  const { broker, send, drained, events } = await setUp();
  await send({ id: 'a', dryRun: true, commands: [assign] }, { id: 'b', dryRun: true, commands: [revoke] });
  await drained();
  expect(broker.values(RESULTS)).toMatchObject([{ dryRun: true, changes: [] }, { outcome: 'refused' }]);
  expect(await events()).toEqual([]);
});

it('tells a dry run of the violations that it would create', async () => {
  const { broker, asAdmin, send, drained } = await setUp();
  await asAdmin({ type: 'DefinePolicy', name: 'Setup', mode: 'watch', allOf: [['system:ViewSetup']] });
  await send({ id: 'a', dryRun: true, commands: [{ ...assign, permissionSet: 'Feed' }] });
  await drained();
  expect(broker.values(RESULTS)).toMatchObject([{ violations: [{ policy: 'Setup', username: ada.user }] }]);
});

it('leaves messages in the topic while no user is named, at first or later', async () => {
  const { consumer, asAdmin, send, drained, outcomes } = await setUp(null);
  for (const [id, command] of [
    ['a', assign],
    ['b', revoke],
  ]) {
    await send({ id, commands: [command] });
    await vi.waitFor(async () => expect([await consumer.lag(), consumer.supervisor.failing]).toEqual([1, 0]), SOON);
    await asAdmin(nameUser('feed@example.com'));
    await drained();
    await asAdmin(nameUser(null));
  }
  expect(outcomes()).toEqual(['a accepted', 'b accepted']);
});

it('says so when Kafka has deleted messages that waited', async () => {
  const { broker, warn, asAdmin } = await setUp(null);
  vi.spyOn(broker, 'missed').mockResolvedValue(2);
  await asAdmin(nameUser('feed@example.com'));
  const said = [{ org: 'acme', missed: 2 }, expect.stringContaining('Kafka deleted messages')];
  await vi.waitFor(() => expect(warn).toHaveBeenCalledWith(...said), SOON);
});
