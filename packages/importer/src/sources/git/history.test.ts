import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { sourcesOf } from '@permledger/domain/org';
import { TestOrg } from '@permledger/domain/testing';
import { describe, expect, it } from 'vitest';
import { Warnings } from '../../batch/warnings.ts';
import { csv, element, field, folderWith, groupXml, profileXml, setXml, system, xml } from '../../testing/files.ts';
import { importFiles, importPaths, recordBatch, snapshotOf } from '../../testing/imports.ts';
import { TestRepository } from '../../testing/repository.ts';
import { openGitHistory, readGitDiff } from './history.ts';
import { squash } from './squash.ts';

/** Records the history as the CLI does, and answers with each step's subject and the org's state after it. */
async function walk(folder: string, org = new TestOrg(), options = {}, most = Infinity) {
  const warnings = new Warnings();
  const steps = [];
  const history = await openGitHistory(folder, { after: sourcesOf(org.state).gitCommit.current, ...options }, warnings);
  for await (const step of history.steps()) {
    const { mirror, git, metadata } = step.request;
    recordBatch(org, { mirror, git, metadata });
    steps.push({ ...step.commit, isLast: step.isLast, sent: metadata?.sets.length, state: snapshotOf(org) });
    if (steps.length === most) break;
  }
  return { org, steps, warnings: warnings.list(), subjects: steps.map((step) => step.subject) };
}

function eventfulRepository() {
  const repository = new TestRepository();
  const sales = setXml(element('label', 'Sales'), system('Sell'), field('A.B', true, true));
  repository.commit('No permissions yet', { 'README.md': 'x' });
  repository.commit('Start', {
    'a/Sales.permissionset': sales,
    'a/Team.permissionsetgroup': groupXml('Sales', 'force__X'),
    'a/Støtte%3A 1.profile': profileXml(element('custom', false), system('A'), system('B')),
    'a/C.customPermission': xml('CustomPermission', element('label', 'C')),
    'node_modules/No.permissionset': setXml(),
  });
  repository.commit('Move a file', { 'a/Sales.permissionset': null, 'b/Sales.permissionset-meta.xml': sales });
  repository.commit('Reformat', { 'b/Sales.permissionset-meta.xml': sales.replaceAll('><', '>\n<') });
  repository.git('checkout', '-b', 'side');
  repository.commit('Side 1', { 'b/Side.permissionset': setXml(system('One')) });
  repository.commit('Side 2', { 'b/Side.permissionset': setXml(system('Two')) });
  repository.git('checkout', 'main');
  repository.commit('Shrink the profile', { 'a/Støtte%3A 1.profile': profileXml(system('B')) });
  repository.git('merge', '--no-ff', '--message', 'Merge', 'side');
  repository.commit('Shadow a set', { 'a/Side.permissionset': setXml(system('Three')), 'a/C.customPermission': null });
  repository.commit('Reorder packages', {
    'sfdx-project.json': '{"packageDirectories": [{"path": "b"}, {"path": "a"}]}',
  });
  repository.commit('Rename a member', {
    'b/Sales.permissionset-meta.xml': null,
    'b/Selling.permissionset-meta.xml': sales,
  });
  repository.commit('Decompose', {
    'b/permissionsets/D/D.permissionset-meta.xml': setXml(system('D')),
    'b/permissionsets/D/objectSettings/A.objectSettings-meta.xml': setXml(field('A.C')),
  });
  repository.commit('Drop a fragment and the group', {
    'b/permissionsets/D/objectSettings/A.objectSettings-meta.xml': null,
    'a/Team.permissionsetgroup': null,
  });
  repository.commit('Docs', { 'README.md': 'y' });
  return repository;
}

const withFiles = (state) =>
  Object.entries(state)
    .filter(([, set]) => !set.contentsUnknown)
    .sort(([a], [b]) => (a < b ? -1 : 1));

describe('a git history', () => {
  it('matches a fresh import at every commit that changes permissions, and sends only what changed', async () => {
    const repository = eventfulRepository();
    const { steps, subjects } = await walk(repository.folder, new TestOrg(), { profiles: 'retrieved' });
    expect(subjects).toEqual(
      [
        'Start',
        'Shrink the profile',
        'Merge',
        'Reorder packages',
        'Rename a member',
        'Decompose',
        'Drop a fragment and the group',
      ].toSpliced(3, 0, 'Shadow a set'),
    );
    expect(steps.map((step) => step.sent)).toEqual([3, 1, 1, 0, 1, 2, 1, 2]);
    expect(steps.filter((step) => step.isLast)).toEqual(steps.slice(-1));
    for (const { hash, state } of steps) {
      repository.git('checkout', hash);
      const fresh = new TestOrg();
      importPaths(fresh, [repository.folder], { mirror: true });
      expect(withFiles(state)).toEqual(withFiles(snapshotOf(fresh)));
    }
  });

  it('comes to the same states when it is interrupted after every commit, in a bare clone', async () => {
    const repository = eventfulRepository();
    const bare = join(folderWith(), 'bare.git');
    repository.git('clone', '--bare', '.', bare);
    const org = new TestOrg();
    for (const { hash, state } of (await walk(repository.folder)).steps) {
      expect((await walk(bare, org, {}, 1)).steps).toMatchObject([{ hash, state }]);
    }
    expect((await walk(bare, org)).steps).toEqual([]);
  });

  it.each([Infinity, 1])('keeps the previous content of a broken file (%s commits a run)', async (most) => {
    const repository = new TestRepository();
    const [main, fragment] = [
      'permissionsets/S/S.permissionset-meta.xml',
      'permissionsets/S/S.userPermission-meta.xml',
    ];
    repository.commit('Start', {
      [main]: setXml(field('A.B')),
      [fragment]: setXml(system('A')),
      'a/M.permissionset': setXml(system('M')),
    });
    const broken = repository.commit('Break', {
      [fragment]: '<<<<<<< HEAD',
      'New.permissionset': '<',
      'a/M.permissionset': null,
      'b/M.permissionset': '<',
      'T.permissionset': setXml(),
    });
    repository.commit('Change its neighbour', { [main]: setXml() });
    const org = new TestOrg();
    const runs = [
      await walk(repository.folder, org, {}, most),
      await walk(repository.folder, org, {}, most),
      await walk(repository.folder, org),
    ];
    expect([org.stored('S'), org.stored('M'), org.state.sets.set.find('New')]).toEqual([
      ['system:A'],
      ['system:M'],
      undefined,
    ]);
    const [warning] = runs.flatMap((run) => run.warnings);
    expect(warning).toMatchObject({ kind: 'brokenFile', count: 3 });
    expect(warning.examples).toContain(
      `${fragment}:1: this is a merge marker. Resolve the conflict first. (commit ${broken.slice(0, 12)})`,
    );

    repository.commit('Mend', { [fragment]: setXml(system('B')) });
    await walk(repository.folder, org);
    expect(org.stored('S')).toEqual(['system:B']);
  });

  it.each([undefined, 'retrieved'])(
    'comes to the same state when its commits are squashed for a dry run (%s)',
    async (profiles) => {
      const { folder } = eventfulRepository();
      const options = { profiles };
      const { org: start } = await walk(folder, new TestOrg(), options, 1);
      const after = sourcesOf(start.state).gitCommit.current;
      const expected = withFiles(snapshotOf((await walk(folder, new TestOrg(), options)).org));
      for (const [org, from] of [[new TestOrg()], [start, after]]) {
        let batch = {};
        const history = await openGitHistory(folder, { ...options, after: from }, new Warnings());
        for await (const { request } of history.steps()) batch = squash(batch, request);
        recordBatch(org, batch);
        expect(withFiles(snapshotOf(org))).toEqual(expected);
      }
    },
  );

  it('reads only the folder that is named', async () => {
    const repository = new TestRepository();
    repository.commit('Start', { 'a/A.permissionset': setXml(), 'ab/B.permissionset': setXml() });
    expect(Object.keys((await walk(join(repository.folder, 'a'))).steps[0].state).slice(1)).toEqual(['set:A']);
  });

  it('says that it does not follow links, which an import of the checkout would', async () => {
    const repository = new TestRepository();
    symlinkSync('A.permissionset', join(repository.folder, 'B.permissionset'));
    repository.commit('Start', { 'A.permissionset': setXml() });
    expect((await walk(repository.folder)).warnings).toMatchObject([
      { kind: 'skippedFile', examples: [expect.stringMatching(/^B.permissionset \(links/)] },
    ]);
  });

  it.each([false, true])(
    'refuses a rewritten history, unless it is to be mirrored (old commits pruned: %s)',
    async (isPruned) => {
      const repository = new TestRepository();
      repository.commit('Start', { 'A.permissionset': setXml(system('A')) });
      repository.commit('Wrong', { 'B.permissionset': setXml() });
      const { org } = await walk(repository.folder);
      repository.git('reset', '--hard', 'HEAD~');
      repository.commit('Right', { 'README.md': '' });
      if (isPruned) {
        repository.git('reflog', 'expire', '--expire=now', '--all');
        repository.git('prune');
      }
      await expect(walk(repository.folder, org)).rejects.toMatchObject({ code: 'HISTORY_DIVERGED' });
      expect((await walk(repository.folder, org, { mirror: true })).subjects).toEqual(['Right']);
      expect([org.stored('A'), org.state.sets.set.find('B')]).toEqual([['system:A'], undefined]);
    },
  );

  it('says what is wrong with a folder that has no history of permissions', async () => {
    const repository = new TestRepository();
    await expect(walk(repository.folder)).rejects.toThrow('no commits');
    repository.commit('Start', { 'README.md': '' });
    await expect(walk(repository.folder)).rejects.toMatchObject({ code: 'NOTHING_TO_IMPORT' });
    await expect(walk(join(repository.folder, 'missing'))).rejects.toMatchObject({ code: 'INVALID_FILE' });
  });
});

describe('a git commit', () => {
  const exported = {
    'sets.csv': csv(
      'Name,Label,PermissionsFromExport,PermissionsInFile',
      'Sales,Selling,true,false',
      'Other,Other,true,false',
    ),
  };

  it('applies its own diff, and leaves what exports recorded', async () => {
    const repository = new TestRepository();
    const sales = (...rows) => ({
      'Sales.permissionset': setXml(element('label', 'Sales'), system('InFile'), ...rows),
    });
    repository.commit('Start', sales(system('Old')));
    const { org } = await walk(repository.folder);
    importFiles(org, exported);
    repository.commit('Unrelated', { 'New.permissionset': setXml() });
    repository.commit('Related', sales(system('New')));
    await walk(repository.folder, org);
    expect([org.stored('Sales'), org.stored('Other')]).toEqual([
      ['system:FromExport', 'system:New'],
      ['system:FromExport'],
    ]);
    expect(org.set('Sales').details.current.label).toBe('Selling');

    org.run(
      { type: 'CreateUser', username: 'ada@example.com' },
      { type: 'AssignPermissionSet', user: 'ada@example.com', permissionSet: 'Sales' },
    );
    repository.commit('Delete', { 'Sales.permissionset': null });
    await walk(repository.folder, org);
    expect(org.stored('Sales')).toEqual(['system:FromExport']);
  });

  it('removes the details, settings and members that it takes out, and no others', async () => {
    const repository = new TestRepository();
    const sets = Object.fromEntries(['A', 'B', 'C'].map((name) => [`${name}.permissionset`, setXml()]));
    const details = [element('description', 'Old'), element('hasActivationRequired', true), element('future', 'x')];
    repository.commit('Start', {
      ...sets,
      'S.permissionset': setXml(...details),
      'G.permissionsetgroup': groupXml('A', 'B'),
    });
    const { org } = await walk(repository.folder);
    importFiles(org, { 'G.permissionsetgroup': groupXml('A', 'B', 'C') });
    repository.commit('Less', { 'S.permissionset': setXml(details[1]), 'G.permissionsetgroup': groupXml('B') });
    await walk(repository.folder, org);
    const { 'set:S': set, 'group:G': group } = snapshotOf(org);
    expect([set.description, set.activationRequired, set.settings, group.members]).toEqual([
      undefined,
      true,
      {},
      ['B', 'C'],
    ]);
  });

  it.each([
    [undefined, ['system:Left'], 2],
    ['retrieved', undefined, undefined],
  ])('reads what leaves a profile as --profiles %s says', async (profiles, grants, warned) => {
    const repository = new TestRepository();
    repository.commit('Start', { 'P.profile': profileXml(system('Left'), system('Off')) });
    repository.commit('Slim', { 'P.profile': profileXml(system('Off', false)), 'S.permissionset': setXml() });
    repository.commit('Delete', { 'P.profile': null });
    const { steps, warnings } = await walk(repository.folder, new TestOrg(), { profiles });
    expect(steps[1].state['profile:P'].grants).toEqual(grants ?? []);
    expect(steps.at(-1).state['profile:P']?.grants).toEqual(grants);
    expect(warnings.find(({ kind }) => kind === 'profileEntryStays')?.count).toBe(warned);
  });

  it.each([Infinity, 1])('follows the project as it was at that commit (%s commits a run)', async (most) => {
    const repository = new TestRepository();
    const replacements = [{ glob: '**', stringToReplace: 'TOKEN', replaceWithFile: 'config/value' }];
    repository.commit('Start', {
      'sfdx-project.json': JSON.stringify({ packageDirectories: [{ path: 'app' }], replacements }),
      'config/value': 'One',
      'app/S.permissionset': setXml(system('TOKEN')),
      'old/S.permissionset': setXml(system('Never')),
    });
    repository.commit('Another value', { 'config/value': 'Two' });
    repository.commit('Ignore it', { '.forceignore': 'S.*' });
    repository.commit('Change it unseen', {
      'app/S.permissionset': setXml(system('Three')),
      'app/T.permissionset': setXml(),
    });
    repository.commit('Deploy it again', { '.forceignore': null });
    const org = new TestOrg();
    const steps = [];
    for (let run = 0; run < (most === 1 ? 4 : 1); run++)
      steps.push(...(await walk(repository.folder, org, {}, most)).steps);
    expect(steps.map(({ state }) => state['set:S'].grants.join())).toEqual(
      ['One', 'Two', 'Two', 'Three'].map((name) => `system:${name}`),
    );
  });

  it('is read from the branch that --ref names, less what --exclude names', async () => {
    const repository = new TestRepository();
    repository.commit('Start', { 'A.permissionset': setXml(), 'test/B.permissionset': setXml() });
    repository.git('checkout', '-b', 'feature');
    repository.commit('Unmerged', { 'C.permissionset': setXml() });
    const { steps } = await walk(repository.folder, new TestOrg(), { ref: 'main', exclude: ['test'] });
    expect(Object.keys(steps.at(-1).state).slice(1)).toEqual(['set:A']);
    expect((await openGitHistory(repository.folder, {}, new Warnings())).ref).toBe('feature');
    await expect(walk(repository.folder, new TestOrg(), { ref: '--all' })).rejects.toThrow(
      'no branch, tag or commit "--all"',
    );

    const { metadata } = await readGitDiff(repository.folder, { base: 'main' }, {}, new Warnings());
    expect(metadata.sets.map(({ name }) => name)).toEqual(['C']);
  });

  it('records when a field gains or loses security of its own, and no other change to it', async () => {
    const repository = new TestRepository();
    const due = (...entries) => ({ 'objects/Job__c/fields/Due__c.field-meta.xml': xml('CustomField', ...entries) });
    repository.commit('Start', { 'S.permissionset': setXml(), ...due() });
    repository.commit('Require', due(element('required', true)));
    repository.commit('Label', due(element('required', true), element('label', 'Due')));
    repository.commit('Relax', due());
    const { org, subjects } = await walk(repository.folder);
    expect(subjects).toEqual(['Start', 'Require', 'Relax']);
    const types = org.events.map(({ type }) => type).filter((type) => type.startsWith('Inapplicable'));
    expect(types).toEqual(['InapplicablePermissionsRecorded', 'InapplicablePermissionsCleared']);
  });

  it('keeps its date when that of another is wrong', async () => {
    const repository = new TestRepository();
    for (const year of [2020, 2094, 2022, 2023]) {
      repository.commit(`${year}`, { 'S.permissionset': setXml(system(`In${year}`)) }, `${year}-01-01T00:00:00Z`);
    }
    const { steps, warnings } = await walk(repository.folder);
    expect(steps.map(({ time }) => new Date(time).getUTCFullYear())).toEqual([2020, 2022, 2022, 2023]);
    expect(warnings).toMatchObject([{ kind: 'wrongDate', count: 1 }]);
  });
});
