import { spawnSync } from 'node:child_process';
import { existsSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TestOrg } from '@permledger/domain/testing';
import { EMPTY_TIP, sealCommit } from '@permledger/event-log';
import { history, openForTest } from '@permledger/event-log/testing';
import { serverFor } from '@permledger/infra/servers';
import pg from 'pg';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { PROGRAM } from '../../infra/build/paths.ts';
import { newLedger, type Permledger, permledger, temporaryFolder } from '../support/index.ts';
import { newDatabase } from './databases.ts';
import { startStandIn } from './stand-in/stand-in.ts';

const postgres = await serverFor('postgres', 'a restore into PostgreSQL that is killed');
afterAll(() => postgres?.dispose());

/** Few events, but long ones: quick to verify, and stored in many steps. */
function exportOf(megabytes: number) {
  const { events } = new TestOrg();
  const founding = sealCommit(EMPTY_TIP, events[0], events);
  const rest = history(Array(megabytes * 20).fill(5), { from: founding.tip, reason: 'r'.repeat(10_000) });
  const text = `${[...founding.lines, ...rest.lines].join('\n')}\n`;
  const path = join(temporaryFolder(), 'export.jsonl');
  writeFileSync(path, text);
  return { text, path, last: rest.tip.position };
}

async function killWhen(cli: Permledger, path: string, isUnderWay: () => boolean | Promise<boolean>) {
  const restoring = cli.start('restore', path);
  await expect.poll(isUnderWay, { interval: 2, timeout: 60_000 }).toBe(true);
  expect(await restoring.stop('SIGKILL')).toMatchObject({ code: null });
}

async function expectRecovery(cli: Permledger, backup: { text: string; path: string }, codeMeanwhile: string) {
  expect(await cli.run('history')).toMatchObject({ code: 2, stderr: expect.stringContaining(codeMeanwhile) });
  await cli.ok('restore', backup.path);
  // Not toBe, whose message would print megabytes.
  expect((await cli.ok('export')) === backup.text).toBe(true);
}

describe('a restore that is killed', () => {
  it('leaves no org in SQLite, and can be run again', async () => {
    const [ledger, backup] = [newLedger(), exportOf(20)];
    const wal = join(ledger.data, 'log.sqlite-wal');
    await killWhen(ledger, backup.path, () => existsSync(wal) && statSync(wal).size > 500_000);
    await expectRecovery(ledger, backup, 'ORG_NOT_FOUND');
  });

  it('leaves no org in service in EventStoreDB, and is resumed', async () => {
    const [standIn, backup] = [await startStandIn(), exportOf(1)];
    onTestFinished(() => standIn.stop());
    const cli = permledger(['--log', standIn.url]);
    standIn.stream('permledger-default').once('appended', () => (standIn.silent = true));
    await killWhen(cli, backup.path, () => standIn.silent);
    standIn.silent = false;
    await expectRecovery(cli, backup, 'RESTORE_INCOMPLETE');
  });

  it.skipIf(!postgres)('leaves no org in PostgreSQL, and can be run again', async () => {
    const [url, backup] = [await newDatabase(postgres!.url), exportOf(1)];
    const cli = permledger(['--log', url]);
    await openForTest(url);
    // Holding the last position stops the restore just short of its end.
    const blocker = new pg.Client(url);
    await blocker.connect();
    await blocker.query(`BEGIN; INSERT INTO permledger_events VALUES ('default', ${backup.last}, '')`);
    const blocked = 'SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid))';
    await killWhen(cli, backup.path, async () => (await blocker.query(blocked)).rowCount === 1);
    await blocker.end();
    await expectRecovery(cli, backup, 'ORG_NOT_FOUND');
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
