import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PROGRAM } from '../../infra/build/paths.ts';
import { newLedger, startServer, temporaryFolder } from '../support/index.ts';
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

    capFiles(0);
    const signing = await server.fetch('/v1/checkpoint', { method: 'POST' });
    expect([signing.status, (await signing.json()).code]).toEqual([503, 'STORAGE_FULL']);

    capFiles('unlimited');
    expect((await send(server, n)).status).toBe(200);
    await server.stop();
    const ids = (await storedRequests(server.data)).map(([id]) => id);
    expect(ids).toEqual(Array.from({ length: n + 1 }, (_, each) => requestFor(each).id));
  },
);

it.runIf(hasPrlimit)(
  'reads by CLI on a full disk, and fails when the last write of its output is cut short',
  async () => {
    const ledger = newLedger();
    await ledger.ok('user', 'add', 'ada@example.com');
    const backup = await ledger.ok('export');
    const capped = (bytes, args, stdout = 'pipe') =>
      spawnSync('prlimit', [`--fsize=${bytes}`, process.execPath, PROGRAM, '--data', ledger.data, ...args], {
        stdio: ['ignore', stdout, 'pipe'],
        encoding: 'utf8',
      });

    expect(capped(0, ['export'])).toMatchObject({ status: 0, stdout: backup });
    expect(capped(0, ['check', 'ada@example.com', 'system:ApiEnabled'])).toMatchObject({ status: 1 });
    expect(capped(0, ['query', 'SELECT Username FROM User']).stderr).toMatch(
      /no room .* in \S+permledger-\w+\/records/,
    );

    const file = openSync(join(temporaryFolder(), 'backup.jsonl'), 'w');
    const cut = capped(Buffer.byteLength(backup) - 10, ['export'], file);
    closeSync(file);
    expect(cut).toMatchObject({ status: 2, stderr: expect.stringContaining('EFBIG') });
  },
);
