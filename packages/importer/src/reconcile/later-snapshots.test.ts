import { sourcesOf } from '@permledger/domain/org';
import { TestOrg } from '@permledger/domain/testing';
import { expect, it } from 'vitest';
import { Warnings } from '../batch/warnings.ts';
import { openGitHistory } from '../sources/git/history.ts';
import { csv, element, groupXml, id, setXml, system } from '../testing/files.ts';
import { importFiles, recordBatch, snapshotOf } from '../testing/imports.ts';
import { TestRepository } from '../testing/repository.ts';

async function importGit(org: TestOrg, { folder }: TestRepository) {
  const history = await openGitHistory(folder, { after: sourcesOf(org.state).gitCommit.current }, new Warnings());
  const warnings = new Warnings();
  for await (const { request } of history.steps()) {
    warnings.merge(recordBatch(org, { git: request.git, metadata: request.metadata }).warnings);
  }
  return warnings.list().find(({ kind }) => kind === 'outranked')?.examples;
}

it('an export stands against the git commits from before it, in what it covers', async () => {
  const org = new TestOrg(Date.UTC(2021, 0, 1));
  importFiles(org, {
    'PermissionSet.csv': csv(
      'Id,Name,HasActivationRequired,PermissionsAuthorApex,PermissionsRunReports',
      `${id('0PS', 1)},Sales,true,false,true`,
      `${id('0PS', 2)},Other,false,false,false`,
    ),
    'PermissionSetGroupComponent.csv': csv('PermissionSetGroup.DeveloperName,PermissionSet.Name', 'Team,Other'),
  });
  const repository = new TestRepository();
  const sales = (...names: string[]) => ({
    'Sales.permissionset': setXml(element('hasActivationRequired', false), ...names.map((name) => system(name))),
  });
  repository.commit('Start', { ...sales('AuthorApex', 'RunReports'), 'Team.permissionsetgroup': groupXml('Sales') });
  repository.commit('Swap', sales('AuthorApex', 'ApiEnabled'));

  expect(await importGit(org, repository)).toEqual(
    expect.arrayContaining(['system:AuthorApex in Sales', 'system:RunReports in Sales', 'Sales in Team']),
  );
  expect(snapshotOf(org)).toMatchObject({
    'set:Sales': { grants: ['system:ApiEnabled', 'system:RunReports'], activationRequired: true },
    'group:Team': { members: ['Other'] },
  });

  repository.commit('Later', { 'Other.permissionset': setXml(system('AuthorApex')) }, '2022-01-01T00:00:00Z');
  expect(await importGit(org, repository)).toBeUndefined();
  expect(org.stored('Other')).toEqual(['system:AuthorApex']);
});
