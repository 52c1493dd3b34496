import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { setXml, system } from '../../packages/importer/src/testing/files.ts';
import { TestRepository } from '../../packages/importer/src/testing/repository.ts';
import { writeNightlyExports } from '../bench/org/nightly-exports.ts';
import { newLedger, temporaryFolder } from '../support/index.ts';
import { writeCsv } from './derived-sources.ts';

const QUARTER = ['who-can', 'system:ModifyAllData', '--from', '2025-04-01', '--to', '2025-06-30'];

it('goes on after a kill, and ends with the history of a run that was left alone', async () => {
  const { folder } = writeNightlyExports({ nights: 40, users: 100, assignments: 300, trailRows: 4000 });
  const [whole, killed] = [newLedger(), newLedger()];
  const { position } = await whole.json('backfill', folder);

  const run = killed.start('backfill', folder);
  // The line about the first export comes just before its commit.
  await run.waitFor(/rows of User/);
  await sleep(300);
  await run.stop('SIGKILL');
  expect(await killed.json('backfill', folder)).toMatchObject({ position, trail: { applied: 4000 } });
  const [left, resumed] = await Promise.all([whole, killed].map((ledger) => ledger.ok('history', '--csv')));
  expect(resumed).toBe(left);
});

it('says what git and one export leave open, and dates kept exports with --as-of', async () => {
  const repository = new TestRepository();
  repository.commit(
    'Add',
    { 'permissionsets/Admins.permissionset-meta.xml': setXml(system('ModifyAllData')) },
    '2025-01-10T00:00:00Z',
  );
  const folder = temporaryFolder();
  for (const [date, holders] of Object.entries({
    '2025-05-01': [],
    '2025-05-10': ['ada@example.com'],
    '2025-05-20': [],
  })) {
    writeCsv(join(folder, date, 'users.csv'), [['Username'], ['ada@example.com']]);
    writeCsv(join(folder, date, 'assignments.csv'), [
      ['Assignee.Username', 'PermissionSet.Name'],
      ...holders.map((name) => [name, 'Admins']),
    ]);
  }

  const today = newLedger();
  await today.ok('import', '--git', repository.folder);
  await today.ok('import', join(folder, '2025-05-20'));
  expect(await today.run(...QUARTER, '--strict')).toMatchObject({
    code: 2,
    stdout: expect.stringContaining('not known'),
  });

  const [dated, backfilled] = [newLedger(), newLedger()];
  await dated.ok('import', '--git', repository.folder);
  for (const date of ['2025-05-01', '2025-05-10', '2025-05-20'])
    await dated.ok('import', join(folder, date), '--mirror', '--as-of', date);
  expect(await backfilled.ok('backfill', folder, '--git', repository.folder)).toMatch(
    /git history of main[^]*3 snapshots/,
  );
  for (const ledger of [dated, backfilled]) {
    const intervals = [{ from: '2025-05-10T23:59:59.999Z', to: '2025-05-20T23:59:59.999Z', grantedBy: null }];
    expect((await ledger.json(...QUARTER)).users).toMatchObject([{ username: 'ada@example.com', intervals }]);
  }
  const late = await dated.run('import', join(folder, '2025-05-10'), '--as-of', '2025-05-10');
  expect(late).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/last commit is dated 2025-05-20.*DATE_TOO_EARLY/),
  });

  repository.commit('Unrelated', { 'permissionsets/Other.permissionset-meta.xml': setXml('') }, '2025-08-01T00:00:00Z');
  const { recorded } = await backfilled.json('import', '--git', repository.folder);
  expect(recorded.map(({ type }) => type)).toEqual(['PermissionSetCreated', 'HistoryImported']);
});
