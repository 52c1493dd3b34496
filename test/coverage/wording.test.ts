import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../../infra/build/paths.ts';
import { inProcessLedger } from '../support/in-process-cli.ts';
import { temporaryFolder } from '../support/index.ts';

// The first audit's org: its trail starts in January 2025, and its export has no column for Author Apex.
const GRACE = 'grace@example.com';
const BEFORE = '2024-06-20';
const DURING = '2025-04-15T06:05:00Z';
const UNKNOWN_AUTHOR = 'an unknown author (recorded by admin@permledger.local)';
let ledger;

beforeAll(async () => {
  ledger = inProcessLedger();
  await ledger.ok('backfill', join(ROOT, 'examples/first-audit'));
});

describe('a change that only an export showed', () => {
  it('is not explained as the work of whoever loaded it, nor as made when it was first seen', async () => {
    const text = await ledger.ok('explain', 'bob@example.com', 'system:ModifyAllData', '--at', DURING);
    expect(text).toContain('by admin@permledger.local for linus@example.com, 2025-04-15T06:02:09.000Z');
    expect(text).toContain(`by ${UNKNOWN_AUTHOR}, at or before 2025-01-06T17:12:40.000Z`);
  });

  it.each([['diff', '--from', BEFORE], ['changes', '--after', '0'], ['history']])(
    'has no author in %s',
    async (...command) => {
      expect(await ledger.ok(...command, '--user', GRACE)).toContain(UNKNOWN_AUTHOR);
    },
  );
});

it('does not say that a profile never gave a permission for which no export had a column', async () => {
  const { code, stdout } = await ledger.run('explain', GRACE, 'system:AuthorApex', '--at', DURING);
  expect(stdout).toMatch(/^denied, as far as is known: \S+ is not known to hold/);
  expect(stdout).not.toContain('never-granted');
  expect(code).toBe(1);
});

it('gives no bare zero for a time of which nothing is known', async () => {
  const review = await ledger.run('review', '--at', BEFORE);
  expect(review.stdout).toContain('Holders of powerful permissions (not known)');
  expect(review.stderr).toContain('0 findings seen (');
  expect((await ledger.run('who-can', 'system:ModifyAllData', '--at', BEFORE)).stderr).toContain('0 users seen (');

  const pack = join(temporaryFolder(), 'pack');
  await ledger.ok('evidence', '--from', BEFORE, '--to', BEFORE, '--out', pack);
  expect(readFileSync(join(pack, 'report.html'), 'utf8')).toContain('<b>0 seen</b> Gains and losses');
});

it('names each set of unknown contents once when it compares two users', async () => {
  const { notes } = await ledger.json('compare', 'ada@example.com', 'bob@example.com');
  expect(notes.flatMap(({ sets = [] }) => sets)).toEqual(['Standard', 'Sales_Ops']);
});

it('names the kinds of fact once in the coverage, and not in each row', async () => {
  expect((await ledger.ok('coverage')).match(/users, assignments/g)).toHaveLength(1);
});

it('keeps the words of a heading apart', async () => {
  expect(await ledger.ok('compare', 'ada@example.com', 'bob@example.com')).toContain('HELD_BY');
});

describe('a period names the sets whose contents were unknown for some of it', () => {
  const [PROFILE, SET] = ['00e000000000001', '0PS000000000002'];
  const APEX = 'system:AuthorApex';
  let org;

  // Ada has a profile throughout, and a set in January alone. Of four exports, only that of March has the column.
  beforeAll(async () => {
    const exports = temporaryFolder();
    for (const month of ['01', '02', '03', '04']) {
      const folder = join(exports, `2025-${month}-01`);
      const column = month === '03' ? 'PermissionsAuthorApex' : 'PermissionsViewAllData';
      const files = {
        User: `Id,Username,ProfileId,Profile.Name\n005000000000001,ada@example.com,${PROFILE},Clerk\n`,
        PermissionSet: `Id,Name,ProfileId,Profile.Name,${column}\n0PS000000000001,X1,${PROFILE},Clerk,false\n${SET},Temp,,,false\n`,
        PermissionSetAssignment: `AssigneeId,PermissionSetId\n${month === '01' ? `005000000000001,${SET}\n` : ''}`,
      };
      mkdirSync(folder);
      for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, `${name}.csv`), text);
    }
    org = inProcessLedger();
    await org.ok('backfill', exports);
    await org.ok('policy', 'define', 'Apex', APEX);
  });

  async function unknownSets(...command) {
    const { notes } = await org.json(...command);
    return notes.flatMap(({ code, sets }) => (code === 'CONTENTS_UNKNOWN' ? sets : [])).sort();
  }

  it.each([
    `who-can ${APEX}`,
    'violations',
    `diff --permission ${APEX}`,
    `diff --permission ${APEX} --user ada@example.com`,
  ])('in %s', async (line) => {
    const command = line.split(' ');
    expect(await unknownSets(...command, '--from', '2025-01-15', '--to', '2025-02-15')).toEqual(['Clerk', 'Temp']);
    expect(await unknownSets(...command, '--from', '2025-02-15', '--to', '2025-03-15')).toEqual(['Clerk']);
    expect(await unknownSets(...command, '--from', '2025-03-10', '--to', '2025-03-15')).toEqual([]);
  });

  it.each([`who-can ${APEX}`, 'violations'])('and %s says that a later export lacked the column', async (line) => {
    const { code, stderr } = await org.run(...line.split(' '), '--at', '2025-04-01');
    expect([code, stderr]).toEqual([0, expect.stringContaining('later snapshots have no column for it')]);
  });
});
