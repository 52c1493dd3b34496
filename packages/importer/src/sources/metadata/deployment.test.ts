import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { TestOrg } from '@permledger/domain/testing';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { element, field, folderWith, profileXml, setXml, system, xml } from '../../testing/files.ts';
import { importFiles, importPaths, refusalOf, snapshotOf } from '../../testing/imports.ts';

function read(files, options = {}, path = '.') {
  const org = new TestOrg();
  return { org, warnings: importPaths(org, [join(folderWith(files), path)], options) };
}

const project = (more = {}) => ({
  'sfdx-project.json': JSON.stringify({ packageDirectories: [{ path: 'app' }, { path: 'extra' }], ...more }),
});
const real = { 'app/S.permissionset': setXml(system('Real')) };
const wide = setXml(system('ModifyAllData'));

describe('what a project does not deploy', () => {
  it.each([
    [
      'is in .forceignore',
      { '.forceignore': '\ufeff# Scratch\r\nextra/**/*.permissionset\r\n', 'extra/S.permissionset': wide },
    ],
    [
      'lies in an ignored folder',
      { '.forceignore': '# Old Mac line ends\r**/scratch\r', 'extra/scratch/S.permissionset': wide },
    ],
    ['lies outside the package directories', { 'old/S.permissionset': wide, 'old/Broken.permissionset': '<' }],
  ])('is not read if it %s', (_, files) => {
    const { org, warnings } = read({ ...project(), ...real, ...files });
    expect(org.stored('S')).toEqual(['system:Real']);
    expect(Object.keys(warnings)).toEqual(['notDeployed']);
  });

  it('is ignored also when a package directory is named, and read when it is named itself', () => {
    const files = {
      ...project(),
      ...real,
      '.forceignore': 'app/z',
      'app/z/S.permissionset': wide,
      'old/S.permissionset': wide,
    };
    expect(read(files, {}, 'app').org.stored('S')).toEqual(['system:Real']);
    expect(read(files, {}, 'app/z/S.permissionset').org.stored('S')).toEqual(['system:ModifyAllData']);
    expect(read(files, {}, 'old').org.stored('S')).toEqual(['system:ModifyAllData']);
  });

  it('is not removed by a mirror', () => {
    const files = { ...project(), ...real, 'app/P.profile': profileXml(system('A')) };
    const { org } = read(files);
    importFiles(org, { ...files, '.forceignore': '*.profile' }, { mirror: true });
    expect(org.lastEvents).toEqual([]);
  });

  it('is named when nothing else is left', () => {
    expect(refusalOf(() => read({ ...real, '.forceignore': 'app' })).message).toContain('(in .forceignore)');
  });

  it('includes what --exclude names, without a warning', () => {
    const files = { ...real, 'test/S.permissionset': wide, 'test/users.csv': 'Username\nada@example.com\n' };
    const { org, warnings } = read(files, { exclude: ['./test'] });
    expect([org.stored('S'), warnings]).toEqual([['system:Real'], {}]);
    expect(org.events.filter(({ data }) => data.username === 'ada@example.com')).toEqual([]);
  });
});

describe("a project's namespace", () => {
  const files = {
    ...project({ namespace: 'acme' }),
    'app/Pay.customPermission': xml('CustomPermission'),
    'app/S.permissionset': setXml(
      ...['Job__c.Due__c', 'Account.Tier__c', 'Account.Rating', 'npsp__Gift__c.%%%NAMESPACE%%%Note__c'].map((name) =>
        field(name),
      ),
      element('customPermissions', { enabled: true, name: 'Pay' }),
      element('tabSettings', { tab: 'standard-Account', visibility: 'Available' }),
      system('ApiEnabled'),
    ),
  };

  it("stands before the project's own names, as it does in an org", () => {
    const { org, warnings } = read(files);
    expect(org.stored('S')).toEqual([
      'custom:acme__Pay',
      'field:Account.Rating:read',
      'field:Account.acme__Tier__c:read',
      'field:acme__Job__c.acme__Due__c:read',
      'field:npsp__Gift__c.acme__Note__c:read',
      'system:ApiEnabled',
      'tab:standard-Account:available',
    ]);
    expect(warnings).toEqual({});
  });

  it.each([
    ['files', 'export'],
    ['export', 'files'],
  ])("makes one set of the file and the export's prefixed row: %s first", (...order) => {
    const org = new TestOrg();
    const inputs = { files, export: { 'sets.csv': 'Id,Name,NamespacePrefix,Label\n0PS5g0000000001GAA,S,acme,S\n' } };
    for (const input of [...order, ...order]) importFiles(org, inputs[input]);
    const sets = Object.entries(snapshotOf(org)).filter(([name]) => /^set:(acme__)?S$/.test(name));
    expect(sets.map(([, { grants }]) => grants.length)).toEqual([7]);
  });

  it.each([
    ['other', 'field:other__Job__c.other__Due__c:read'],
    ['', 'field:Job__c.Due__c:read'],
  ])('gives way to --namespace "%s"', (namespace, permission) =>
    expect(read(files, { namespace }).org.stored('S')).toContain(permission),
  );
});

it("says that a project's namespace is none", () => {
  expect(read({ ...project({ namespace: '<yours>' }), ...real }).warnings.badNamespace.count).toBe(1);
});

describe("a project's replacements", () => {
  const replacing = (rule, env = {}) =>
    read(
      {
        ...project({ replacements: [{ glob: 'app/**', stringToReplace: 'TOKEN', ...rule }] }),
        'ns.txt': 'FromFile\n',
        'app/S.permissionset': setXml(system('TOKENx')),
      },
      { env },
    );

  it.each([
    ['a file', { replaceWithFile: 'ns.txt' }, 'FromFilex'],
    ['a variable', { replaceWithEnv: 'NS', glob: undefined, filename: 'app/S.permissionset' }, 'FromEnvx'],
    ['a variable that may be unset', { replaceWithEnv: 'NONE', allowUnsetEnvVariable: true }, 'x'],
    [
      'a regular expression',
      { replaceWithEnv: 'NS', stringToReplace: undefined, regexToReplace: 'T[A-Z]+' },
      'FromEnvx',
    ],
    ['a condition that holds', { replaceWithEnv: 'NS', replaceWhenEnv: [{ env: 'PROD', value: true }] }, 'FromEnvx'],
    ['a condition that fails', { replaceWithEnv: 'NS', replaceWhenEnv: [{ env: 'PROD', value: false }] }, 'TOKENx'],
    ['a rule for other files', { replaceWithEnv: 'NS', glob: '*.cls' }, 'TOKENx'],
  ])('follow %s', (_, rule, name) => {
    const { org, warnings } = replacing(rule, { NS: 'FromEnv', PROD: 'true' });
    expect([org.stored('S'), warnings]).toEqual([[`system:${name}`], {}]);
  });

  it.each([
    [{ replaceWithEnv: 'NONE' }, 'NONE is not set'],
    [{ replaceWithEnv: 'PERMLEDGER_TOKEN' }, 'named like a secret'],
    [{ replaceWithFile: '../ns.txt' }, 'the project has no file'],
  ])('leave the text, and say why, given %j', (rule, cause) => {
    const { org, warnings } = replacing(rule, { PERMLEDGER_TOKEN: 'Secret' });
    expect(org.stored('S')).toEqual(['system:TOKENx']);
    expect(warnings.replacementSkipped.examples[0]).toContain(cause);
  });

  it('follow no link out of the project', () => {
    const rule = { glob: '**', stringToReplace: 'TOKEN', replaceWithFile: 'link' };
    const folder = folderWith({ ...project({ replacements: [rule] }), 'app/S.permissionset': setXml(system('TOKEN')) });
    symlinkSync(join(folderWith({ outside: 'Outside' }), 'outside'), join(folder, 'link'));
    expect(importPaths(new TestOrg(), [folder]).replacementSkipped.count).toBe(1);
  });
});

describe("a retrieve's zip", () => {
  const files = {
    'unpackaged/package.xml': '<Package/>',
    'unpackaged/permissionsets/S.permissionset': wide,
    'unpackaged\\profiles\\Støtte.profile': profileXml(system('A')),
    '__MACOSX/unpackaged/profiles/._Støtte.profile': 'side file',
  };
  const zip = Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]))),
  );

  it.each(['.', 'retrieve.ZIP'])('is read like its files, given %s', (path) => {
    const { org } = read({ 'retrieve.ZIP': zip }, {}, path);
    expect(Object.keys(snapshotOf(org)).slice(1)).toEqual(['set:S', 'profile:Støtte']);
    expect(org.stored('S')).toEqual(['system:ModifyAllData']);
  });

  it('does not override the files beside it unless it is named', () => {
    const { org, warnings } = read({ ...real, 'backup.zip': zip });
    expect(org.stored('S')).toEqual(['system:Real']);
    expect(warnings.skippedFile.examples[0]).toContain('name it to import it');
  });

  it('is refused if it is cut off, or claims to hold more than may be read', () => {
    expect(refusalOf(() => read({ 'a.zip': zip.subarray(0, -30) }, {}, 'a.zip')).message).toContain(
      'cannot be read as a zip',
    );
    const huge = Buffer.from(zipSync({ 'S.permissionset': Buffer.from(wide) }, { level: 0 }));
    huge.writeUInt32LE(2 ** 31, huge.indexOf('PK\x01\x02') + 24);
    expect(refusalOf(() => read({ 'a.zip': huge }, {}, 'a.zip')).code).toBe('TOO_LARGE');
  });
});
