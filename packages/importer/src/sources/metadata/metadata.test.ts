import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { TestOrg } from '@permledger/domain/testing';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { element, field, folderWith, profileXml, setXml, system, xml } from '../../testing/files.ts';
import { importFiles, importPaths, refusalOf, settingsOf } from '../../testing/imports.ts';

function read(files, options = {}) {
  const org = new TestOrg();
  return { org, warnings: importFiles(org, files, options) };
}

describe('finding files', () => {
  it('reads both formats wherever they lie, but not in node_modules or dot folders', () => {
    const { org } = read({
      'a/b/One.permissionset-meta.XML': setXml(),
      'src/permissionsets/Two.permissionset': setXml(),
      'src/profiles/Custom%3A 100% Sales.profile': profileXml(),
      'node_modules/x/No.permissionset': setXml(),
      '.sfdx/No.permissionset': setXml(),
      '._Two.permissionset': 'side file',
      '.profile': 'export PATH',
    });
    const names = org.state.allSets.slice(1).map((set) => set.details.current!.name);
    expect(names).toEqual(['One', 'Two', 'Custom: 100% Sales']);
  });

  it('follows a link to a folder, and is not caught by a loop', () => {
    const folder = folderWith({ 'A.permissionset': setXml() });
    symlinkSync(folder, join(folder, 'loop'));
    symlinkSync(folderWith({ 'B.permissionset': setXml(system('ApiEnabled')) }), join(folder, 'shared'));
    const org = new TestOrg();
    expect(importPaths(org, [folder])).toEqual({});
    expect(org.stored('B')).toEqual(['system:ApiEnabled']);
  });

  it('refuses a folder with nothing to import, which a mirror would take for a deletion of everything', () => {
    expect(refusalOf(() => read({ 'README.md': '' }, { mirror: true })).code).toBe('NOTHING_TO_IMPORT');
  });

  const decomposed = {
    'permissionsets/S/S.permissionset-meta.xml': setXml(system('ApiEnabled')),
    'permissionsets/S/S.classAccess-meta.xml': `<PermissionSet>${element('classAccesses', { apexClass: 'C', enabled: true })}</PermissionSet>`,
    'permissionsets/S/objectSettings/A.objectSettings-meta.xml': `<PermissionSet>${field('A.B')}</PermissionSet>`,
    'permissionsets/S/applicationVisibilities/X.applicationVisibility-meta.xml': element('ApplicationVisibility', {
      application: 'X',
      visible: true,
    }),
    'permissionsets/S/customPermissions/R.customPermission-meta.xml': element('CustomPermission', {
      name: 'R',
      enabled: true,
    }),
  };
  const all = ['apexClass:C', 'app:X', 'custom:R', 'field:A.B:read', 'system:ApiEnabled'];

  it.each(['.', 'permissionsets/S', 'permissionsets/S/S.permissionset-meta.xml'])(
    'joins the fragments of a set, given %s',
    (path) => {
      const org = new TestOrg();
      importPaths(org, [join(folderWith(decomposed), path)]);
      expect(org.stored('S')).toEqual(all);
    },
  );

  it('does not take a lone fragment for the whole truth', () => {
    const { org } = read(decomposed);
    const warnings = importFiles(org, {
      'permissionsets/S/S.userPermission-meta.xml': setXml(system('ApiEnabled', false)),
    });
    expect(org.stored('S')).toEqual(all.slice(0, -1));
    expect(warnings.fragmentsOnly.count).toBe(1);
  });
});

describe('one name at several paths', () => {
  const files = {
    'a/S.permissionset': setXml(system('FromA')),
    'b/s.permissionset': setXml(system('FromB')),
    'a/P.profile': profileXml(system('Both'), system('OnlyA')),
    'b/P.profile': profileXml(system('Both', false), system('OnlyB')),
  };
  const project = { 'sfdx-project.json': '{"packageDirectories": [{"path": "./b"}, {"path": "a/"},]}' };

  it('lets the later path win, and overlays profiles', () => {
    const { org, warnings } = read(files);
    expect(org.stored('S')).toEqual(['system:FromB']);
    expect(org.stored('P')).toEqual(['system:OnlyA', 'system:OnlyB']);
    expect(warnings.duplicateName.count).toBe(2);
  });

  it.each([[['.']], [['a', 'b']]])("follows the project's package order, given %j", (paths) => {
    const folder = folderWith({ ...files, ...project, 'unpackaged/S.permissionset': setXml(system('Other')) });
    const org = new TestOrg();
    importPaths(
      org,
      paths.map((path) => join(folder, path)),
    );
    expect(org.stored('S')).toEqual(['system:FromA']);
    expect(org.stored('P')).toEqual(['system:Both', 'system:OnlyA', 'system:OnlyB']);
  });
});

describe('rows', () => {
  it('lets a later duplicate row win, in any letter case', () => {
    const rows = [field('A.B', true, true), field('a.b'), field('A.C'), field('A.C')];
    const { org, warnings } = read({ 'S.permissionset': setXml(...rows) });
    expect(org.stored('S')).toEqual(['field:A.B:read', 'field:A.C:read']);
    expect([warnings.conflictingRow.count, warnings.duplicateRow.count]).toEqual([1, 1]);
  });

  it('grants nothing through a mistyped flag, and never lets one weaken a muting set', () => {
    const { org, warnings } = read({ 'S.permissionset': setXml(system('A', 'ture'), system('B', 'TRUE')) });
    expect([org.stored('S'), warnings.mistypedFlag.count]).toEqual([['system:B'], 1]);
    const muting = { 'M.mutingpermissionset': xml('MutingPermissionSet', system('A', 'ture')) };
    expect(refusalOf(() => read(muting)).message).toMatch(/:3: <enabled> must be true or false/);
  });

  it('reads both vocabularies of tabs, and the old hidden flag', () => {
    const tab = (kind, name, visibility) => element(kind, { tab: name, visibility });
    const { org } = read({
      'S.permissionset': setXml(tab('tabSettings', 'A', 'Visible'), tab('tabSettings', 'B', 'Available')),
      'P.profile': profileXml(
        tab('tabVisibilities', 'A', 'DefaultOff'),
        tab('tabVisibilities', 'B', 'Hidden'),
        element('fieldPermissions', { field: 'A.Shown', hidden: false }),
        element('fieldPermissions', { field: 'A.Hidden', hidden: true }),
      ),
    });
    expect(org.stored('S')).toEqual(['tab:A:available', 'tab:A:visible', 'tab:B:available']);
    expect(org.stored('P')).toEqual(['field:A.Shown:read', 'tab:A:available']);
  });

  it('drops namespace placeholders, or fills them', () => {
    const files = { '___NAMESPACE___S.permissionset': setXml(field('%%%NAMESPACE%%%A__c.%%%NAMESPACE%%%B__c')) };
    expect(read(files).org.stored('S')).toEqual(['field:A__c.B__c:read']);
    expect(read(files, { namespace: 'ns' }).org.stored('ns__S')).toEqual(['field:ns__A__c.ns__B__c:read']);
  });

  it("keeps and reports unknown elements, and keeps a profile's settings", () => {
    const { org, warnings } = read({
      'P.profile': profileXml(
        element('futureAccesses', { enabled: true, name: 'X' }),
        element('layoutAssignments', { layout: 'Account-Main' }),
        element('applicationVisibilities', { application: 'App', default: true, visible: true }),
        element('objectPermissions', { allowRead: true, allowFly: true, object: 'A' }),
      ),
    });
    expect(settingsOf(org, 'P')).toEqual({
      'futureAccesses/': '{"enabled":"true","name":"X"}',
      'layoutAssignments/Account': 'Account-Main',
      'applicationVisibilities.default/': 'App',
      'objectPermissions.allowFly/A': 'true',
    });
    expect(warnings.unknownElement.examples).toEqual(['<futureAccesses>', '<objectPermissions.allowFly>']);
  });

  it('takes __proto__ and constructor for ordinary names', () => {
    const { org } = read({
      '__proto__.permissionset': setXml(field('constructor.__proto__'), element('__proto__', { constructor: 'x' })),
    });
    expect(org.stored('__proto__')).toEqual(['field:constructor.__proto__:read']);
    expect(settingsOf(org, '__proto__')).toEqual({ '__proto__/': '{"constructor":"x"}' });
  });
});

describe('files as they are saved', () => {
  const text = setXml(element('label', 'Støtte – “€”'));

  it.each([
    ['with a byte-order mark', `\ufeff${text}`],
    ['in UTF-16', iconv.encode(text, 'utf-16le', { addBOM: true })],
    ['in UTF-16 without a mark', iconv.encode(text, 'utf-16be')],
    ['in a declared code page', iconv.encode(text.replace('UTF-8', 'windows-1252'), 'cp1252')],
    ['in UTF-8 but declared as UTF-16', text.replace('UTF-8', 'utf-16')],
    ['below blank lines, with old Mac line ends', `\n\n${text}`.replaceAll('\n', '\r')],
    ['with comments and CDATA', text.replace('Støtte', '<!--\n=======\n--><![CDATA[Støtte]]>')],
  ])('reads a file %s', (_, content) => {
    const { org } = read({ 'S.permissionset': content });
    expect(org.set('S').details.current!.label).toBe('Støtte – “€”');
  });

  it.each([
    ['malformed XML', setXml(system('A'), '<label>x</lable>'), /:4: malformed XML/],
    ['a merge marker', setXml('<<<<<<< HEAD', system('A'), '=======', '>>>>>>> x'), /:3: this is a merge marker/],
    ['the rest of a merge marker', setXml(system('A'), '=======', system('B')), /:4: this is a merge marker/],
    ['the end of a merge marker', setXml(system('A'), '>>>>>>> side'), /:4: this is a merge marker/],
    ['a DTD', '<!DOCTYPE a [<!ENTITY b "c">]>\n<PermissionSet>&b;</PermissionSet>', /:1: a DTD is not allowed/],
    ['a cut-off file', setXml(system('A')).slice(0, -18), /:3: malformed XML/],
    ['an empty file', '', /:1: the file is empty/],
    ['another root', xml('Profile'), /:2: the root element is "Profile"/],
    [
      'a flag that is no boolean',
      setXml(element('hasActivationRequired', 'yes')),
      /:3: <hasActivationRequired> must be true or false/,
    ],
    ['a row without its subject', setXml(element('fieldPermissions', { readable: true })), /:3: .* lacks its <field>/],
    ['a field without its object', setXml(field('Rating')), /:3: .*Object.Field/],
    ['two rows run together', setXml(field('A.B').replace('</f', '</field><field>A.C</f')), /:3: <field> stands twice/],
    ['an undeclared code page', iconv.encode(text, 'cp1252'), /:3: this line is not valid UTF-8.*--encoding/],
    ['deep nesting', setXml('<a>'.repeat(100_000)), /:3: elements may be nested 32 deep/],
    ['a huge entry', setXml(`<a>${'<b/>'.repeat(2000)}</a>`), /:3: one entry may hold 1000 elements/],
  ])('stops at %s, names the line, and writes nothing', (_, content, message) => {
    const org = new TestOrg();
    const { position } = org.state;
    const refusal = refusalOf(() => importFiles(org, { 'A.permissionset': setXml(), 'Bad.permissionset': content }));
    expect(refusal.message).toMatch(/Bad\.permissionset:/);
    expect(refusal.message).toMatch(message);
    expect(org.state.position).toBe(position);
  });
});
