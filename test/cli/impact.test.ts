import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { newLedger, temporaryFolder } from '../support/index.ts';

const [ADA, BO] = ['ada@example.com', 'b`o|@example.com'];
const ledger = newLedger();
const repository = temporaryFolder();
const git = (...args) =>
  execFileSync('git', ['-c', 'user.name=Dev', '-c', 'user.email=dev@example.com', ...args], { cwd: repository });

function commit(set, ...permissions) {
  const rows = permissions.map(
    (name) => `<userPermissions><enabled>true</enabled><name>${name}</name></userPermissions>`,
  );
  writeFileSync(
    join(repository, 'permissionsets', `${set}.permissionset-meta.xml`),
    `<PermissionSet><label>${set}</label>${rows.join('')}</PermissionSet>`,
  );
  git('add', '--all');
  git('commit', '--message', set);
}

beforeAll(async () => {
  mkdirSync(join(repository, 'permissionsets'));
  git('init', '--initial-branch=main');
  commit('Sales', 'RunReports', 'EditTask');
  commit('Support');
  git('checkout', '-b', 'feature');
  commit('Sales', 'RunReports', 'ApiEnabled', 'AuthorApex');
  git('checkout', 'main');
  commit('Support', 'EditEvent');
  await ledger.ok('import', repository);
  const commands = [
    ...[ADA, BO].flatMap((user) => [
      { type: 'CreateUser', username: user },
      { type: 'AssignPermissionSet', user, permissionSet: 'Sales' },
    ]),
    { type: 'AssignPermissionSet', user: ADA, permissionSet: 'Support' },
    // Production has drifted from git, which is not the pull request's doing.
    { type: 'GrantPermissions', permissionSet: 'Sales', permissions: ['custom:Drift'] },
    {
      type: 'DefinePolicy',
      name: 'Codes_and_supports',
      mode: 'forbid',
      allOf: [['system:AuthorApex'], ['system:EditEvent']],
    },
  ];
  const file = join(temporaryFolder(), 'commands.json');
  writeFileSync(file, JSON.stringify(commands));
  await ledger.ok('apply', file);
});

const impact = (...more) => ledger.run('impact', '--git', repository, '--base', 'main', '--head', 'feature', ...more);

it("counts the branch's own diff alone, dangerous first, writes nothing, and exits with 1 on a new violation", async () => {
  const { code, stdout } = await impact('--json');
  const { permissions, violations, position } = JSON.parse(stdout);
  expect(permissions.map(({ permission, gained, lost }) => [permission, gained.users, lost.count])).toEqual([
    ['system:AuthorApex', [ADA, BO], 0],
    ['system:ApiEnabled', [ADA, BO], 0],
    ['system:EditTask', [], 2],
  ]);
  expect([code, violations]).toMatchObject([1, [{ policy: 'Codes_and_supports', username: ADA }]]);
  expect((await ledger.json('whoami')).position).toBe(position);
});

it('keeps names as text in Markdown', async () => {
  expect((await impact('--markdown')).stdout).toContain(
    '| `system:AuthorApex` **dangerous** | 2 | 0 | `ada@example.com`, `` b`o\\|@example.com `` |  |',
  );
});

it('compares two users, and the org with one that was loaded from the branch', async () => {
  expect(await ledger.json('compare', ADA, BO)).toMatchObject({
    sets: [
      { name: 'Sales', heldBy: 'both' },
      { name: 'Support', heldBy: 'first' },
    ],
    permissions: [{ permission: 'system:EditEvent', heldBy: 'first', via: ['Support'] }],
    shared: 3,
  });
  await ledger.ok('import', '--git', repository, '--ref', 'feature', '--org', 'git');
  const { sets } = await ledger.json('compare', '--with-org', 'git');
  expect(sets.map((row) => `${row.name} ${row.item} ${row.in}`).sort()).toEqual([
    'Sales custom:Drift default',
    'Sales system:ApiEnabled git',
    'Sales system:AuthorApex git',
    'Sales system:EditTask default',
    'Support system:EditEvent default',
  ]);
});
