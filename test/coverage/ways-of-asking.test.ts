import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { inProcessLedger } from '../support/in-process-cli.ts';
import { temporaryFolder } from '../support/index.ts';

const [ADA, BO] = ['ada@example.com', 'bo@example.com'];
const SEEN = '2025-01-31';
const SALES = 'force-app/permissionsets/Sales.permissionset-meta.xml';

function folderOf(files, folder = temporaryFolder()) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

const elementOf = (name) =>
  name === 'session'
    ? '<hasActivationRequired>true</hasActivationRequired>'
    : `<userPermissions><enabled>true</enabled><name>${name}</name></userPermissions>`;
const setFile = (...names) => `<PermissionSet>${names.map(elementOf).join('')}</PermissionSet>`;

/** A repository whose branch changes Sales from one list of user permissions to another. */
function pullRequest(before, after, namespace = '') {
  const folder = temporaryFolder();
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=Dev', '-c', 'user.email=dev@example.com', ...args], {
      cwd: folder,
      stdio: 'pipe',
    });
  const project = JSON.stringify({ namespace, packageDirectories: [{ path: 'force-app' }] });
  git('init', '--initial-branch=main');
  for (const names of [before, after]) {
    if (names === after) git('checkout', '-b', 'feature');
    folderOf({ 'sfdx-project.json': project, [SALES]: setFile(...names) }, folder);
    git('add', '--all');
    git('commit', '--message', 'Sales');
  }
  return { folder, impact: ['impact', '--git', folder, '--base', 'main'] };
}

/** Ada, and a set Sales that the export only names. */
async function orgWithUnknownSet(moreFiles = {}) {
  const ledger = inProcessLedger();
  const files = {
    'User.csv': `Id,Username\n005000000000001,${ADA}\n`,
    'PermissionSet.csv': 'Id,Name\n0PS000000000001,Sales\n',
  };
  await ledger.ok('import', folderOf({ ...files, ...moreFiles }));
  return ledger;
}

/** Ada holds Sales and Other. The export has every kind of row, and no column for Author Apex or Manage Users. */
async function exportedOrg(namespace = '') {
  const [sales, other] = ['0PS000000000001', '0PS000000000002'];
  const folder = folderOf({
    'User.csv': `Id,Username\n005000000000001,${ADA}\n005000000000002,${BO}\n`,
    'PermissionSet.csv': `Id,Name,NamespacePrefix,PermissionsRunReports,PermissionsEditTask,PermissionsModifyAllData\n${sales},Sales,${namespace},true,false,false\n${other},Other,,false,false,false\n`,
    'PermissionSetAssignment.csv': `AssigneeId,PermissionSetId\n005000000000001,${sales}\n005000000000001,${other}\n`,
    'ObjectPermissions.csv': `ParentId,SobjectType,PermissionsRead\n${other},Account,true\n`,
    'FieldPermissions.csv': `ParentId,SobjectType,Field,PermissionsRead\n${other},Account,Account.Rating,true\n`,
    'PermissionSetTabSetting.csv': `ParentId,Name,Visibility\n${other},standard-Account,DefaultOn\n`,
    'SetupEntityAccess.csv': `ParentId,SetupEntityId,SetupEntityType\n${other},01p000000000001,ApexClass\n`,
    'ApexClass.csv': 'Id,Name\n01p000000000001,Quote\n',
  });
  const ledger = inProcessLedger();
  await ledger.ok('import', folder, '--as-of', SEEN, '--mirror');
  return ledger;
}

const unknownSets = ({ notes = [] }) =>
  notes.flatMap(({ code, sets }) => (code === 'CONTENTS_UNKNOWN' ? sets : [])).sort();

describe('a permission for which no export had a column', () => {
  let org;
  beforeAll(async () => {
    org = await exportedOrg();
  });

  it.each([
    ['who-can', 'system:AuthorApex'],
    ['review', '--kind', 'powerful-permission'],
    ['query', 'SELECT Name FROM PermissionSet WHERE PermissionsAuthorApex = true'],
  ])('fails --strict in %s', async (...question) => {
    const { code, stderr } = await org.run(...question, '--at', SEEN, '--strict');
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/may be incomplete: .*(Sales and Other|Other and Sales)/),
    ]);
  });

  it('does not spoil a query of a column that the export had', async () => {
    const soql = 'SELECT Name FROM PermissionSet WHERE PermissionsRunReports = true';
    expect(await org.run('query', soql, '--at', SEEN, '--strict')).toMatchObject({
      code: 0,
      stderr: expect.not.stringContaining('note'),
    });
  });

  it('is not read as "no change" in the feed', async () => {
    const changes = (...more) => org.json('changes', '--permission', 'system:AuthorApex', ...more);
    expect(unknownSets(await changes())).toEqual(['Other', 'Sales']);
    expect(unknownSets(await changes('--user', BO))).toEqual([]);
  });

  it('fails --strict in the past that `changes --follow` replays', async () => {
    const { code, stderr } = await org.run('changes', '--follow', '--after', '0', '--limit', '1', '--strict');
    expect([code, stderr]).toEqual([2, expect.stringContaining('Not known')]);
  });

  it('points from a followed history, which shows few of its gains, to the feed', async () => {
    const { stderr } = await org.run('history', '-f', '--after', '0', '-n', '1', '--permission', 'system:RunReports');
    expect(stderr).toContain('permledger changes --follow');
  });

  it('is not read as "no impact" when a pull request takes it away', async () => {
    const { impact } = pullRequest(['RunReports', 'AuthorApex'], ['RunReports']);
    expect(unknownSets(await org.json(...impact))).toEqual(['Other', 'Sales']);
  });

  it('is not read as "no violation" when a pull request gives the other half of a policy', async () => {
    const ledger = await exportedOrg();
    const { impact } = pullRequest(['RunReports'], ['RunReports', 'EditTask']);
    expect(unknownSets(await ledger.json(...impact))).toEqual([]);
    await ledger.ok('policy', 'define', 'Both', 'system:EditTask', 'system:ManageUsers');
    expect(unknownSets(await ledger.json(...impact))).toEqual(['Other', 'Sales']);
  });
});

it('says that a dry run cannot tell what a set of unknown contents gives', async () => {
  const ledger = await orgWithUnknownSet();
  const { code, stdout, stderr } = await ledger.run('grant', ADA, 'Sales', '--dry-run', '--strict');
  expect(stdout).not.toContain("Nobody's access would change");
  expect([code, stderr]).toEqual([2, expect.stringContaining('the contents of Sales are unknown')]);
});

it('says that a dry run cannot rule out a violation', async () => {
  const org = await exportedOrg();
  await org.ok('set', 'create', 'Tasks');
  await org.ok('set', 'grant', 'Tasks', 'system:EditTask');
  const preview = () => org.json('grant', ADA, 'Tasks', '--dry-run');
  expect(unknownSets(await preview())).toEqual([]);
  await org.ok('policy', 'define', 'Both', 'system:EditTask', 'system:ManageUsers');
  expect(unknownSets(await preview())).toEqual(['Other', 'Sales']);
});

it('does not say that there were no sets at a time of which nothing is known', async () => {
  const org = await exportedOrg();
  const query = (at) => org.run('query', 'SELECT Name FROM PermissionSet', '--at', at, '--strict');
  expect(await query('2020-01-01')).toMatchObject({ code: 2, stdout: expect.stringContaining('not known') });
  expect(await query(SEEN)).toMatchObject({ code: 0 });
});

it('warns of a mistyped permission when a policy is defined, since the policy would forbid nothing', async () => {
  const define = (permission) => inProcessLedger().run('policy', 'define', 'Api', permission, '--mode', 'forbid');
  expect((await define('system:ApiEnabeld')).stderr).toContain('never mentioned system:ApiEnabeld');
  expect((await define('system:ApiEnabled')).stderr).not.toContain('note:');
});

describe('impact', () => {
  it('cannot tell what is lost when a set of unknown contents comes to need a session', async () => {
    const ledger = await orgWithUnknownSet({
      'assignments.csv': `Assignee.Username,PermissionSet.Name\n${ADA},Sales\n`,
    });
    const { impact } = pullRequest([], ['session']);
    expect(unknownSets(await ledger.json(...impact))).toEqual(['Sales']);
  });

  it('fails, and counts no users, where nothing tells who holds the sets', async () => {
    const { folder, impact } = pullRequest(['RunReports'], ['RunReports', 'EditTask']);
    const ledger = inProcessLedger();
    await ledger.ok('import', '--git', folder, '--ref', 'main');
    const { code, stderr } = await ledger.run(...impact);
    expect([code, stderr]).toEqual([2, expect.not.stringContaining('0 users')]);
    expect(await ledger.run(...impact, '--markdown')).toMatchObject({
      code: 2,
      stdout: expect.stringContaining('**The impact is not known:**'),
    });
    // A pull request that changes no permissions has no impact, whoever holds the sets.
    expect(await ledger.run(...impact, '--head', 'main', '--strict')).toMatchObject({
      code: 0,
      stdout: "Nobody's access would change.\n",
    });
  });

  it("finds a namespaced project's set under the org's name, and says so where it finds none", async () => {
    const org = await exportedOrg('acme');
    const change = [['RunReports'], ['RunReports', 'EditTask']];
    expect(await org.json(...pullRequest(...change, 'acme').impact)).toMatchObject({ users: 1 });
    const { notes } = await org.json(...pullRequest(...change).impact);
    expect(notes).toContainEqual({
      code: 'NOT_COVERED',
      sets: ['Sales'],
      message: expect.stringContaining('does not have the permission set Sales'),
    });
  });
});

describe('compare --with-org', () => {
  let org;
  beforeAll(async () => {
    org = await exportedOrg('acme');
    const { folder } = pullRequest(['RunReports'], ['RunReports', 'EditTask', 'AuthorApex'], 'acme');
    await org.ok('import', '--git', folder, '--org', 'git');
  });

  it('matches a set across a namespace, and lists no difference in what one org was never told', async () => {
    const { sets, notes } = await org.json('compare', '--with-org', 'git');
    expect(sets.filter(({ name }) => name !== 'Other').map((row) => [row.difference, row.item, row.in])).toEqual([
      ['contents unknown', 'system:AuthorApex', 'default'],
      ['permission', 'system:EditTask', 'git'],
    ]);
    expect(notes.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^default: .* last seen at 2025-01-31/),
      'default: This answer may be incomplete: the contents of acme__Sales are unknown.',
    ]);
  });

  it('does not call two orgs equal at a time of which neither knows', async () => {
    const { code, stdout } = await org.run('compare', '--with-org', 'git', '--at', '2020-01-01', '--strict');
    expect([code, stdout]).toEqual([2, expect.stringContaining('not known')]);
  });
});
