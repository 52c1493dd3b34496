import { expect, it } from 'vitest';
import { startServer } from '../support/index.ts';
import { inClients, requestFor, send, storedRequests } from './load.ts';

const MOST_REQUESTS = 200_000;

it('lets the CLI write to the folder of a busy server, whose next read sees it, and loses nothing of either', async () => {
  const server = await startServer();
  const { local } = server;
  const setUp = [
    { type: 'CreateUser', username: 'ada@example.com' },
    { type: 'CreatePermissionSet', name: 'Refunds' },
    { type: 'GrantPermissions', permissionSet: 'Refunds', permissions: ['custom:Refunds'] },
  ];
  await server.fetch('/v1/commands', { json: { commands: setUp } });
  const isAllowed = async () =>
    (await (await server.fetch('/v1/check?user=ada@example.com&permission=custom:Refunds')).json()).allowed;

  let isDone = false;
  let sent = 0;
  const load = inClients(8, async () => {
    expect((await send(server, sent++)).status).toBe(200);
    return !isDone && sent < MOST_REQUESTS;
  });
  const cli = async () => {
    const granted = await local.json('grant', 'ada@example.com', 'Refunds');
    expect(await isAllowed()).toBe(true);
    const revoked = await local.json('revoke', 'ada@example.com', 'Refunds');
    expect(await isAllowed()).toBe(false);
    // The server did write in between.
    expect(revoked.position).toBeGreaterThan(granted.position + 1);
  };
  await Promise.all([load, cli().finally(() => (isDone = true))]);

  const ids = (await storedRequests(server.data)).map(([id]) => id).filter((id) => id.startsWith('request-'));
  expect(ids.toSorted()).toEqual(Array.from({ length: sent }, (_, n) => requestFor(n).id).sort());
});
