import { spawnSync } from 'node:child_process';
import { existsSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TestOrg } from '@permledger/domain/testing';
import { EMPTY_TIP, sealCommit } from '@permledger/event-log';
import { history } from '@permledger/event-log/testing';
import { serverFor } from '@permledger/infra/servers';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { PROGRAM } from '../../infra/build/paths.ts';
import { newLedger, type Permledger, permledger, temporaryFolder } from '../support/index.ts';
import { startStandIn } from './stand-in/stand-in.ts';

const postgres = await serverFor('postgres', 'a restore into PostgreSQL that is killed');
afterAll(() => postgres?.dispose());

function exportOf(commits: number, reason: string) {
  const { events } = new TestOrg();
  const founding = sealCommit(EMPTY_TIP, events[0], events);
  const text = `${[...founding.lines, ...history(Array(commits).fill(10), { from: founding.tip, reason }).lines].join('\n')}\n`;
  const path = join(temporaryFolder(), 'export.jsonl');
  writeFileSync(path, text);
  return { text, path };
}

describe('a restore that is killed', () => {
  // 20 MB in few events: slow enough to store that the kill lands in the middle, and quick to verify.
  let backup: ReturnType<typeof exportOf>;
  beforeAll(() => {
    backup = exportOf(100, 'r'.repeat(20_000));
  });

  async function expectRecovery(cli: Permledger, isUnderWay: () => boolean | Promise<boolean>, code: string) {
    const restoring = cli.start('restore', backup.path);
    await expect.poll(isUnderWay, { interval: 2, timeout: 60_000 }).toBe(true);
    expect(await restoring.stop('SIGKILL')).toMatchObject({ code: null });
    expect(await cli.run('history')).toMatchObject({ code: 2, stderr: expect.stringContaining(code) });
    await cli.ok('restore', backup.path);
    // Not toBe, whose message would print 20 MB.
    expect((await cli.ok('export')) === backup.text).toBe(true);
  }

  it('leaves no org in SQLite, and can be run again', async () => {
    const ledger = newLedger();
    const wal = join(ledger.data, 'log.sqlite-wal');
    await expectRecovery(ledger, () => existsSync(wal) && statSync(wal).size > 1_000_000, 'ORG_NOT_FOUND');
  });

  it('leaves no org in service in EventStoreDB, and is resumed', async () => {
    const standIn = await startStandIn();
    onTestFinished(() => standIn.stop());
    await expectRecovery(
      permledger(['--log', standIn.url]),
      () => standIn.stream('permledger-default').head > 50,
      'RESTORE_INCOMPLETE',
    );
  });

  it.skipIf(!postgres)('leaves no org in PostgreSQL, and can be run again', async () => {
    const client = new pg.Client(postgres!.url);
    await client.connect();
    onTestFinished(() => client.end());
    const database = `restore_${process.pid}`;
    await client.query(`CREATE DATABASE ${database}`);
    const inserting = `SELECT FROM pg_stat_activity WHERE datname = $1 AND backend_xid IS NOT NULL AND query LIKE '%WITH stored%'`;
    const url = Object.assign(new URL(postgres!.url), { pathname: database }).href;
    await expectRecovery(
      permledger(['--log', url]),
      async () => (await client.query(inserting, [database])).rowCount === 1,
      'ORG_NOT_FOUND',
    );
  });
});

describe.skipIf(process.platform === 'win32')('a disk that takes no more', () => {
  it('refuses the write clearly, loses nothing, and takes it once there is room', async () => {
    const ledger = newLedger();
    await ledger.ok('user', 'add', 'ada@example.com');
    const before = await ledger.ok('export');
    const permissions = Array.from({ length: 3000 }, (_, index) => `apexClass:${'C'.repeat(30)}${index}`);
    const file = join(temporaryFolder(), 'commands.json');
    const commands = [
      { type: 'CreatePermissionSet', name: 'Large' },
      { type: 'GrantPermissions', permissionSet: 'Large', permissions },
    ];
    writeFileSync(file, JSON.stringify({ commands }));

    // A limit on file size makes the kernel refuse writes, as a quota does, and needs no privileges.
    const limited = ['-c', 'ulimit -f 64 && exec "$@"', 'bash', process.execPath, PROGRAM, '--data', ledger.data];
    const refused = spawnSync('bash', [...limited, 'apply', file], { encoding: 'utf8' });
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('STORAGE_FULL') });
    expect(await ledger.ok('export')).toBe(before);
    await ledger.ok('apply', file);
    expect(await ledger.json('verify')).toMatchObject({ ok: true });
  });
});
