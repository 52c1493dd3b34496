import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { permledger } from '../support/index.ts';
import { assign, type Ledger, set, startLedger, user } from './testing/org.ts';

const page = readFileSync(new URL('../../docs/recipes.md', import.meta.url), 'utf8');
const recipes = page
  .split('\n## ')
  .slice(1)
  .map((section) => ({
    title: section.split('\n')[0],
    soql: /```sql\n([^`]*)```/.exec(section)![1],
    table: section.match(/^\| .*/gm)!.map((row) => row.slice(2, -2).split(' | ').join()),
  }));

let ledger: Ledger;
let cli: ReturnType<typeof permledger>;
let before: number;

beforeAll(async () => {
  ledger = await startLedger();
  const org = await ledger.org();
  cli = permledger(['--url', ledger.url, '--token', org.token]);
  before = await org.commit(
    ['ada', 'bob', 'cy'].map((name) => user(name)),
    user('dee', { active: false }),
  );
  await org.commit(
    set('Billing', ['object:Invoice__c:delete', 'field:Invoice__c.Amount__c:edit', 'custom:Refunds']),
    set('Break_Glass', ['system:ModifyAllData'], { activationRequired: true }),
    set('Old_Pilot'),
    { type: 'CreatePermissionSetGroup', name: 'Finance', permissionSets: ['Billing'] },
    {
      type: 'MutePermissions',
      group: 'Finance',
      permissions: ['object:Invoice__c:delete', 'field:Invoice__c.Amount__c:edit'],
    },
    assign('ada', 'Finance'),
    assign('bob', 'Billing', { expiresAt: '2026-03-20T17:00:00Z' }),
    assign('cy', 'Break_Glass'),
    assign('dee', 'Billing'),
  );
});
afterAll(() => ledger.close());

async function csv(...words: string[]) {
  const { stdout, stderr } = await cli.run('query', '--csv', ...words);
  expect(stderr).not.toMatch(/error/i);
  return stdout.replace('\uFEFF', '').trim().split(/\r?\n/);
}

it.each(recipes)('the recipe "$title" gives the table that the page shows', async ({ soql, table }) => {
  expect(await csv(soql)).toEqual(table);
});

it('`query` asks about the past, and prints its headings when nothing is found', async () => {
  expect(await csv(recipes[0].soql, '--at', String(before))).toEqual(recipes[0].table.slice(0, 1));
});

it('`query` prints a bare count, and the whole answer as JSON', async () => {
  expect(await csv('SELECT COUNT() FROM User')).toEqual(['count', '5']);
  expect(await cli.json('query', 'SELECT Username FROM User WHERE IsActive = false')).toMatchObject({
    totalSize: 1,
    done: true,
    records: [{ Username: 'dee@example.com' }],
  });
});

it('`query` names what is wrong with a query, and exits 2', async () => {
  expect(await cli.run('query', 'SELECT Colour FROM User')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("No such column 'Colour'"),
  });
});
