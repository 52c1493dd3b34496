import { execFileSync, spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { startServer } from '../support/index.ts';
import { requestFor, send, storedRequests } from './load.ts';

// A cap on the size of the server's files makes its writes fail in the kernel, as on a full disk, and needs no root.
const hasPrlimit = spawnSync('prlimit', ['--version']).status === 0;
if (!hasPrlimit) console.warn('SKIPPED: the full-disk test needs prlimit, from util-linux.');

it.runIf(hasPrlimit)(
  'says that the disk is full, goes on answering reads, and takes writes again once there is room',
  async () => {
    const server = await startServer();
    const capFiles = (bytes) => execFileSync('prlimit', ['--pid', String(server.process.pid), `--fsize=${bytes}:`]);
    capFiles(400_000);

    let n = 0;
    let answer = await send(server, n);
    while (answer.status === 200 && n < 1000) answer = await send(server, ++n);
    expect(n).toBeGreaterThan(0);
    expect(answer).toMatchObject({
      status: 503,
      body: { code: 'STORAGE_FULL', remedy: expect.stringContaining('Free some space') },
    });
    expect(answer.headers.has('retry-after')).toBe(true);

    const statusOfRead = async (user) => (await server.fetch(`/v1/access?user=u${user}@example.com`)).status;
    expect([await statusOfRead(n - 1), await statusOfRead(n)]).toEqual([200, 404]);

    capFiles('unlimited');
    expect((await send(server, n)).status).toBe(200);
    await server.stop();
    const ids = (await storedRequests(server.data)).map(([id]) => id);
    expect(ids).toEqual(Array.from({ length: n + 1 }, (_, each) => requestFor(each).id));
  },
);
