import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TestOrg } from '@permledger/domain/testing';
import { describe, expect, it } from 'vitest';
import { importPaths } from './testing/imports.ts';

// Permission files of nine public Salesforce projects, which are too large, and not ours, to keep here.
const corpus = process.env.PERMLEDGER_CORPUS ?? '';
if (!corpus) console.warn('SKIPPED: the corpus tests. Set PERMLEDGER_CORPUS to the folder that holds expected.tsv.');

const folders = corpus ? readdirSync(corpus, { withFileTypes: true }).filter((entry) => entry.isDirectory()) : [];
const expected = (corpus ? readFileSync(join(corpus, 'expected.tsv'), 'utf8').trim().split('\n').slice(1) : []).map(
  (line) => line.split('\t'),
);

function imported(folder: string) {
  const org = new TestOrg();
  return { org, warnings: importPaths(org, [join(corpus, folder)]) };
}

describe.skipIf(!corpus)('real projects', () => {
  it('has the nine folders, and counts for them', () => {
    expect(folders).toHaveLength(9);
    expect(expected.length).toBeGreaterThan(200);
  });

  it.each(folders.map(({ name }) => name))('%s has the expected counts, and a second run records nothing', (folder) => {
    const { org, warnings } = imported(folder);
    const rows = expected.filter((row) => row[0] === folder);
    const counted = rows.map(([, kind, name]) => {
      const stored = org.stored(`${kind === 'profile' ? 'profile' : 'set'}:${name}`);
      const patterns = [/^object:/, /^field:.*:read$/, /^field:.*:edit$/, /^system:/];
      return [
        folder,
        kind,
        name,
        ...patterns.map((pattern) => `${stored.filter((text) => pattern.test(text)).length}`),
      ];
    });
    expect(counted).toEqual(rows);
    expect(warnings.unknownElement).toBeUndefined();
    expect(Math.max(...org.events.map((event) => Buffer.byteLength(JSON.stringify(event))))).toBeLessThan(50_000);

    for (const mirror of [false, true]) {
      importPaths(org, [join(corpus, folder)], { mirror });
      expect(org.lastEvents).toEqual([]);
    }
  });

  it("mutes inside NPSP's groups what their members grant under a namespace placeholder", () => {
    const { org, warnings } = imported('SalesforceFoundation-NPSP');
    org.run(
      { type: 'CreateUser', username: 'ada@example.com' },
      { type: 'AssignPermissionSet', user: 'ada@example.com', permissionSet: 'DI_Batch_Obj_Muted' },
    );
    expect(org.stored('set:Gift_Entry')).toContain('object:DataImportBatch__c:read');
    expect(org.can('ada@example.com', 'object:DataImportBatch__c:read')).toBe(false);
    expect(org.can('ada@example.com', 'object:DataImport__c:read')).toBe(true);
    expect(warnings.conflictingRow.count).toBe(1);
    expect(warnings.placeholderDropped.count).toBe(18);
  });

  it.each([
    ['preset-PermSet', 'dreamhouse', 'permissionsets/dreamhouse'],
    ['preset-decomposedPS2', 'dreamhouse', 'permissionsets'],
    ['preset-decomposedPS2', 'ebikes', 'permissionsets'],
    ['preset-decomposedPS2', 'withCustomPermission', 'permissionsets'],
    ['preset-decomposedPS2', 'noObjectSettings', 'permissionsets'],
  ])('reads the decomposed %s/%s like its whole file', (sample, name, decomposed) => {
    const project = `forcedotcom-source-deploy-retrieve/test/snapshot/sampleProjects/${sample}`;
    const whole = imported(`${project}/originalMdapi`);
    const parts = imported(
      `${project}/__snapshots__/verify-source-files.expected/force-app/main/default/${decomposed}`,
    );
    expect(whole.org.stored(name)).not.toEqual([]);
    expect(parts.org.stored(name)).toEqual(whole.org.stored(name));
  });
});
