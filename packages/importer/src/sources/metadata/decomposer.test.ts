import { TestOrg } from '@permledger/domain/testing';
import JSON5 from 'json5';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { element, setXml, xml } from '../../testing/files.ts';
import { importFiles, refusalOf, snapshotOf } from '../../testing/imports.ts';

const rows = {
  fieldPermissions: [
    { editable: 'true', field: 'A.B__c', readable: 'true' },
    { editable: 'false', field: 'A.C__c', readable: 'true' },
  ],
  customPermissions: [{ enabled: 'true', name: 'Pay' }],
  futureAccesses: [{ name: 'X' }],
};
const ranges = { loginIpRanges: [{ startAddress: '1.1.1.1' }, { startAddress: '2.2.2.2' }] };
const required = { requiredPermission: [{ customPermission: 'Approve', dependency: 'true' }] };
const COMPONENTS: [string, string, string, object, object][] = [
  ['permissionsets/Ops', 'permissionset', 'PermissionSet', { label: ['007'] }, rows],
  ['profiles/Sales Rep', 'profile', 'Profile', { custom: ['true'] }, { ...rows, ...ranges }],
  ['mutingpermissionsets/Less', 'mutingpermissionset', 'MutingPermissionSet', { label: ['Less'] }, rows],
  ['permissionsetgroups/Team', 'permissionsetgroup', 'PermissionSetGroup', { permissionSets: ['Ops'] }, {}],
  ['customPermissions/Pay', 'customPermission', 'CustomPermission', { label: ['Pay'] }, required],
];

/** The elements as sf-decomposer keeps them in JSON and YAML. */
const asData = (value) =>
  typeof value === 'string'
    ? { '#text': value }
    : Array.isArray(value)
      ? value.map(asData)
      : Object.fromEntries(Object.entries(value).map(([key, each]) => [key, asData(each)]));
const document = (root, content) => ({ '?xml': { '@version': '1.0' }, [root]: { '@xmlns': 'x', ...asData(content) } });
const WRITERS = {
  xml: (root, content) =>
    xml(root, ...Object.entries(content).flatMap(([tag, all]) => all.map((each) => element(tag, each)))),
  json: (root, content) => JSON.stringify(document(root, content)),
  json5: (root, content) => JSON5.stringify(document(root, content)),
  yaml: (root, content) => stringify(document(root, content)),
};

function decomposed(strategy, format) {
  const files = {};
  for (const [folder, suffix, root, leaves, nested] of COMPONENTS) {
    const write = (name, content) => (files[`${folder}/${name}.${format}`] = WRITERS[format](root, content));
    write(`${folder.split('/')[1]}.${suffix}-meta`, leaves);
    files[`${folder}/.key_order.json`] = '[]';
    for (const [tag, entries] of Object.entries(nested)) {
      if (strategy === 'grouped-by-tag') write(tag, { [tag]: entries });
      else entries.forEach((entry, index) => write(`${tag}/a${index}.${tag}-meta`, { [tag]: [entry] }));
    }
  }
  return files;
}

function imported(files) {
  const org = new TestOrg();
  importFiles(org, files);
  return snapshotOf(org);
}

const whole = Object.fromEntries(
  COMPONENTS.map(([path, suffix, root, leaves, nested]) => [
    `${path}.${suffix}-meta.xml`,
    WRITERS.xml(root, { ...leaves, ...nested }),
  ]),
);

describe("sf-decomposer's layouts", () => {
  it.each(
    ['unique-id', 'grouped-by-tag'].flatMap((strategy) => Object.keys(WRITERS).map((format) => [strategy, format])),
  )('are read like the whole files: %s in %s', (strategy, format) =>
    expect(imported(decomposed(strategy, format))).toEqual(imported(whole)),
  );

  it('count as deployed if the recomposed file is, though .forceignore hides the parts', () => {
    const files = decomposed('unique-id', 'xml');
    const hidden = '**/permissionsets/**/*.xml\n!**/permissionsets/*.permissionset-meta.xml\n**/profiles/**\n';
    const { 'profile:Sales Rep': _profile, ...others } = imported(whole);
    expect(imported({ ...files, '.forceignore': hidden })).toEqual(others);
  });

  it('need no main file for a profile', () => {
    const files = {
      'profiles/Rep/fieldPermissions.xml': WRITERS.xml('Profile', { fieldPermissions: rows.fieldPermissions }),
    };
    expect(imported(files)['profile:Rep'].grants).toHaveLength(3);
  });

  it.each([
    ['userPermissions.toml', '', 'this format cannot be read'],
    ['userPermissions.yaml', 'a: [', 'malformed YAML'],
    ['userPermissions.json', '[]', 'one root element'],
  ])('never lose the grants of %s in silence', (name, text, cause) => {
    const files = { 'permissionsets/S/S.permissionset-meta.xml': setXml(), [`permissionsets/S/${name}`]: text };
    expect(refusalOf(() => imported(files)).message).toContain(cause);
  });
});
