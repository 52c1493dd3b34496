import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { field, folderWith, groupXml, setXml, system } from '../../packages/importer/src/testing/files.ts';
import { TestRepository } from '../../packages/importer/src/testing/repository.ts';
import { newLedger, runProgram, startServer } from '../support/index.ts';

const ADA = 'ada@example.com';
const project = {
  'force-app/permissionsets/Sales.permissionset-meta.xml': setXml(field('Account.Rating', true, true)),
  'force-app/permissionsetgroups/Team.permissionsetgroup-meta.xml': groupXml('Sales', 'force__Unknown'),
  'exports/users.csv': `Username\n${ADA}\n`,
  'exports/assignments.csv': `Assignee.Username,PermissionSetGroup.DeveloperName\n${ADA},Team\n`,
};

describe('permledger import', () => {
  it('shows the differences, records them as one commit, and then has nothing to record', async () => {
    const ledger = newLedger();
    const folder = folderWith(project);
    const preview = await ledger.ok('import', folder, '--dry-run');
    expect(preview).toContain(
      'Granted field:Account.Rating:read and field:Account.Rating:edit in permission set Sales',
    );
    expect(preview).toMatch(/ada@example.com +gained +field:Account.Rating:edit/);

    const first = await ledger.json('import', folder, '--reason', 'Day one');
    expect(first).toMatchObject({ orgCreated: true, files: 4, warnings: [{ kind: 'contentsUnknown', count: 1 }] });
    const { events } = await ledger.json('history');
    expect(new Set(events.filter((event) => event.reason === 'Day one').map((event) => event.commit))).toEqual(
      new Set([first.commit]),
    );
    expect(await ledger.json('check', ADA, 'field:Account.Rating:edit')).toMatchObject({
      allowed: true,
      notes: [{ code: 'CONTENTS_UNKNOWN' }, { code: 'BETWEEN_OBSERVATIONS' }],
    });
    const { stderr } = await ledger.run('group', 'show', 'Team');
    expect(stderr.match(/contents.* are unknown/g)).toEqual(['contents of force__Unknown are unknown']);
    expect(await ledger.ok('import', folder, '--mirror')).toBe(`Nothing changed (position ${first.position}).\n`);
  });

  it('works against a server, and lists bad rows from there', async () => {
    const { remote } = await startServer();
    const { position } = await remote.json('import', folderWith(project));
    expect(await remote.json('import', folderWith(project))).toMatchObject({ position, recorded: [] });

    const bad = folderWith({ 'a.csv': `Username,PermissionSet.Name,Expires\n${ADA},Sails,\n${ADA},Sales,1/2/2099\n` });
    const refused = await remote.run('import', bad, '--mirror');
    expect(refused.code).toBe(2);
    expect(refused.stderr).toMatch(/a\.csv:2: .*Did you mean "Sales"\?\n.*a\.csv:3: .*--date-order/);
    expect(await remote.json('check', ADA, 'field:Account.Rating:edit')).toMatchObject({ allowed: true, position });
  });
});

describe('an imported assignment that has expired already', () => {
  it('gives no access at any moment', async () => {
    const ledger = newLedger();
    const expired = `Username,PermissionSet.Name,ExpirationDate\n${ADA},Sales,2020-01-01\n`;
    const { commit } = await ledger.json('import', folderWith({ ...project, 'exports/assignments.csv': expired }));
    const period = await ledger.json('who-can', 'field:Account.Rating:edit', '--from', `${commit - 1}`);
    expect(period.users).toEqual([]);
    expect((await ledger.json('diff', '--from', `${commit - 1}`)).changes).toEqual([]);
  });
});

describe('permledger import --git', () => {
  const sales = (...names) => ({ 'Sales.permissionset': setXml(...names.map((name) => system(name))) });
  const grants = async (ledger) =>
    (await ledger.json('history', '--type', 'PermissionsGranted', '--set', 'Sales')).events;

  it('dates a new org by its commits, never backwards, and adds later commits at the present time', async () => {
    const repository = new TestRepository();
    const hashes = [
      repository.commit('Start', sales('A'), '2021-03-01T10:00:00+01:00'),
      repository.commit('Ticket 2', sales('A', 'B'), '2023-06-01T00:00:00Z'),
      repository.commit('From a slow clock', sales('C'), '2022-01-01T00:00:00Z'),
    ];
    repository.commit('Docs', { 'README.md': '' }, '2024-01-01T00:00:00Z');
    const ledger = newLedger();
    expect(await ledger.json('import', '--git', repository.folder, '--dry-run')).toMatchObject({
      commits: 3,
      dryRun: true,
    });
    expect(await ledger.json('import', '--git', repository.folder)).toMatchObject({ commits: 3, gitCommit: hashes[2] });
    expect(await ledger.ok('import', '--git', repository.folder)).toContain('No new git commit');

    const started = new Date().toISOString();
    repository.commit('Later', sales('C', 'D'), '2024-02-01T00:00:00Z');
    expect(await ledger.json('import', '--git', repository.folder)).toMatchObject({ commits: 1 });
    const events = await grants(ledger);
    expect(events.slice(0, 3)).toMatchObject([
      { time: '2021-03-01T09:00:00.000Z', reason: 'Start', source: hashes[0], onBehalfOf: `Ada <${ADA}>` },
      { time: '2023-06-01T00:00:00.000Z', reason: 'Ticket 2', source: hashes[1], recordedAt: expect.any(String) },
      { time: '2023-06-01T00:00:00.000Z', reason: 'From a slow clock', source: hashes[2] },
    ]);
    expect(events[3].time >= started).toBe(true);
    const set = await ledger.json('who-can', 'system:A', '--at', '2022-01-01');
    expect(set.position).toBe(events[0].position + 1);
  });

  it('resumes with its dates after it was killed', async () => {
    const repository = new TestRepository();
    const days = Array.from({ length: 400 }, (_, day) => Date.UTC(2020, 0, day + 1));
    repository.commitMany(days.map((time, day) => ({ time, files: sales(`P${day}`) })));
    const ledger = newLedger();
    const running = ledger.start('import', '--git', repository.folder);
    await running.waitFor(/Created the org/);
    await running.stop('SIGKILL');

    expect((await ledger.json('import', '--git', repository.folder)).commits).toBeGreaterThan(0);
    expect((await grants(ledger)).map((event) => Date.parse(event.time))).toEqual(days);
  });

  it('carries the present time into an org that is not new, and says so', async () => {
    const repository = new TestRepository();
    repository.commit('Start', sales('A'));
    const { remote } = await startServer();
    expect((await remote.run('import', '--git', repository.folder)).stderr).toContain('the org is not new');
    const [event] = await grants(remote);
    expect([event.recordedAt, event.time.startsWith('2020')]).toEqual([undefined, false]);
  });
});

describe('permledger apply', () => {
  const lines = `{"type":"CreateUser","username":"${ADA}"}\n{"type":"CreatePermissionSet","name":"Sales"}\n`;

  it('commits all or none, from a file or from standard input', async () => {
    const ledger = newLedger();
    const folder = folderWith({ 'bad.jsonl': `${lines}{"type":"CreatePermissionSet","name":"sales"}` });
    const refused = await ledger.run('apply', join(folder, 'bad.jsonl'));
    expect([refused.code, refused.stderr]).toEqual([2, expect.stringContaining('Command 3')]);
    const applied = await runProgram(['--data', ledger.data, 'apply', '-', '--id', 'once'], { input: lines });
    expect(applied.stdout).toContain('Applied 2 commands');
  });
});

describe('files past the limits', () => {
  it.each([
    ['Deep.permissionset', () => setXml('<a>'.repeat(5_000_000)), 'nested 32 deep'],
    ['Large.profile', () => Buffer.alloc(65 * 1024 * 1024, ' '), 'TOO_LARGE'],
    ['wide.csv', () => `Username\n${','.repeat(20_000_000)}`, 'a row may have'],
    ['long.csv', () => `Username\n${'a\n'.repeat(600_000)}`, 'TOO_LARGE'],
  ])('%s is refused under a cap on memory', async (name, content, message) => {
    const ledger = newLedger({ nodeFlags: ['--max-old-space-size=256'] });
    const { code, stderr } = await ledger.run('import', folderWith({ [name]: content() }));
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});
