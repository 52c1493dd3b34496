import { findSets, nameAt } from '@permledger/domain/org';
import { TestOrg } from '@permledger/domain/testing';
import { beforeEach, describe, expect, it } from 'vitest';
import { csv, id, profileXml, setXml, system } from '../../testing/files.ts';
import { importFiles, importTwice, refusalOf } from '../../testing/imports.ts';

const [ADA, BO] = ['ada@example.com', 'bo@example.com'];
const [U1, U2, P1, P2, S1, S2] = ['005', '00e', '0PS'].flatMap((prefix) => [id(prefix, 1), id(prefix, 2)]);
let org: TestOrg;

beforeEach(() => {
  org = new TestOrg();
});

describe('users', () => {
  const users = (...rows) => ({ 'u.csv': csv('Id,Username', ...rows) });

  beforeEach(() => {
    importFiles(org, {
      'Pay.permissionset': setXml(system('Pay')),
      ...users(`${U1},${ADA}`),
      'a.csv': csv('AssigneeId,PermissionSet.Name', `${U1},Pay`),
    });
  });

  it("gives a newcomer a leaver's username and nothing else", () => {
    expect(importTwice(org, users(`${U2},${ADA}`)).nameTaken.count).toBe(1);
    expect([org.can(ADA, 'system:Pay'), org.can(U1, 'system:Pay')]).toEqual([false, true]);
    importTwice(org, users(`${U1},left@example.com`));
    expect(org.can('left@example.com', 'system:Pay')).toBe(true);
  });

  it('follows two who swap usernames', () => {
    importFiles(org, users(`${U2},${BO}`));
    importTwice(org, users(`${U1},${BO}`, `${U2},${ADA}`));
    expect([org.can(BO, 'system:Pay'), org.can(ADA, 'system:Pay')]).toEqual([true, false]);
  });

  it.each([
    [{ 'a.csv': csv('AssigneeId,Assignee.Username,PermissionSet.Name', `${U2},${ADA},Pay`) }],
    [users(`${U1},${ADA}`, `${U2},${ADA}`)],
  ])('refuses a row that gives a username another id (%#)', (files) => {
    expect(refusalOf(() => importFiles(org, files)).message).toContain(`has the id ${U1}, not ${U2}`);
  });
});

describe('sets', () => {
  const sets = (...rows) => ({ 's.csv': csv('Id,Name,PermissionsPay', ...rows) });
  const assigned = (set) => ({
    'u.csv': csv('Username', ADA),
    'a.csv': csv('Username,PermissionSetId', `${ADA},${set}`),
  });

  it('keeps two of one name apart, until an export gives their namespaces', () => {
    importTwice(org, { ...sets(`${S1},Tools,true`, `${S2},Tools,false`), ...assigned(S2) });
    expect(org.can(ADA, 'system:Pay')).toBe(false);
    importTwice(org, { 's.csv': csv('Id,Name,NamespacePrefix', `${S1},Tools,one`, `${S2},Tools,`) });
    expect([S1, S2].map((each) => nameAt(org.set(each)))).toEqual(['one__Tools', 'Tools']);
  });

  it("gives the file to a set that was made again, and not the old one's holders", () => {
    importFiles(org, { ...sets(`${S1},Tools,false`), ...assigned(S1) });
    importTwice(org, { 's.csv': csv('Id,Name', `${S2},Tools`), 'Tools.permissionset': setXml(system('Pay')) });
    expect([org.can(ADA, 'system:Pay'), org.stored(S2)]).toEqual([false, ['system:Pay']]);
  });

  it('lets a new set take the name that another gives up', () => {
    importFiles(org, sets(`${S1},Tools,true`));
    importTwice(org, sets(`${S2},Tools,false`, `${S1},Old,true`));
    expect([org.stored('Old'), org.stored('Tools')]).toEqual([['system:Pay'], []]);
  });

  it('refuses an assignment of an unknown id under a known name, until --match joins them', () => {
    importFiles(org, { ...sets(`${S1},Tools,true`), 'u.csv': csv('Username', ADA) });
    const files = { 'a.csv': csv('Username,PermissionSetId,PermissionSet.Name', `${ADA},${S2},Tools`) };
    expect(refusalOf(() => importFiles(org, files)).message).toContain(`--match "${S2}=Tools"`);
    importFiles(org, files, { match: [[S2, 'Tools']] });
    expect(org.can(ADA, 'system:Pay')).toBe(true);
  });
});

describe('standard profiles', () => {
  const admin = { 'Admin.profile': profileXml(system('Rule')) };
  const twin = { 'System Administrator.profile': profileXml(system('Look')) };
  const users = (...rows) => ({ 'u.csv': csv('Username,ProfileId,Profile.Name', ...rows) });
  const french = users(`${ADA},${P1},Administrateur système`);
  const english = users(`${ADA},${P1},System Administrator`);
  const listed = { 'p.csv': csv('Id,Name', `${P1},System Administrator`) };

  it.each([
    [[admin, french, english]],
    [[french, admin, listed]],
    [[french, listed, admin]],
    [[{ 'u.csv': csv('Username,ProfileId', `${ADA},${P1}`) }, listed, admin]],
    [[{ 'u.csv': csv('Username,ProfileId', `${ADA},${P1}`) }, admin, english]],
  ])('keep both names, in any order and language (%#)', (steps) => {
    for (const files of steps) importTwice(org, files);
    expect(org.can(ADA, 'system:Rule')).toBe(true);
    expect(org.set(P1).details.current).toMatchObject({ name: 'Admin', label: 'System Administrator' });
    expect(findSets(org.state, 'system administrator')).toEqual([org.set('Admin')]);
  });

  it('are matched by --match in a language that is not known, and stay matched', () => {
    const files = users(`${ADA},${P1},Rendszergazda`);
    expect(importFiles(org, { ...admin, ...files }).unmatchedProfile.examples[0]).toContain(`--match "${P1}=Admin"`);
    importFiles(org, files, { match: [[P1, 'Admin']] });
    importTwice(org, { ...files, 'p.csv': csv('Id,Name', `${P1},Rendszergazda`) });
    expect([org.can(ADA, 'system:Rule'), nameAt(org.set(P1))]).toEqual([true, 'Admin']);
  });

  it.each([[{ ...admin, ...twin }], [admin]])('give nobody a file while two ids share the label (%#)', (files) => {
    const both = users(`${ADA},${P1},System Administrator`, `${BO},${P2},System Administrator`);
    const rulers = () => [ADA, BO].filter((user) => org.can(user, 'system:Rule'));
    expect(importTwice(org, { ...files, ...both }).ambiguousName.count).toBe(2);
    expect(rulers()).toEqual([]);
    importTwice(org, both, { match: [[P2, 'Admin']] });
    expect([rulers(), org.can(ADA, 'system:Look')]).toEqual([[BO], files !== admin]);
  });

  it('are told apart by FullName', () => {
    const profiles = csv(
      'Id,Name,FullName',
      `${P1},System Administrator,System Administrator`,
      `${P2},System Administrator,Admin`,
    );
    importTwice(org, { ...admin, ...twin, 'p.csv': profiles, ...english });
    expect([org.can(ADA, 'system:Rule'), org.can(ADA, 'system:Look')]).toEqual([false, true]);
  });

  it('are not guessed for a row without an id', () => {
    const files = { ...admin, ...twin, 'u.csv': csv('Username,Profile.Name', `${ADA},System Administrator`) };
    expect(refusalOf(() => importFiles(org, files)).message).toContain('--match');
    importFiles(org, files, { match: [['System Administrator', 'Admin']] });
    expect(org.can(ADA, 'system:Rule')).toBe(true);
  });
});
