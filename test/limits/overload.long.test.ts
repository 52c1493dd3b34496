import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { LIMITS } from '@permledger/domain';
import { openDatabase } from '@permledger/sqlite';
import { expect, it, onTestFinished } from 'vitest';
import { type Server, startServer } from '../support/index.ts';

// The servers here have a small heap: one whose memory grew with the load would die, and fail the test.

async function startSmallServer(flags: string[] = []) {
  const server = await startServer({ nodeFlags: ['--max-old-space-size=256'], flags });
  onTestFinished(async () => {
    await server.stop('SIGKILL');
  });
  return server;
}

/** Holds the log's write lock, as a long import from the CLI does, until the function returned is called. */
function stallWrites({ data }: Server) {
  const db = openDatabase(join(data, 'log.sqlite'));
  db.exec('BEGIN IMMEDIATE');
  onTestFinished(() => void db.close());
  return () => db.exec('ROLLBACK');
}

function requestText({ token }: Server, path: string, json?: object) {
  const body = json ? JSON.stringify(json) : '';
  const headers = `host: localhost\r\nauthorization: Bearer ${token}\r\ncontent-type: application/json\r\ncontent-length: ${body.length}`;
  return `${json ? 'POST' : 'GET'} ${path} HTTP/1.1\r\n${headers}\r\n\r\n${body}`;
}

/** Sends requests down one connection without waiting for answers, which no HTTP client of Node's will do. */
async function send({ url }: Server, requests: string) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1').setEncoding('utf8');
  onTestFinished(() => void socket.destroy());
  let received = '';
  socket.on('data', (text) => (received += text)).on('error', () => {});
  await new Promise((sent) => socket.write(requests, sent));
  /** Each answer so far, as its status and whether it says when to come back. */
  const answers = () =>
    received
      .split('HTTP/1.1 ')
      .slice(1)
      .map((text) => text.slice(0, 3) + (/^retry-after: \d+/im.test(text) ? ' retry' : ''));
  return {
    socket,
    answers,
    async waitFor(count) {
      while (received.split('HTTP/1.1 ').length <= count) await once(socket, 'data');
      return answers();
    },
  };
}

/** Sends a request and hangs up soon after, as a client with a short timeout does. Gives the answer, if one came. */
async function sendImpatiently(server: Server, request: string) {
  const { socket, answers } = await send(server, request);
  if (answers().length === 0) await Promise.race([once(socket, 'data'), sleep(100)]);
  socket.destroy();
  return answers()[0];
}

const addUser = (number) => ({ commands: [{ type: 'CreateUser', username: `user${number}@example.com` }] });
const statusOf = async (server, path, json?) => (await server.fetch(path, { json })).status;
const CHECK = '/v1/check?user=admin@permledger.local&permission=system:ViewSetup';
const PATIENTLY = { timeout: 60_000, interval: 10 };

it.each([
  ['a token past its rate', CHECK, 100, '429 retry', ['--rate-limit', '5']],
  ['verifications past their queue', '/v1/verify', 3 * LIMITS.queuedLogPasses, '503 retry', []],
  [
    'queries past their queue',
    '/services/data/v62.0/query?q=SELECT+Id+FROM+User',
    3 * LIMITS.soqlQueue,
    '503 retry',
    [],
  ],
])('of %s, some are answered and the rest told to come back', async (_, path, count, refusal, flags) => {
  const server = await startSmallServer(flags);
  const burst = await send(server, requestText(server, path).repeat(count));
  expect(new Set(await burst.waitFor(count))).toEqual(new Set(['200', refusal]));
  await expect.poll(() => statusOf(server, path), { ...PATIENTLY, interval: 500 }).toBe(200);
});

it('a stream past the limit is told to come back, and gets in once another has closed', async () => {
  const server = await startSmallServer();
  const open = () => send(server, requestText(server, '/v1/events'));
  const streams = [];
  while (streams.length < LIMITS.openStreams) streams.push(await open());
  for (const stream of streams) expect(await stream.waitFor(1)).toEqual(['200']);
  expect(await (await open()).waitFor(1)).toEqual(['503 retry']);
  streams[0].socket.destroy();
  await expect.poll(async () => (await open()).waitFor(1), PATIENTLY).toEqual(['200']);
});

it('writes past the queue are told to come back, while checks go on, and those in the queue are stored', async () => {
  const server = await startSmallServer();
  const release = stallWrites(server);
  const write = (number) => requestText(server, '/v1/commands', addUser(number));
  // The first are taken off the queue, into the append that waits.
  const count = LIMITS.queuedWrites + 2000;
  const flood = await send(server, Array.from({ length: count }, (_, number) => write(number)).join(''));
  await expect.poll(() => sendImpatiently(server, write(0)), PATIENTLY).toBe('503 retry');
  expect(await statusOf(server, CHECK)).toBe(200);

  release();
  const answers = await flood.waitFor(count);
  const stored = answers.filter((answer) => answer === '200').length;
  expect(stored).toBeGreaterThanOrEqual(LIMITS.queuedWrites - 1);
  const { totalSize } = await (await server.fetch('/services/data/v62.0/query?q=SELECT+COUNT()+FROM+User')).json();
  expect(totalSize - 1).toBe(stored + (answers[0] === '200' ? 0 : 1));
});

it('large writes count against the budget for as long as they wait, though their senders have hung up', async () => {
  const server = await startSmallServer();
  const release = stallWrites(server);
  const waiting = statusOf(server, '/v1/commands', addUser(0));
  const permissions = Array.from({ length: 10_000 }, (_, number) =>
    `app:A${number}`.padEnd(LIMITS.permissionLength, 'x'),
  );
  const large = { commands: [{ type: 'GrantPermissions', permissionSet: 'Absent', permissions }] };
  const request = requestText(server, '/v1/commands', large);

  const answers = [];
  for (let sent = 0; sent < 3 * LIMITS.bodyBytesInHand; sent += request.length)
    answers.push(await sendImpatiently(server, request));
  expect(answers).toContain('503 retry');
  expect(await statusOf(server, CHECK)).toBe(200);

  release();
  expect(await waiting).toBe(200);
  await expect.poll(() => statusOf(server, '/v1/commands', large), PATIENTLY).toBe(404);
});
