import { nameAt } from '@permledger/domain/org';
import { TestOrg } from '@permledger/domain/testing';
import { beforeEach, describe, expect, it } from 'vitest';
import { csv, element, groupXml, id, profileXml, setXml, system, xml } from '../../testing/files.ts';
import { importFiles, importTwice, recordBatch, refusalOf } from '../../testing/imports.ts';

const ADA = 'ada@example.com';
const mirror = true;
const sales = setXml(system('Sell'));
const metadata = { 'Sales.permissionset': sales, 'Admin.profile': profileXml(system('Rule')) };
let org: TestOrg;

beforeEach(() => {
  org = new TestOrg();
  importFiles(org, { ...metadata, 'users.csv': csv('Username', ADA) });
});

const assign = (permissionSet, more = {}) =>
  org.run({ type: 'AssignPermissionSet', user: ADA, permissionSet, ...more });

describe('rows neither invent nor drop a grant', () => {
  const stored = `${id('110', 1)},Sales,Account,true,true,false`;
  const madeUp = '00000001L2LL006,Sales,Account,true,false,true';
  it.each([
    [stored, madeUp],
    [madeUp, stored],
  ])('adds a made-up row to the stored row of the same object (%s first)', (...rows) => {
    const header = 'Id,Parent.Name,SobjectType,PermissionsRead,PermissionsEdit,PermissionsViewAllRecords';
    importTwice(org, { 'o.csv': csv(header, ...rows) });
    expect(org.stored('Sales')).toEqual([
      'object:Account:edit',
      'object:Account:read',
      'object:Account:viewAll',
      'system:Sell',
    ]);
  });

  it.each([',true', '2020-01-01,false'])('lets a live assignment outlast an ended one of another id (%s)', (end) => {
    const header = 'Id,Username,PermissionSet.Name,ExpirationDate,IsRevoked';
    importTwice(org, {
      'a.csv': csv(header, `${id('0Pa', 2)},${ADA},Sales,,false`, `${id('0Pa', 1)},${ADA},Sales,${end}`),
    });
    expect(org.can(ADA, 'system:Sell')).toBe(true);
  });

  it('gives a set now that was to start later', () => {
    assign('Sales', { startsAt: '2030-01-01T00:00:00Z' });
    importTwice(org, { 'a.csv': csv('Username,PermissionSet.Name', `${ADA},Sales`) });
    expect(org.can(ADA, 'system:Sell')).toBe(true);
  });

  it('says so when a row without an expiry meets an assignment that has expired', () => {
    assign('Sales', { expiresAt: '2026-01-02T00:00:00Z' });
    org.advance(2 * 86_400_000);
    expect(
      importTwice(org, { 'a.csv': csv('Username,PermissionSet.Name', `${ADA},Sales`) }).endedAssignment.count,
    ).toBe(1);
    expect(org.can(ADA, 'system:Sell')).toBe(false);
  });

  it('takes a set of the type Session for session-based', () => {
    importTwice(org, { 's.csv': csv('Name,Type,PermissionsRefund', 'Elevated,Session,true') });
    assign('Elevated');
    expect(org.can(ADA, 'system:Refund')).toBe(false);
  });

  it("keeps a group session-based, whatever the group's own set says", () => {
    const group = xml('PermissionSetGroup', element('hasActivationRequired', true), element('permissionSets', 'Sales'));
    importTwice(org, {
      'Team.permissionsetgroup': group,
      's.csv': csv('Name,Type,HasActivationRequired', 'Team,Group,false'),
    });
    assign('Team');
    expect(org.can(ADA, 'system:Sell')).toBe(false);
  });

  it("finds a profile through its own set's id, though a later file names it", () => {
    importTwice(org, {
      'PermissionSet.csv': csv(
        'ID,NAME,ISOWNEDBYPROFILE,PROFILEID',
        `${id('0PS', 1)},X00ex00000018ozh,true,${id('00e', 1)}`,
      ),
      'Profile.csv': csv('ID,NAME', `${id('00e', 1)},System Administrator`),
      'a.csv': csv('Username,PermissionSetId', `${ADA},${id('0PS', 1)}`),
    });
    expect(org.can(ADA, 'system:Rule')).toBe(true);
  });
});

describe("a set's name", () => {
  const named = (name) => ({ 's.csv': csv('Id,Name', `${id('0PS', 1)},${name}`) });

  it('keeps its namespace when an export lacks that column', () => {
    importFiles(org, { 's.csv': csv('Id,Name,NamespacePrefix', `${id('0PS', 1)},Tools,pkg`) });
    importFiles(org, named('Tools'));
    expect(org.lastEvents).toEqual([]);
  });

  it('changes when its file and its row both have the new one', () => {
    importFiles(org, named('Sales'));
    assign('Sales');
    importTwice(org, { 'Selling.permissionset': sales, ...named('Selling') }, { mirror });
    expect([nameAt(org.set(id('0PS', 1))), org.can(ADA, 'system:Sell')]).toEqual(['Selling', true]);
  });

  it('takes the id along when a mirror saw the renamed file first, and only then', () => {
    const assigned = { 'a.csv': csv('Username,PermissionSetId', `${ADA},${id('0PS', 1)}`) };
    const renamed = { 'Selling.permissionset': sales };
    importFiles(org, { ...named('Sales'), ...assigned, ...renamed });
    expect(refusalOf(() => importFiles(org, named('Selling'))).message).toContain('belongs to "Sales"');
    importFiles(org, renamed, { mirror });
    importTwice(org, { ...named('Selling'), ...assigned }, { mirror });
    expect([nameAt(org.set(id('0PS', 1))), org.can(ADA, 'system:Sell')]).toEqual(['Selling', true]);
  });

  it('stays while a file has it', () => {
    importFiles(org, named('Sales'));
    importTwice(org, { ...metadata, ...named('Selling') });
    expect(nameAt(org.set(id('0PS', 1)))).toBe('Sales');
  });

  it('may be given by the label that the same run brings', () => {
    importTwice(org, {
      'Sales.permissionset': setXml(element('label', 'Field Sales')),
      'f.csv': csv('Parent.Label,Field,PermissionsRead', 'field sales,A.B,true'),
    });
    expect(org.stored('Sales')).toEqual(['field:A.B:read']);
  });
});

describe('a second mirror records nothing', () => {
  it('of a set that was made by hand', () => {
    org.run(
      { type: 'CreatePermissionSet', name: 'ByHand' },
      { type: 'GrantPermissions', permissionSet: 'ByHand', permissions: ['object:A:read'] },
    );
    const objects = csv('Parent.Name,SobjectType,PermissionsRead', 'Sales,A,true');
    importTwice(
      org,
      { 'o.csv': objects, 'f.csv': csv('Parent.Name,Field,PermissionsRead', 'ByHand,A.B,true') },
      { mirror },
    );
    expect(org.stored('ByHand')).toEqual(['field:A.B:read']);
  });

  it('of a profile that rows name, and no user ends up with', () => {
    const users = csv('Username,Profile.Name', `${ADA},Other`, `${ADA},Admin`);
    importTwice(org, { ...metadata, 'u.csv': users }, { mirror });
    expect(org.can(ADA, 'system:Rule')).toBe(true);
  });
});

describe('one who may only assign', () => {
  const actor = ADA;
  const table = (...rows) => [{ object: 'PermissionSetAssignment', file: 'a.csv', faults: [], rows }];
  const row = { line: 2, user: { name: ADA }, set: { name: 'Sales' } };

  beforeEach(() => {
    importFiles(org, {
      'Assigner.permissionset': setXml(system('AssignPermissionSets')),
      'Team.permissionsetgroup': groupXml(),
      's.csv': csv('Id,Name', `${id('0PS', 1)},Sales`),
    });
    assign('Assigner');
  });

  it.each([
    [
      'record a git commit',
      { tables: table(), git: { commit: 'a'.repeat(40), after: null, complete: true } },
      'FORBIDDEN',
    ],
    [
      "move a set's id",
      { tables: table({ ...row, set: { kind: 'group', name: 'Team', ownedSetId: id('0PS', 1) } }) },
      'FORBIDDEN',
    ],
    ["give an assignment a set's id", { tables: table({ ...row, id: id('0PS', 1) }) }, 'INVALID_REQUEST'],
  ])('cannot %s', (_, batch, code) => {
    expect(refusalOf(() => recordBatch(org, batch, { actor })).code).toBe(code);
  });
});
