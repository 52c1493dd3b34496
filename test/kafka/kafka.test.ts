import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort, orSkip, requireTool, serverFor } from '@permledger/infra/servers';
import { topicsOf } from '@permledger/kafka';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { ROOT } from '../../infra/build/paths.ts';
import { newLedger, runProgram, type Server, startServer } from '../support/index.ts';

const run = promisify(execFile);
const SOON = { timeout: 90_000, interval: 200 };
const kafka =
  (await orSkip('Kafka through kcat', () => requireTool('kcat'))) && (await serverFor('kafka', 'Kafka through kcat'));
afterAll(() => kafka?.dispose());

const org = `org-${randomUUID()}`;
const topics = topicsOf(org);
const createUser = (name: string) => ({ commands: [{ type: 'CreateUser', username: `${name}@example.com` }] });

async function kcat(args: string[], input = '') {
  const running = run('kcat', ['-b', kafka!.url, ...args], { maxBuffer: 2 ** 26 });
  running.child.stdin!.end(input);
  return running;
}
const produce = (bodies, ...flags: string[]) =>
  kcat(['-P', '-t', topics.commands, ...flags], bodies.map((body) => `${JSON.stringify(body)}\n`).join(''));
async function read(topic: string) {
  const { stdout } = await kcat(['-C', '-t', topic, '-e', '-q', '-X', 'fetch.wait.max.ms=10']);
  return stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}
const resultOf = (id: string) =>
  vi.waitUntil(async () => (await read(topics.results)).find((result) => result.id === id), SOON);

describe.skipIf(!kafka)('the real program, a real broker and kcat', () => {
  let server: Server;
  const logged = async () =>
    (await server.local.ok('export'))
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  const metric = async (name: string) =>
    new RegExp(`^permledger_kafka_${name} (.*)$`, 'm').exec(await (await server.fetch('/metrics')).text())?.[1];

  beforeAll(async () => {
    const ledger = newLedger();
    await ledger.ok('--org', org, 'kafka', 'setup', '--kafka', kafka!.url);
    server = await startServer({ data: ledger.data, org, flags: ['--kafka', kafka!.url, '--kafka-changes'] });
  });

  it.each(['none', 'gzip', 'snappy', 'lz4', 'zstd'])('takes commands with the compression %s', async (codec) => {
    // kcat sends a batch as it is unless compressing makes it smaller.
    const bodies = [1, 2, 3].map((n) => ({
      id: `${codec}-${n}`,
      reason: 'again '.repeat(200),
      ...createUser(codec + n),
    }));
    const { stderr } = await produce(bodies, '-X', `compression.codec=${codec}`, '-d', 'msg');
    expect(stderr).toMatch(new RegExp(`Produce MessageSet .*${codec === 'none' ? 'uncompressed' : codec}\\)`));
    expect(await resultOf(`${codec}-3`)).toMatchObject({ outcome: 'accepted', results: [{ changed: true }] });
  });

  it('takes CloudEvents in both modes', async () => {
    const attributes = { specversion: '1.0', source: '/hr', type: 'hr.hired' };
    const headers = Object.entries({ ...attributes, id: 'binary' }).flatMap(([name, value]) => [
      '-H',
      `ce_${name}=${value}`,
    ]);
    await produce([createUser('binary')], ...headers);
    await produce(
      [{ ...attributes, id: 'structured', data: createUser('structured') }],
      '-H',
      'content-type=application/cloudevents+json',
    );
    for (const id of ['binary', 'structured']) expect(await resultOf(id)).toMatchObject({ outcome: 'accepted' });
  });

  it('puts a message that is no request in the dead letters, and goes on', async () => {
    await produce(['no request', { id: 'after', ...createUser('after') }]);
    await resultOf('after');
    expect(await read(topics.deadLetters)).toMatchObject([
      { value: '"no request"', problem: { code: 'INVALID_REQUEST' } },
    ]);
  });

  it('knows an id that came over HTTP', async () => {
    const request = { id: 'both-roads', ...createUser('both') };
    const { position, results } = await (await server.fetch('/v1/commands', { json: request })).json();
    await produce([request]);
    expect(await resultOf(request.id)).toMatchObject({ outcome: 'accepted', replayed: true, position, results });
  });

  it('runs the example producer', async () => {
    const { stdout } = await run(process.execPath, [
      join(ROOT, 'examples/kafka-producer/producer.js'),
      kafka!.url,
      org,
    ]);
    expect(JSON.parse(stdout)).toMatchObject({ id: 'onboard-ada@example.com', outcome: 'accepted' });
  });

  it("publishes the whole log without the token's hash, and again from a position", async () => {
    const events = await logged();
    const hashes = events.map(({ hash }) => hash);
    const published = async () => (await read(topics.events)).map(({ id }) => id);
    await vi.waitFor(async () => expect([...new Set(await published())]).toEqual(hashes), SOON);
    const { tokenHash } = events.find(({ type }) => type === 'TokenIssued').data;
    expect(JSON.stringify(await read(topics.events))).not.toContain(tokenHash);

    const before = await published();
    const sent = await server.local.json('kafka', 'republish', '--from', '5', '--kafka', kafka!.url);
    expect(sent).toEqual({ topic: topics.events, from: 5, position: events.length });
    expect(await published()).toEqual([...before, ...hashes.slice(4)]);
  });

  it('shows as lag the commands that wait while it is disabled, and runs them with the rights it is given next', async () => {
    await server.remote.ok('kafka', 'disable');
    await produce([{ id: 'waiting', ...createUser('waiting') }]);
    await vi.waitFor(async () => expect(await metric('consumer_lag')).toBe('1'), SOON);
    await server.remote.ok('kafka', 'setup', '--rights', 'AssignPermissionSets');
    expect(await resultOf('waiting')).toMatchObject({ outcome: 'refused', problem: { code: 'FORBIDDEN' } });
    for (const [name, value] of Object.entries({
      consumer_lag: '0',
      consumer_up: '1',
      publisher_lag: '0',
      publisher_up: '1',
    })) {
      await vi.waitFor(async () => expect(await metric(name)).toBe(value), SOON);
    }
    expect(await (await server.fetch('/readyz')).json()).toEqual({ status: 'ready' });
  });

  it('lets a delegate assign and revoke its own sets alone, and publishes what that changed for each user', async () => {
    const [bot, joiner, READ] = ['bot@example.com', 'joiner@example.com', 'object:Lead:read'];
    const commands = [
      ...[bot, joiner].map((username) => ({ type: 'CreateUser', username })),
      ...['Leads', 'Other'].map((name) => ({ type: 'CreatePermissionSet', name })),
      { type: 'GrantPermissions', permissionSet: 'Leads', permissions: [READ] },
      { type: 'DelegateAssignment', to: bot, permissionSets: ['Leads'] },
      { type: 'SetKafkaUser', user: bot },
    ];
    expect((await server.fetch('/v1/commands', { json: { commands } })).status).toBe(200);
    const request = (id, type, user, permissionSet, more = {}) => ({
      id,
      commands: [{ type, user, permissionSet }],
      ...more,
    });
    await produce([
      request('preview', 'AssignPermissionSet', joiner, 'Leads', { dryRun: true }),
      request('not-delegated', 'AssignPermissionSet', joiner, 'Other'),
      request('to-itself', 'AssignPermissionSet', bot, 'Leads'),
      request('joins', 'AssignPermissionSet', joiner, 'Leads'),
      request('leaves', 'RevokeAssignment', joiner, 'Leads'),
    ]);
    const [left, joined] = [await resultOf('leaves'), await resultOf('joins')];
    expect(await resultOf('preview')).toMatchObject({ changes: [{ username: joiner, permission: READ }] });
    for (const id of ['not-delegated', 'to-itself'])
      expect(await resultOf(id)).toMatchObject({ outcome: 'refused', problem: { code: 'FORBIDDEN' } });

    await vi.waitFor(async () => {
      const distinct = new Map((await read(topics.changes)).map((message) => [message.id, message]));
      expect([...distinct.values()].filter(({ data }) => [bot, joiner].includes(data.username))).toMatchObject([
        { position: joined.position, data: { username: joiner, gained: [READ], lost: [], causes: [{ actor: bot }] } },
        { position: left.position, data: { username: joiner, gained: [], lost: [READ], causes: [{ actor: bot }] } },
      ]);
    }, SOON);
  });

  it('stops in good order', async () => {
    expect(await server.stop()).toMatchObject({ code: 0 });
  });
});

it('is not ready, and says why, until Kafka has answered, but answers requests and stops in good order', async () => {
  const address = `127.0.0.1:${await freePort()}`;
  const server = await startServer({ flags: ['--kafka', address] });
  await server.waitFor(new RegExp(`Kafka at ${address} failed`));
  expect((await server.fetch('/readyz')).status).toBe(503);
  expect((await server.fetch('/v1/me')).status).toBe(200);
  expect(await server.stop()).toMatchObject({ code: 0 });
});

it('refuses to start with an address that cannot be used', async () => {
  const { code, stderr } = await newLedger().run('serve', '--port', '0', '--kafka', 'ssl://127.0.0.1:9093');
  expect([code, stderr]).toEqual([2, expect.stringContaining('kafkas:// for TLS')]);
});

it('prints the AsyncAPI document', async () => {
  expect(JSON.parse((await runProgram(['kafka', 'asyncapi'])).stdout)).toMatchObject({ asyncapi: '3.0.0' });
});
