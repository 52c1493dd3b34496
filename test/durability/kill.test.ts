import { expect, it } from 'vitest';
import { startServer } from '../support/index.ts';
import { inClients, requestFor, send, storedRequests } from './load.ts';

const CLIENTS = 32;
/** The server is killed after this many further answers, while the other clients wait for theirs. */
const KILL_AFTER = [150, 61, 233];

it('loses no acknowledged command to SIGKILL under load, and lets each retried id take effect once', async () => {
  let server = await startServer();
  const { data, token } = server;
  const answers = new Map();
  let sent = 0;

  for (const count of KILL_AFTER) {
    const limit = answers.size + count;
    await inClients(CLIENTS, async () => {
      const n = sent++;
      const answer = await send(server, n).catch(() => undefined);
      if (!answer) return false;
      expect(answer.status).toBe(200);
      answers.set(n, answer.body);
      if (answers.size === limit) server.process.kill('SIGKILL');
      return true;
    });
    await server.ended;
    expect(server.process.signalCode).toBe('SIGKILL');

    const stored = new Map(await storedRequests(data));
    expect([...answers].filter(([n, { position }]) => stored.get(requestFor(n).id) !== position)).toEqual([]);
    server = await startServer({ data, token });
  }
  expect(sent).toBeGreaterThan(answers.size);

  let next = 0;
  await inClients(CLIENTS, async () => {
    const n = next++;
    if (n >= sent) return false;
    const { status, body } = await send(server, n);
    expect(status).toBe(200);
    if (answers.has(n)) expect(body).toEqual({ ...answers.get(n), replayed: true });
    return true;
  });
  const ids = (await storedRequests(data)).map(([id]) => id);
  expect(ids.toSorted()).toEqual(Array.from({ length: sent }, (_, n) => requestFor(n).id).sort());
});
