import { checkNotes, stretchesOf } from '@permledger/domain/access';
import { HistoryImported, recordSet, recordSettings, recordSwitches } from '@permledger/domain/commits';
import { TestOrg } from '@permledger/domain/testing';
import { beforeEach, expect, it } from 'vitest';
import { id, setXml, system } from '../testing/files.ts';
import { importFiles } from '../testing/imports.ts';

const ADA = 'ada@example.com';
let org: TestOrg;

beforeEach(() => void (org = new TestOrg()));

/** One import as release 0.1.0 recorded it, which says nowhere whether Sales came from a file or from rows. */
function importAsReleased(more = (_draft, _set) => {}, setId?) {
  org.write((draft) => {
    const set = recordSet(draft, 'set', 'Sales', { imported: true }, { id: setId });
    recordSwitches(draft, set, ['system:Sell'], true);
    more(draft, set);
  });
  org.run({ type: 'CreateUser', username: ADA }, { type: 'AssignPermissionSet', user: ADA, permissionSet: 'Sales' });
}

function known() {
  const { state, moment } = org;
  const notes = checkNotes(state, org.user(ADA), state.permissions.resolve('object:Account:read'), moment);
  return [stretchesOf(state, 'objectPermissions').at(-1).known, notes.flatMap(({ sets }) => sets ?? [])];
}

it.each([
  ["with Salesforce's id", id('0PS', 1)],
  ['with nothing that only a file can give', undefined],
])('a set that 0.1.0 imported %s is not known from files', (_, setId) => {
  importAsReleased(undefined, setId);
  org.run({ type: 'GrantPermissions', permissionSet: 'Sales', permissions: ['apexClass:ByCommand'] });
  expect(known()).toEqual(['unknown', ['Sales']]);
});

it.each([
  ['access to a class', (draft, set) => recordSwitches(draft, set, ['apexClass:Billing'], true)],
  [
    'a user permission after a field',
    (draft, set) => recordSwitches(draft, set, ['field:Case.Subject:read', 'system:Solve'], true),
  ],
  ['a setting', (draft, set) => recordSettings(draft, set, [{ element: 'loginHours', key: '', value: '8' }])],
  ['a group that was made after it', (draft) => recordSet(draft, 'group', 'Team', { imported: true })],
  ['a git commit', (draft) => draft.record(HistoryImported, { gitCommit: 'a'.repeat(40), complete: true })],
])('%s shows that 0.1.0 had its file', (_, more) => {
  importAsReleased(more);
  expect(known()).toEqual([expect.stringMatching(/files|git/), []]);
});

it('its file settles the doubt with the next import that records something', () => {
  importAsReleased();
  const files = { 'Sales.permissionset': setXml(system('Sell')) };
  importFiles(org, files);
  expect(org.lastEvents).toEqual([]);
  importFiles(org, { ...files, 'Other.permissionset': setXml() });
  expect(org.lastEvents.map(({ type }) => type)).toEqual(['PermissionSetCreated', 'PermissionSetUpdated']);
  expect(known()).toEqual(['files', []]);
});
