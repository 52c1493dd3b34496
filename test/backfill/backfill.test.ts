import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { frozenCaveat } from '@permledger/client';
import { backfill, catchUp, findSources, openGitHistory, readPaths } from '@permledger/importer';
import { Warnings } from '@permledger/importer/batch';
import { describe, expect, it, onTestFinished } from 'vitest';
import { setXml, system } from '../../packages/importer/src/testing/files.ts';
import { TestRepository } from '../../packages/importer/src/testing/repository.ts';
import { temporaryFolder } from '../support/index.ts';
import { trailOf, writeCsv } from './derived-sources.ts';
import { ledgerInMemory } from './in-process.ts';

const MAD = 'system:ModifyAllData';
const SETS = [
  ['Name', 'Label', 'PermissionsModifyAllData'],
  ['Break_Glass', 'Break Glass', true],
];
const at = (text: string) => Date.parse(`2025-${text}Z`);
const row = (time: string, sentence: string) => ({ time: at(time), sentence, actor: 'grace@example.com' });
const assigned = (time: string, name = 'User 0', set = 'Break Glass') =>
  row(time, `Permission set ${set}: assigned to user ${name}`);
const unassigned = (time: string, name = 'User 0', set = 'Break Glass') =>
  row(time, `Permission set ${set}: unassigned from user ${name}`);

/** Thirty users, of whom the first `holders` hold Break_Glass. */
function writeExport(folder: string, date: string, holders: number, nameOf = (user: number) => `User ${user}`) {
  const users = Array.from({ length: 30 }, (_, user) => [`user${user}@example.com`, nameOf(user), true]);
  writeCsv(join(folder, date, 'users.csv'), [['Username', 'Name', 'IsActive'], ...users]);
  writeCsv(join(folder, date, 'sets.csv'), SETS);
  writeCsv(join(folder, date, 'assignments.csv'), [
    ['Assignee.Username', 'PermissionSet.Name'],
    ...users.slice(0, holders).map(([name]) => [name, 'Break_Glass']),
  ]);
}

async function scene(exports: Record<string, number>, rows = []) {
  const folder = temporaryFolder();
  for (const [date, holders] of Object.entries(exports)) writeExport(folder, date, holders);
  if (rows.length > 0) writeCsv(join(folder, 'trail 2025-09-01.csv'), trailOf(rows, undefined));
  const { ledger, client } = await ledgerInMemory();
  onTestFinished(() => ledger.close());
  const sources = () => findSources([folder], {}, new Warnings());
  async function held() {
    const { users } = await client.whoCan({ permission: MAD, from: 0 });
    return users.flatMap(({ username, intervals }) =>
      intervals.map(({ from, to, grantedBy }) => `${username} ${from.slice(5, 16)} ${to?.slice(5, 16)} ${grantedBy}`),
    );
  }
  return { folder, client, sources, held, run: (options = {}) => backfill(client, sources(), options) };
}

it('dates a grant by the exports that show it, and credits it to nobody', async () => {
  const { run, held, client } = await scene({ '2025-05-01': 0, '2025-05-10': 1, '2025-05-20': 0 });
  await run();
  expect(await held()).toEqual(['user0@example.com 05-10T23:59 05-20T23:59 null']);
  expect((await client.whoCan({ permission: MAD, at: '2025-05-05' })).notes).toMatchObject([
    { code: 'BETWEEN_OBSERVATIONS' },
  ]);
});

it('says in the coverage that exports did not tell who is frozen, until one does', async () => {
  const { run, client, folder } = await scene({ '2025-05-01': 1, '2025-05-10': 1, '2025-05-20': 1, '2025-05-30': 1 });
  for (const date of ['2025-05-20', '2025-05-30'])
    writeCsv(join(folder, date, 'UserLogin.csv'), [['Username', 'IsFrozen']]);
  await run();
  const coverage = await client.coverage({});
  const { stretches } = coverage.kinds.find(({ kind }) => kind === 'users');
  expect(stretches.filter(({ known }) => known === 'snapshot').map(({ frozenUnknown }) => frozenUnknown)).toEqual([
    true,
    true,
    undefined,
    undefined,
  ]);
  expect(frozenCaveat(coverage)).toMatch(/^Who is frozen is not known between 2025-05-01T.* and 2025-05-20T/);
  expect((await client.check({ user: 'user0@example.com', permission: MAD, at: '2025-05-10' })).notes).toBeUndefined();
});

it('doubts an "allowed" before the row that removes an assignment whose expiry no source states', async () => {
  const { run, client, folder } = await scene({ '2025-07-01': 0 }, [
    assigned('04-01T10:00:00', 'User 1'),
    unassigned('05-01T10:00:00', 'User 1'),
    row('06-01T10:00:00', 'Permission set Break Glass with expiration: unassigned from user User 0'),
  ]);
  writeCsv(join(folder, '2025-07-01', 'assignments.csv'), [
    ['Assignee.Username', 'PermissionSet.Name', 'ExpirationDate'],
  ]);
  await run();
  const ask = (user) => client.check({ user, permission: MAD, at: '2025-04-15' });
  expect(
    [await ask('user0@example.com'), await ask('user1@example.com')].map(({ allowed, notes }) => [
      allowed,
      notes[0].expiriesUnknown,
    ]),
  ).toEqual([
    [true, true],
    [true, undefined],
  ]);
});

describe('rows about tabs, apps and flows', () => {
  const changed = (what) => row('06-01T10:00:00', `Changed permission set Break Glass: ${what}`);

  /** User 0 holds the set, and the export shows it with all of these permissions. */
  async function backfilled(what: string) {
    const { run, client, folder } = await scene({ '2025-07-01': 1 }, [assigned('04-01T10:00:00'), changed(what)]);
    const write = (name, ...rows) => writeCsv(join(folder, '2025-07-01', `${name}.csv`), rows);
    const tabs = ['standard-Opportunity', 'Invoice__c', 'Quote__c', 'Quotes'];
    write('tabs', ['Parent.Name', 'Name', 'Visibility'], ...tabs.map((tab) => ['Break_Glass', tab, 'DefaultOn']));
    const entities = [
      ['TabSet', 'Field_Service'],
      ['TabSet', 'standard__Sales'],
      ['TabSet', 'standard__LightningSales'],
      ['ConnectedApplication', 'Data Loader'],
      ['FlowDefinition', 'Close_Case'],
      ['CustomEntityDefinition', 'Tax_Rate__mdt'],
    ];
    write(
      'access',
      ['Parent.Name', 'SetupEntityType', 'SetupEntity.Name'],
      ...entities.map((each) => ['Break_Glass', ...each]),
    );
    return { client, skipped: (await run()).trail.skipped };
  }

  it.each([
    ['Opportunities tab was changed from None to Visible', 'tab:standard-Opportunity:available'],
    ['Invoices tab was changed from Available to Visible', 'tab:Invoice__c:visible'],
    ['Field Service app is enabled', 'app:Field_Service'],
    ['Data Loader connected app is enabled', 'connectedApp:Data Loader'],
    ['Close Case Flow access was enabled', 'flow:Close_Case'],
    ['Tax Rate Custom Metadata Type was enabled', 'customMetadataType:Tax_Rate__mdt'],
  ])('dates "%s"', async (what, permission) => {
    const { client, skipped } = await backfilled(what);
    expect(skipped).toEqual([]);
    const { users } = await client.whoCan({ permission, from: 0 });
    expect(users).toMatchObject([{ intervals: [{ from: '2025-06-01T10:00:00.000Z' }] }]);
  });

  it.each([
    ['Quotes tab was changed from None to Visible', 'unresolved'],
    ['Sales app is enabled', 'unresolved'],
    ['Invoices tab was changed from Visible to None', 'doesNotFit'],
    ['Field Service app is disabled', 'doesNotFit'],
    ['Invoices tab was changed from 0 to 2', 'notUnderstood'],
  ])('does not guess at "%s"', async (what, kind) => {
    expect((await backfilled(what)).skipped).toMatchObject([{ kind }]);
  });
});

it('shows a grant through a set that was made and deleted between two exports', async () => {
  const { run, held } = await scene({ '2025-07-01': 0 }, [
    row('04-14T10:00:00', 'Created permission set Temp: with no license'),
    row(
      '04-14T10:01:00',
      'Changed permission set Temp: Modify All Data permission was changed from disabled to enabled',
    ),
    assigned('04-14T10:02:00', 'User 0', 'Temp'),
    unassigned('04-14T10:07:00', 'User 0', 'Temp'),
    row('04-14T10:08:00', 'Deleted permission set Temp'),
  ]);
  expect((await run()).trail).toMatchObject({ applied: 5, skipped: [] });
  expect(await held()).toEqual(['user0@example.com 04-14T10:02 04-14T10:07 grace@example.com']);
});

it('dates a permission by the row of its deployment, or without one by its git commit', async () => {
  const repository = new TestRepository();
  const file = 'permissionsets/Break_Glass.permissionset-meta.xml';
  repository.commit('Add', { [file]: setXml('') }, '2025-01-01T00:00:00Z');
  repository.commit('Widen', { [file]: setXml(system('ModifyAllData')) }, '2025-04-10T00:00:00Z');
  const opening = row('04-01T00:00:00', 'Reset password for user User 1');
  const deployed = row(
    '04-14T10:00:00',
    'Changed permission set Break Glass: Modify All Data permission was changed from disabled to enabled',
  );
  const lines = [];
  for (const rows of [[opening, deployed], [opening]]) {
    const { client, sources, held } = await scene({ '2025-07-01': 1 }, rows);
    await backfill(client, {
      ...sources(),
      git: (await openGitHistory(repository.folder, {}, new Warnings())).steps(),
    });
    lines.push(...(await held()));
  }
  expect(lines).toEqual([
    'user0@example.com 04-14T10:00 undefined grace@example.com',
    'user0@example.com 04-10T00:00 undefined Ada <ada@example.com>',
  ]);
});

it('takes away what a later export lacks, though only its changed lines are read and sent', async () => {
  const { run, held, folder } = await scene({}, [
    row('04-01T00:00:00', 'Reset password for user User 1'),
    assigned('05-01T10:00:00', 'User 2'),
  ]);
  const [users, set] = [[0, 1, 2, 3].map((user) => `0055g000000000${user}`), '0PS5g0000000001'];
  for (const [date, [listed, holders]] of Object.entries({
    '2025-04-20': [4, [0, 1, 3]],
    '2025-05-10': [4, [0, 3]],
    '2025-05-20': [3, [0]],
  })) {
    writeCsv(join(folder, date, 'users.csv'), [
      ['Id', 'Username', 'Name', 'IsActive'],
      ...users.slice(0, listed).map((id, user) => [id, `user${user}@example.com`, `User ${user}`, true]),
    ]);
    writeCsv(join(folder, date, 'sets.csv'), [
      ['Id', ...SETS[0]],
      [set, ...SETS[1]],
    ]);
    writeCsv(join(folder, date, 'assignments.csv'), [
      ['AssigneeId', 'PermissionSetId'],
      ...holders.map((user) => [users[user], set]),
    ]);
  }
  expect((await run()).recorded).toContainEqual({ type: 'UserDeactivated', events: 1, items: 1 });
  expect(await held()).toEqual([
    'user0@example.com 04-01T00:00 undefined null',
    'user1@example.com 04-01T00:00 05-10T23:59 null',
    'user2@example.com 05-01T10:00 05-10T23:59 grace@example.com',
    'user3@example.com 04-01T00:00 05-20T23:59 null',
  ]);
});

describe('with exports that share lines', () => {
  const [user, sales, breakGlass] = ['0055g0000000001', '0PS5g0000000001', '0PS5g0000000002'];
  function writeAda(folder: string, date: string, sets: string[]) {
    // This name sorts first, so that an assignment is the user's last row.
    writeCsv(join(folder, date, 'User.csv'), [
      ['Id', 'Username', 'IsActive'],
      [user, 'ada@example.com', true],
    ]);
    writeCsv(join(folder, date, 'sets.csv'), [
      ['Id', ...SETS[0]],
      [sales, 'Sales', 'Sales', false],
      [breakGlass, ...SETS[1]],
    ]);
    writeCsv(join(folder, date, 'assignments.csv'), [
      ['AssigneeId', 'PermissionSetId'],
      ...sets.map((set) => [user, set]),
    ]);
  }

  it("revokes one of a user's two sets when only its line is gone", async () => {
    const { run, held, folder } = await scene({});
    writeAda(folder, '2025-05-10', [sales, breakGlass]);
    writeAda(folder, '2025-05-20', [sales]);
    await run();
    expect(await held()).toEqual(['ada@example.com 05-10T23:59 05-20T23:59 null']);
  });

  it('compares every user again if a command came between two snapshots', async () => {
    const { client, sources, folder } = await scene({});
    for (const date of ['2025-05-10', '2025-05-20']) writeAda(folder, date, [sales]);
    let granted: Promise<unknown> | undefined;
    async function importSteps(request) {
      const answer = await client.importSteps(request);
      const commands = [{ type: 'AssignPermissionSet', user: 'ada@example.com', permissionSet: 'Break_Glass' }];
      await (granted ??= client.commands({ commands }));
      return answer;
    }
    await catchUp({ ...client, importSteps }, sources(), { endsBackfill: true });
    expect(await client.check({ user: 'ada@example.com', permission: MAD })).toMatchObject({ allowed: false });
  });
});

it('learns the full name of a user from a row that gives it with the id', async () => {
  const ada = 'Ada King (UserID: [0055g0000000001])';
  const { run, held, folder } = await scene({}, [
    assigned('04-01T00:00:00', ada),
    row('05-01T00:00:00', 'Froze user account for Ada King'),
  ]);
  writeCsv(join(folder, '2025-07-01', 'users.csv'), [
    ['Id', 'Username'],
    ['0055g0000000001', 'ada@example.com'],
  ]);
  writeCsv(join(folder, '2025-07-01', 'sets.csv'), SETS);
  await run();
  expect(await held()).toEqual(['ada@example.com 04-01T00:00 05-01T00:00 grace@example.com']);
});

it('lists and counts the rows that it cannot use, and applies none of them', async () => {
  const { run, held, folder, client } = await scene({}, [
    assigned('04-01T10:00:00', 'User 3'),
    assigned('04-02T10:00:00', 'John Smith'),
    assigned('04-03T10:00:00', 'User 4', 'Unheard Of'),
    row('04-04T10:00:00', 'Something happened'),
  ]);
  writeExport(folder, '2025-07-01', 0, (user) => (user < 2 ? 'John Smith' : `User ${user}`));
  expect((await run()).trail.skipped.map(({ kind }) => kind)).toEqual([
    'doesNotFit',
    'unresolved',
    'unresolved',
    'notUnderstood',
  ]);
  expect(await held()).toEqual([]);
  expect((await client.whoCan({ permission: MAD, at: '2025-05-01' })).notes).toMatchObject([
    { code: 'RECONSTRUCTED', notUnderstood: 4 },
  ]);
});

it('stops at an export that would remove too much, and goes on once it is left out or allowed', async () => {
  for (const isAllowed of [false, true]) {
    const { run, held, folder } = await scene({ '2025-05-01': 30, '2025-05-02': 2, '2025-05-03': 29 });
    await expect(run()).rejects.toMatchObject({
      code: 'TOO_MANY_REMOVALS',
      message: expect.stringMatching(/2025-05-02.*28 of .* --max-removals 28/),
    });
    if (!isAllowed) rmSync(join(folder, '2025-05-02'), { recursive: true });
    await run({ maxRemovals: isAllowed ? 28 : undefined });
    expect((await held()).filter((line) => !line.includes('undefined'))).toHaveLength(isAllowed ? 28 : 1);
  }
});

it('records the same history whichever step a run was cut off after', async () => {
  const rows = [
    assigned('04-14T10:00:00'),
    unassigned('04-14T10:00:00'),
    assigned('04-14T10:00:00'),
    unassigned('05-02T10:00:00'),
    assigned('06-01T10:00:00'),
  ];
  const histories = [];
  for (let cut = 0; cut <= 10; cut++) {
    const { run, client, sources } = await scene({ '2025-05-01': 1, '2025-07-01': 2 }, rows);
    let left = cut;
    async function importSteps(request) {
      const steps = request.steps.slice(0, left);
      left -= steps.length;
      const answer = steps.length > 0 && (await client.importSteps({ ...request, steps }));
      if (steps.length < request.steps.length) throw new Error('Killed');
      return answer;
    }
    await expect(backfill({ ...client, importSteps }, sources())).rejects.toThrow('Killed');
    await run();
    const { events } = await client.all('history', {});
    histories.push(events.map(({ time, sentence, onBehalfOf }) => `${time} ${sentence} ${onBehalfOf}`));
    expect((await run()).steps.recorded).toBe(0);
  }
  for (const history of histories) expect(history).toEqual(histories[0]);
});

it('takes a newer export into a finished backfill, and refuses an older one', async () => {
  const { run, held, folder } = await scene({ '2025-05-01': 1 });
  await run();
  writeExport(folder, '2025-06-01', 0);
  await run();
  expect(await held()).toEqual(['user0@example.com 05-01T23:59 06-01T23:59 null']);
  writeExport(folder, '2025-05-15', 2);
  await expect(run()).rejects.toMatchObject({ code: 'DATE_TOO_EARLY', message: expect.stringContaining('2025-05-15') });
});

it('records a later row once, and keeps its time where a newer commit is in the way', async () => {
  const { run, client, sources } = await scene({ '2025-05-01': 0 });
  await run();
  const snapshots = sources().snapshots.map((snapshot) => ({ ...snapshot, isRecorded: true }));
  const rows = [assigned('05-02T10:00:00'), assigned('05-03T10:00:00', 'User 1')].map(({ time, sentence }, id) => ({
    id: `0Ym${id}`,
    time,
    text: sentence,
    user: 'grace@example.com',
    place: '',
  }));
  const poll = (count: number) =>
    catchUp(client, {
      snapshots,
      trails: [{ from: at('05-01T00:00:00'), to: rows[count - 1].time, rows: rows.slice(0, count) }],
    });
  await poll(1);
  await client.commands({ commands: [{ type: 'CreateUser', username: 'auditor@example.com' }] });
  await poll(2);
  const { events } = await client.history({ type: 'PermissionSetAssigned', actor: 'grace@example.com' });
  expect(events.map(({ time, occurredAt }) => [time < '2025-06', occurredAt])).toEqual([
    [true, undefined],
    [false, '2025-05-03T10:00:00.000Z'],
  ]);
});

it("records a row although a command has used the row's id", async () => {
  const { run, client, sources } = await scene({ '2025-05-01': 0 });
  await run();
  await client.commands({ id: 'trail:0Ym1', commands: [{ type: 'CreateUser', username: 'auditor@example.com' }] });
  const { time, sentence: text } = assigned('05-02T10:00:00');
  await catchUp(client, {
    snapshots: sources().snapshots.map((snapshot) => ({ ...snapshot, isRecorded: true })),
    trails: [{ from: at('05-01T00:00:00'), to: time, rows: [{ id: '0Ym1', time, text, user: 'grace', place: '' }] }],
  });
  expect(await client.check({ user: 'user0@example.com', permission: MAD })).toMatchObject({ allowed: true });
});

describe('an import with a date', () => {
  async function importing(exports: Record<string, number>) {
    const { folder, client, held } = await scene(exports);
    const asOf = (date: string) =>
      client.importBatch({ ...readPaths([join(folder, date)], { mirror: true }).batch, asOf: `${date}T00:00:00Z` });
    return { client, held, asOf };
  }

  it('has that date and no author, is observed even if nothing changed, and cannot go back', async () => {
    const { asOf, held, client } = await importing({ '2025-05-01': 1, '2025-05-05': 1, '2025-05-11': 0 });
    for (const date of ['2025-05-01', '2025-05-05', '2025-05-11']) await asOf(date);
    expect(await held()).toEqual(['user0@example.com 05-01T00:00 05-11T00:00 null']);
    const { events } = await client.history({ type: 'OrgObserved' });
    expect(events.map(({ onBehalfOf }) => onBehalfOf)).toEqual([undefined, undefined, undefined]);
    await expect(asOf('2025-05-05')).rejects.toMatchObject({
      code: 'DATE_TOO_EARLY',
      message: expect.stringContaining('2025-05-11'),
    });
  });

  it('is refused by an org that commands drive', async () => {
    const { asOf, client } = await importing({ '2025-05-01': 1 });
    await client.commands({ commands: [{ type: 'CreateUser', username: 'ada@example.com' }] });
    await expect(asOf('2025-05-01')).rejects.toMatchObject({
      code: 'DATE_TOO_EARLY',
      message: expect.stringContaining('commands'),
    });
  });
});
