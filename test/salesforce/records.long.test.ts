import { closeSync, mkdtempSync, openSync, readdirSync, rmSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openLog } from '@permledger/event-log';
import { openDatabase } from '@permledger/sqlite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { BASE, callerOf, grant, type Ledger, refusal, set, startLedger, user } from './testing/org.ts';

const data = mkdtempSync(join(tmpdir(), 'permledger-records-'));
const NAMES = 'SELECT Name FROM PermissionSet ORDER BY Name';
const fields = (count: number) => Array.from({ length: count }, (_, i) => `field:Account.F${i}__c:read`);
let ledger: Ledger;

beforeAll(async () => void (ledger = await startLedger({ data })));
afterAll(async () => {
  await ledger.close();
  rmSync(data, { recursive: true });
});

async function orgWithFile() {
  const org = await ledger.org();
  await org.commit(set('Sales'));
  await org.rows(NAMES);
  // A thread keeps one file open: turning to another org makes it close this one.
  await (await ledger.org('elsewhere')).rows(NAMES);
  return { org, path: join(data, 'records', `${org.name}.sqlite`) };
}

function tamper(path: string, sql: string) {
  const database = openDatabase(path);
  database.exec(sql);
  database.close();
}

function scribble(path: string) {
  const file = openSync(path, 'r+');
  writeSync(file, Buffer.alloc(statSync(path).size - 4096, 0xab), 0, undefined, 4096);
  closeSync(file);
}

describe('the file of records', () => {
  it.each([
    ['deleted', (path) => rmSync(path)],
    ['replaced by text', (path) => writeFileSync(path, 'not a database '.repeat(100))],
    ['overwritten in part', scribble],
    ['short of a table', (path) => tamper(path, 'DROP TABLE PermissionSet')],
    ['of another release', (path) => tamper(path, "UPDATE checkpoint SET layout = 'older'")],
    ['of another history', (path) => tamper(path, "UPDATE checkpoint SET hash = 'other'; DELETE FROM PermissionSet")],
    ['ahead of the log', (path) => tamper(path, 'UPDATE checkpoint SET position = 999, complete = 999')],
  ])('is built again when it is %s', async (_, damage) => {
    const { org, path } = await orgWithFile();
    damage(path);
    await org.commit(set('Support'));
    expect(await org.values(NAMES)).toEqual(['LedgerAdministrator', 'Sales', 'Support']);
  });

  it('is built again, with a word in the log, when a query is the first to meet the damage', async () => {
    const { org, path } = await orgWithFile();
    scribble(path);
    expect(await org.values(NAMES)).toEqual(['LedgerAdministrator', 'Sales']);
    expect(ledger.logLines.filter((line) => line.includes(path))).toEqual([
      expect.stringContaining('rebuilding the SOQL records'),
    ]);
  });

  it('is readable by its owner alone', async () => {
    const { path } = await orgWithFile();
    expect([statSync(path).mode & 0o777, statSync(join(data, 'records')).mode & 0o777]).toEqual([0o600, 0o700]);
  });

  it('is compared with the log by replay --check, and mended by replay', async () => {
    const { org, path } = await orgWithFile();
    const replay = async (query: string) => {
      const reply = await fetch(`${ledger.url}/v1/replay${query}`, {
        method: 'POST',
        headers: { authorization: `Bearer ${org.token}` },
      });
      return JSON.parse((await reply.text()).trim().split('\n').at(-1)!);
    };
    expect((await replay('?check=true')).differences).toEqual([]);
    tamper(path, "UPDATE PermissionSet SET Name = 'Forged' WHERE Name = 'Sales'");
    expect((await replay('?check=true')).differences).toEqual([expect.stringContaining('PermissionSet differ')]);
    await replay('');
    expect(await org.values(NAMES)).toEqual(['LedgerAdministrator', 'Sales']);
    expect(readdirSync(join(data, 'records')).filter((name) => name.includes('.check-'))).toEqual([]);
  });

  it('is waited for while another process is setting it up', async () => {
    const org = await ledger.org();
    await (await ledger.org('elsewhere')).rows(NAMES);
    const other = openDatabase(join(data, 'records', `${org.name}.sqlite`)).exec('BEGIN IMMEDIATE');
    const [names] = await Promise.all([org.values(NAMES), sleep(500).then(() => other.close())]);
    expect(names).toEqual(['LedgerAdministrator']);
  });

  it('can be shared by two projectors, which write a large commit into it at once', async () => {
    const second = await startLedger({ data, log: ledger.log, role: 'projector' });
    onTestFinished(() => second.close());
    const org = await ledger.org();
    const callers = [org, callerOf(second.url, org.token)];
    await Promise.all(callers.map((caller) => caller.rows(NAMES)));
    await org.commit(set('Wide', fields(13_000)));
    const answers = await Promise.all(callers.map((caller) => caller.query('SELECT COUNT() FROM FieldPermissions')));
    expect(answers.map(({ body }) => body.totalSize)).toEqual([13_000, 13_000]);
  });
});

describe('pages', () => {
  it("stay at the first page's position", async () => {
    const org = await ledger.org();
    await org.commit(set('Wide', fields(450)));
    const first = await org.query('SELECT Field FROM FieldPermissions ORDER BY Field LIMIT 420 OFFSET 10', undefined, {
      'sforce-query-options': 'batchSize=200',
    });
    await org.commit({ type: 'DeletePermissionSet', permissionSet: 'Wide' });
    const second = await org.call('GET', first.body.nextRecordsUrl);
    const third = await org.call('GET', second.body.nextRecordsUrl);

    const pages = [first, second, third];
    expect(pages.map(({ body }) => [body.totalSize, body.done, body.records.length])).toEqual([
      [420, false, 200],
      [420, false, 200],
      [420, true, 20],
    ]);
    expect(new Set(pages.flatMap(({ body }) => body.records.map(({ Field }) => Field))).size).toBe(420);
    expect(new Set(pages.map(({ headers }) => headers.get('permledger-position'))).size).toBe(1);
    expect(await org.call('GET', `${BASE}/query/01gForged-200`)).toMatchObject(refusal(400, 'INVALID_QUERY_LOCATOR'));
    expect(await (await ledger.org()).call('GET', first.body.nextRecordsUrl)).toMatchObject(
      refusal(400, 'INVALID_QUERY_LOCATOR'),
    );
  });

  it('are shorter when their records have many children', async () => {
    const org = await ledger.org();
    await org.commit(...['A', 'B', 'C', 'D'].map((name) => set(name, fields(4000))));
    const soql = `SELECT Name, (SELECT FIELDS(ALL), Parent.Id, Parent.Name, Parent.Label, Parent.Type, Parent.IsCustom FROM FieldPerms) FROM PermissionSet WHERE Name LIKE '_'`;
    expect((await org.query(soql)).body).toMatchObject({ totalSize: 4, done: false });
    expect((await org.rows(soql)).map(({ FieldPerms }) => FieldPerms.length)).toEqual([4000, 4000, 4000, 4000]);
  });

  it('are served whether or not a client puts a slash after the point', async () => {
    const org = await ledger.org();
    for (const prefix of ['/at/1', '/at/1/', '/at/1//', '/at/2026-03-04', '/at/2026-03-04T09:00:00Z']) {
      const { preferred_username } = await org.succeed('GET', `${prefix}services/oauth2/userinfo`);
      expect(preferred_username).toBe('admin@permledger.local');
    }
  });

  it('know no future, and an empty org before the first event', async () => {
    const org = await ledger.org();
    expect(await org.query(NAMES, 999)).toMatchObject(refusal(400, 'POINT_IN_FUTURE'));
    expect(await org.query(NAMES, 'someday')).toMatchObject(refusal(400, 'INVALID_POINT'));
    expect(await org.rows(NAMES, '2020-01-01')).toEqual([]);
  });
});

it('stops a query at its time limit, while checks go on', async () => {
  const log = await openLog(':memory:');
  const limited = await startLedger({ log, soqlMs: 3000 });
  onTestFinished(() => limited.close().then(() => log.close()));
  const org = await limited.org();
  await org.commit(user('ada'), set('Wide', [], { label: 'a'.repeat(80) }), grant('Wide', ...fields(20_000)));
  await org.rows(NAMES);

  // Each pattern almost matches at every letter of the label, so the query takes many times the limit on any machine.
  const where = Array.from({ length: 300 }, (_, i) => `Parent.Label LIKE '%aaaaaaaaaaaa${i}'`).join(' OR ');
  let isStopped = false;
  const slow = org.query(`SELECT Id FROM FieldPermissions WHERE NOT (${where})`).finally(() => (isStopped = true));
  expect(await org.can('ada', 'custom:Anything')).toBe(false);
  expect(isStopped).toBe(false);
  expect(await slow).toMatchObject(refusal(400, 'QUERY_TIMEOUT'));
  expect(await org.values(NAMES)).toHaveLength(2);
});
