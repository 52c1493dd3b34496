import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { newLedger, startProgram, startServer, temporaryFolder } from '../support/index.ts';

const inside = (folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' });
const openToOthers = (folder) => ['.', ...inside(folder)].filter((name) => statSync(join(folder, name)).mode & 0o077);

describe.skipIf(process.platform === 'win32')("under a umask that hides nothing, all is its owner's alone", () => {
  beforeAll(() => {
    const before = process.umask(0);
    return () => void process.umask(before);
  });

  it("in a running server's data folder, and in those restored and replayed from it", async () => {
    const server = await startServer();
    await server.remote.ok('replay');
    await server.remote.ok('query', 'SELECT Id FROM User');
    await server.remote.ok('checkpoint');
    const expected = ['log.sqlite-wal', 'records/default.sqlite', 'keys/signing-key.pem', 'keys/default.checkpoint'];
    expect(inside(server.data)).toEqual(expect.arrayContaining(expected));

    const [backup, replayed] = ['backup.jsonl', 'replayed'].map((name) => join(temporaryFolder(), name));
    writeFileSync(backup, await server.remote.ok('export'));
    const restored = newLedger();
    await restored.ok('restore', backup);
    await server.local.ok('replay', '--to', '1', '--into', replayed);
    expect([server.data, restored.data, replayed].map(openToOthers)).toEqual([[], [], []]);
  });

  it("in the sample's folder", async () => {
    const folder = join(temporaryFolder(), 'sample');
    await startProgram(['demo', '--port', '0', '--folder', folder]).waitFor(/listening on/);
    expect(inside(folder)).toContain('log.sqlite');
    expect(openToOthers(folder)).toEqual([]);
  });
});
