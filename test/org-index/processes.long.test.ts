import { spawnSync } from 'node:child_process';
import { existsSync, statSync, watch } from 'node:fs';
import { dirname } from 'node:path';
import { logUrlIn } from '@permledger/event-log';
import { openForTest } from '@permledger/event-log/testing';
import { serverFor } from '@permledger/infra/servers';
import { openLedger } from '@permledger/ledger/embedded';
import { DEFAULT_SETTINGS, indexIn } from '@permledger/org-index';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { PROGRAM } from '../../infra/build/paths.ts';
import { newDatabase } from '../event-log/databases.ts';
import { permledger, startProgram, temporaryFolder } from '../support/index.ts';
import { ADA, append, churn, filesIn, READ } from './support.ts';

// The real program with its real settings.

const postgres = await serverFor('postgres', 'the index of a PostgreSQL log');
afterAll(() => postgres?.dispose());
const hasPrlimit = spawnSync('prlimit', ['--version']).status === 0;
if (!hasPrlimit) console.warn('SKIPPED: the test of the index on a full disk needs prlimit, from util-linux.');

let history;
beforeAll(() => {
  history = churn(DEFAULT_SETTINGS.eventsPerSegment / 2 + 2000);
});

async function folderWith(commits, url?) {
  const data = temporaryFolder();
  await append(await openForTest(url ?? logUrlIn(data)), commits);
  const program = permledger(['--data', data, ...(url ? ['--log', url] : [])]);
  const check = async (at) =>
    JSON.parse((await program.run('check', ADA, READ, '--at', String(at), '--json')).stdout).allowed;
  const diagnosis = async () =>
    (await program.run('doctor')).stdout.match(/.*index of the org.*|.*The org "default" has .*index.*/)?.[0];
  return { data, check, diagnosis };
}

it('loses nothing to a kill while a file is written, and is then built by two processes at once', async () => {
  const { data, check, diagnosis } = await folderWith(history.commits);
  expect(await diagnosis()).toMatch(/has no index/);
  const at = history.given[100];
  const running = startProgram(['--data', data, 'check', ADA, READ]);
  const folder = await expect
    .poll(() => existsSync(indexIn(data)) && filesIn(indexIn(data))[0], { timeout: 60_000 })
    .toBeTruthy()
    .then(() => dirname(filesIn(indexIn(data))[0]));
  const watcher = watch(folder, (_, name) => name?.startsWith('segment') && running.process.kill('SIGKILL'));
  await running.ended;
  watcher.close();
  expect(running.process.signalCode).toBe('SIGKILL');

  expect(await Promise.all([check(at), check(at + 1)])).toEqual([true, false]);
  expect(await diagnosis()).toMatch(/is sound/);
  expect(filesIn(indexIn(data), 'segment').filter((file) => !file.endsWith('.tmp'))).toHaveLength(1);
});

it.runIf(hasPrlimit)('answers on a full disk, and leaves no part of a file behind', async () => {
  const { data, check, diagnosis } = await folderWith(history.commits.slice(0, 4000));
  const args = [
    '--fsize=40000',
    process.execPath,
    PROGRAM,
    '--data',
    data,
    'check',
    ADA,
    READ,
    '--at',
    String(history.given[5]),
  ];
  expect(spawnSync('prlimit', args, { encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^allowed/),
  });
  expect(filesIn(indexIn(data))).toEqual([]);
  expect([await check(history.given[5]), await diagnosis()]).toEqual([true, expect.stringMatching(/is sound/)]);
});

it.runIf(postgres)('is kept in the data folder for a PostgreSQL log', async () => {
  const { check, diagnosis } = await folderWith(history.commits.slice(0, 4000), await newDatabase(postgres.url));
  const at = history.given[5];
  expect([await check(at), await diagnosis(), await check(at + 1)]).toEqual([
    true,
    expect.stringMatching(/is sound/),
    false,
  ]);
});

it('is written and used by openLedger, unless that is given a log and no folder', async () => {
  const { data } = await folderWith(history.commits.slice(0, 4000));
  async function checkWith(options) {
    const ledger = await openLedger(options);
    expect(ledger.check(ADA, READ, { at: history.given[5] })).toBe(true);
    await ledger.close();
  }
  await checkWith({ log: logUrlIn(data) });
  expect([existsSync(indexIn(data)), existsSync(indexIn('.permledger'))]).toEqual([false, false]);
  await checkWith({ data });
  const [snapshot] = filesIn(indexIn(data), 'snapshot');
  const { ino } = statSync(snapshot);
  await checkWith({ data });
  expect(statSync(snapshot).ino).toBe(ino);
});
