import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { sourcesOf } from '@permledger/domain/org';
import { TestOrg } from '@permledger/domain/testing';
import { describe, expect, it } from 'vitest';
import { Warnings } from '../../batch/warnings.ts';
import { element, field, folderWith, groupXml, profileXml, setXml, system, xml } from '../../testing/files.ts';
import { importPaths, recordBatch, snapshotOf } from '../../testing/imports.ts';
import { TestRepository } from '../../testing/repository.ts';
import { openGitHistory } from './history.ts';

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

describe('a git history', () => {
  it('matches a fresh import at every commit that changes permissions, and sends only what changed', async () => {
    const repository = eventfulRepository();
    const { steps, subjects } = await walk(repository.folder);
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
    expect(steps.map((step) => step.sent)).toEqual([3, 1, 1, 0, 1, 1, 1, 1]);
    expect(steps.filter((step) => step.isLast)).toEqual(steps.slice(-1));
    for (const { hash, state } of steps) {
      repository.git('checkout', hash);
      const fresh = new TestOrg();
      importPaths(fresh, [repository.folder], { mirror: true });
      expect(state).toEqual(snapshotOf(fresh));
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

  it('refuses a rewritten history, unless it is to be mirrored', async () => {
    const repository = new TestRepository();
    repository.commit('Start', { 'A.permissionset': setXml(system('A')) });
    repository.commit('Wrong', { 'B.permissionset': setXml() });
    const { org } = await walk(repository.folder);
    repository.git('reset', '--hard', 'HEAD~');
    repository.commit('Right', { 'README.md': '' });
    await expect(walk(repository.folder, org)).rejects.toMatchObject({ code: 'HISTORY_DIVERGED' });
    expect((await walk(repository.folder, org, { mirror: true })).subjects).toEqual(['Right']);
    expect([org.stored('A'), org.state.sets.set.find('B')]).toEqual([['system:A'], undefined]);
  });

  it('says what is wrong with a folder that has no history of permissions', async () => {
    const repository = new TestRepository();
    await expect(walk(repository.folder)).rejects.toThrow('no commits');
    repository.commit('Start', { 'README.md': '' });
    await expect(walk(repository.folder)).rejects.toMatchObject({ code: 'NOTHING_TO_IMPORT' });
    await expect(walk(join(repository.folder, 'missing'))).rejects.toMatchObject({ code: 'INVALID_FILE' });
  });
});
