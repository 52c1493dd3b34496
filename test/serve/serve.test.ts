import { LIMITS } from '@permledger/domain';
import { expect, it } from 'vitest';
import { startServer } from '../support/index.ts';

const addUser = (server, username) =>
  server.fetch('/v1/commands', { json: { commands: [{ type: 'CreateUser', username }] } });

it('SIGTERM under load answers every write that it stores, and exits with 0', async () => {
  const server = await startServer();
  const acknowledged: string[] = [];
  const clients = Array.from({ length: 16 }, async (_, client) => {
    for (let count = 0; count < 2000; count++) {
      const username = `user${client}.${count}@example.com`;
      const reply = await addUser(server, username).catch(() => undefined);
      if (reply?.status !== 200) return;
      await reply.arrayBuffer();
      if (acknowledged.push(username) === 100) server.process.kill('SIGTERM');
    }
  });
  await Promise.all(clients);
  const { code, stderr } = await server.ended;
  expect([code, JSON.parse(stderr.trim().split('\n').at(-1)).msg]).toEqual([0, 'stopped']);
  const { events } = await server.local.json('history', '--type', 'UserCreated');
  expect(
    events
      .slice(1)
      .map((event) => event.data.username)
      .sort(),
  ).toEqual(acknowledged.sort());
});

it('replay and replay --check work against a server, and on its folder while it runs', async () => {
  const server = await startServer();
  const { position } = await (await addUser(server, 'ada@example.com')).json();
  expect(await server.remote.ok('replay')).toContain(`from ${position} events`);
  expect(await server.remote.json('replay', '--check')).toMatchObject({ position, differences: [] });
  expect(await server.local.json('replay')).toMatchObject({ position });
  const soql = await server.fetch(`/services/data/v62.0/query?q=${encodeURIComponent('SELECT Id FROM User')}`);
  expect((await soql.json()).totalSize).toBe(2);
});

it('bodies made to use up memory are refused by a server with a 512 MB heap, which goes on answering', async () => {
  const server = await startServer({ nodeFlags: ['--max-old-space-size=512'] });
  const mostValues = Math.floor(LIMITS.importBytes / LIMITS.bodyBytesPerValue);
  const post = async (path, body) => {
    const reply = await server.fetch(path, { method: 'POST', body, headers: { 'content-type': 'application/json' } });
    return (await reply.json()).code;
  };
  const list = (item, length) => `[${`${item},`.repeat(length)}${item}]`;
  expect(await post('/v1/imports', `{"tables":${list('{}', mostValues)}}`)).toBe('TOO_LARGE');
  expect(await post('/v1/imports', `{"tables":${list('{}', mostValues / 2 - 10)}}`)).toBe('INVALID_REQUEST');
  expect(await post('/v1/commands', `{"commands":${list('0', 300_000)}}`)).toBe('INVALID_REQUEST');
  expect((await server.fetch('/v1/me')).status).toBe(200);
});
