import { LedgerError } from '@permledger/domain';
import { TestOrg } from '@permledger/domain/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { ImportBatch } from './batch/batch.ts';
import { Warnings } from './batch/warnings.ts';
import { readCommandFile } from './commands/command-file.ts';
import { readTables } from './sources/exports/table-file.ts';
import { findComponents, toMetadata } from './sources/metadata/components.ts';
import { Deployment } from './sources/metadata/deployment.ts';
import { parseProject } from './sources/metadata/project-file.ts';
import { readMetadataFile } from './sources/metadata/read-file.ts';
import { element, field, groupXml, profileXml, setXml, system, xml } from './testing/files.ts';
import { recordBatch } from './testing/imports.ts';

const RUNS = { seed: 20_260_101, numRuns: 200 };

const AWKWARD = [
  ['__proto__', 'constructor', '\0', '\n', '\r', '\t', '"', ',', ';', ':', '.', '<', '>', '&', '{', '[', ' ', ''],
  ['&#0;', '&#x1b;', '&e;', '<![CDATA[', '<!--', '<a/>', '%%%NAMESPACE%%%', '%ff', 'İ', '\u202e', '\ud800'],
  ['0055g00000AbC01', '0PS5g00000AbC01', '00e5g00000AbC01'],
  ['null', 'true', '9999-12-31', '0/0/0', 'x'.repeat(300)],
].flat();
const piece = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', maxLength: 6 }));

/** A good file with a few words swapped or bytes spliced in, which gets much further than noise does. */
function damaged(good: string) {
  const words = good.split(/(?<=[<>,\n"])|(?=[<>,\n"])/);
  const edit = fc.tuple(fc.nat(words.length - 1), piece, fc.boolean());
  const edited = fc.array(edit, { maxLength: 3 }).map((edits) => {
    const result = [...words];
    for (const [index, text, replaces] of edits) result[index] = replaces ? text : result[index] + text;
    return Buffer.from(result.join(''));
  });
  return fc.oneof(
    { weight: 9, arbitrary: edited },
    { weight: 1, arbitrary: fc.uint8Array().map((bytes) => Buffer.from(bytes)) },
  );
}

function attempt<Result>(work: () => Result, ...codes: string[]): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LedgerError && codes.includes(error.code)) return undefined;
    throw error;
  }
}

/** What a reader lets through must fit the route's schema, be recorded whole or not at all, and only once. */
function expectSound(samples: fc.Arbitrary<() => ImportBatch>): void {
  let accepted = 0;
  const property = fc.property(samples, (read) => {
    const batch = attempt(read, 'INVALID_FILE');
    if (!batch) return;
    const org = new TestOrg();
    org.run({ type: 'CreateUser', username: 'ada@example.com' }, { type: 'CreatePermissionSet', name: 'Sales' });
    const { position } = org.state;
    if (!attempt(() => recordBatch(org, batch), 'BAD_ROWS')) {
      expect(org.state.position).toBe(position);
      return;
    }
    accepted += 1;
    recordBatch(org, batch);
    expect(org.lastEvents).toEqual([]);
  });
  fc.assert(property, RUNS);
  expect(accepted).toBeGreaterThan(RUNS.numRuns / 20);
}

describe('hostile input is refused clearly or recorded soundly', () => {
  const tab = element('tabSettings', { tab: 'T', visibility: 'Visible' });
  const required = element('requiredPermission', { customPermission: 'B' });

  it.each([
    ['permissionset', setXml(element('label', 'L'), element('license', 'X'), field('A.B'), system('C'), tab)],
    [
      'profile',
      profileXml(element('layoutAssignments', { layout: 'A-B', recordType: 'A.R' }), element('z', { y: 'x' })),
    ],
    ['permissionsetgroup', groupXml('Sales', 'Other')],
    ['customPermission', xml('CustomPermission', element('description', 'D'), required)],
  ])('in a .%s file', (suffix, good) => {
    const sample = fc.tuple(piece, damaged(good)).map(([name, bytes]) => () => {
      const paths = [`N${name.replaceAll('/', '')}.${suffix}`];
      const deployment = new Deployment({ projects: [], ignores: new Map() }, {});
      const onBadName = (error) => {
        throw error;
      };
      const { deployed, files } = findComponents(
        { paths, deployment, rootOf: () => '.', shown: String, onBadName },
        new Warnings(),
      );
      const contentOf = (path) =>
        readMetadataFile(files.get(path).file, bytes, files.get(path).context, new Warnings());
      return { mirror: true, metadata: toMetadata(deployed.values(), contentOf, { mirror: true }) };
    });
    expectSound(sample);
  });

  it.each([
    'Id,Username,IsActive,ProfileId,Profile.Name\n0055g00000AbC01,a@b.c,true,00e5g00000AbC01,P\n,d@e.f,false,,P\n',
    'Id,Name,NamespacePrefix,Label,LicenseId,PermissionsA\n0PS5g00000AbC01,S,,L,1005g00000AbC01,true\n,T,n,L,,false\n',
    'AssigneeId,Assignee.Username,PermissionSet.Name,ExpirationDate\n0055g00000AbC01,ada@example.com,Sales,25/03/2027\n',
    'Parent,SobjectType,Field,PermissionsRead\n"{""Name"":""Sales""}",A,A.B,true\nSales,A,C,true\n',
  ])('in a CSV file (%#)', (good) => {
    expectSound(
      damaged(good).map((bytes) => () => ({ mirror: true, tables: readTables('f.csv', bytes, {}, new Warnings()) })),
    );
  });

  it.each([
    [readCommandFile, '{"type":"CreateUser","username":"a@b.c"}\n{"type":"CreatePermissionSet","name":"S"}'],
    [readCommandFile, '{"id":"1","commands":[{"type":"CreateUser","username":"a@b.c"}]}'],
    [parseProject, '{"packageDirectories":[{"path":"a"}]}'],
  ])('in JSON (%#)', (read, good) => {
    const outcomes = fc
      .sample(damaged(good), RUNS)
      .map((bytes) => attempt(() => read('f', bytes), 'INVALID_FILE') !== undefined);
    expect(new Set(outcomes)).toEqual(new Set([true, false]));
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
});
