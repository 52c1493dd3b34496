import { join } from 'node:path';
import { heldAssignment } from '@permledger/domain/commits';
import { ADMIN_USERNAME, expiryOf, nameAt } from '@permledger/domain/org';
import { TestOrg } from '@permledger/domain/testing';
import iconv from 'iconv-lite';
import { beforeEach, describe, expect, it } from 'vitest';
import { csv, field, folderWith, groupXml, id, profileXml, setXml, system } from '../../testing/files.ts';
import { importFiles, importPaths, refusalOf } from '../../testing/imports.ts';

const ADA = 'ada@example.com';
const BO = 'bo@example.com';
const mirror = true;
let org: TestOrg;

const metadata = {
  'Sales.permissionset': setXml(system('Sell'), field('A.B')),
  'Help.permissionset': setXml(system('Help')),
  'Team.permissionsetgroup': groupXml('Help'),
  'Admin.profile': profileXml(system('Rule')),
};

beforeEach(() => {
  org = new TestOrg();
  importFiles(org, { ...metadata, 'users.csv': csv('Username', ADA, BO) });
});

const assignments = (...rows: string[]) => ({
  'a.csv': csv('Assignee.Username,PermissionSet.Name,ExpirationDate', ...rows),
});
const expiry = (user = ADA) => new Date(expiryOf(heldAssignment(org.user(user), org.set('Sales'))!)!).toISOString();

describe('exports by id', () => {
  const exports = {
    'a.csv': csv(
      'ID,ASSIGNEEID,PERMISSIONSETID,PERMISSIONSETGROUPID',
      `${id('0Pa', 1)},${id('005', 1).slice(0, 15)},${id('0PS', 1)},`,
      `${id('0Pa', 2)},${id('005', 3)},${id('0PS', 2)},${id('0PG', 1)}`,
      `${id('0Pa', 3)},${id('005', 3)},${id('0PS', 3)},`,
      `${id('0Pa', 4)},${id('005', 3)},${id('0PS', 4)},`,
    ),
    'b.csv': csv('ID,USERNAME,ISACTIVE', `${id('005', 1)},${ADA},TRUE`, `${id('005', 3)},cy@example.com,TRUE`),
    'c.csv': csv(
      'Id,Name,IsOwnedByProfile,ProfileId,Profile.Name,PermissionSetGroupId,NamespacePrefix,PermissionsApiEnabled',
      `${id('0PS', 1)},Sales,FALSE,,,,,FALSE`,
      `${id('0PS', 2)},Team,FALSE,,,${id('0PG', 1)},,FALSE`,
      `${id('0PS', 3)},X00ex00000018ozh_128_09,TRUE,${id('00e', 1)},System Administrator,,,FALSE`,
      `${id('0PS', 4)},New,FALSE,,,,pkg,TRUE`,
    ),
    'd.csv': csv(
      'Id,ParentId,SobjectType,Field,PermissionsEdit,PermissionsRead',
      `${id('01k', 1)},${id('0PS', 1)},A,A.B,TRUE,TRUE`,
    ),
  };

  it('resolves rows across files, and keeps the ids', () => {
    importFiles(org, exports);
    expect(org.can(id('005', 1), 'field:A.B:edit')).toBe(true);
    expect(['system:Help', 'system:Rule', 'system:ApiEnabled'].map((each) => org.can('cy@example.com', each))).toEqual([
      true,
      true,
      true,
    ]);
    expect([org.user('cy@example.com').id, org.set('pkg__New').id]).toEqual([id('005', 3), id('0PS', 4)]);
    expect([id('0PS', 1), id('0PG', 1), id('00e', 1)].map((each) => nameAt(org.set(each)))).toEqual([
      'Sales',
      'Team',
      'Admin',
    ]);
    expect(org.state.assignments.get(id('0Pa', 1))).toBeDefined();
  });

  it.each([false, true])('records nothing the second time, though rows and files disagree (mirror: %s)', (mirror) => {
    importFiles(org, { ...metadata, ...exports }, { mirror });
    importFiles(org, { ...metadata, ...exports }, { mirror });
    expect(org.lastEvents).toEqual([]);
    expect(org.stored('Sales')).toEqual(['field:A.B:edit', 'field:A.B:read', 'system:Sell']);
  });

  it("follows a change of username, even when a new user takes the old one's", () => {
    importFiles(org, exports);
    importFiles(org, {
      'u.csv': csv('Id,Username', `${id('005', 9)},${ADA}`, `${id('005', 1)},old@example.com`),
    });
    expect([org.can('old@example.com', 'system:Sell'), org.can(ADA, 'system:Sell')]).toEqual([true, false]);
  });

  it('refuses a row whose id and name are those of two users', () => {
    importFiles(org, exports);
    const files = { 'a.csv': csv('AssigneeId,Assignee.Username,PermissionSet.Name', `${id('005', 1)},${BO},Help`) };
    expect(refusalOf(() => importFiles(org, files)).message).toContain(`belongs to "${ADA}", not to "${BO}"`);
  });

  it('names a profile by its id until an export gives its name', () => {
    importFiles(org, { 'u.csv': csv('Username,ProfileId', `${ADA},${id('00e', 7)}`) });
    importFiles(org, { 'p.csv': csv('Id,Name', `${id('00e', 7)},Field Staff`) });
    expect(org.user(ADA).status.current!.profile).toBe(org.set('profile:Field Staff'));
  });
});

describe('assignments', () => {
  it('revokes those that a mirror lacks, and leaves sets and the administrator alone', () => {
    importFiles(org, assignments(`${ADA},Sales,`, `${BO},Team,`));
    importFiles(org, assignments(`${ADA},Sales,`));
    expect(org.can(BO, 'system:Help')).toBe(true);
    importFiles(org, assignments(`${ADA},Sales,`, `${BO},LedgerAdministrator,`, `${ADMIN_USERNAME},Sales,`), {
      mirror,
    });
    expect(org.lastEvents.slice(0, -1).map(({ type, data }) => [type, data.username])).toEqual([
      ['AssignmentRevoked', BO],
    ]);
  });

  it('revokes all for a mirror of a header alone, and warns, since an export may have failed', () => {
    importFiles(org, assignments(`${ADA},Sales,`));
    expect(importFiles(org, assignments()).noRows).toBeUndefined();
    expect(importFiles(org, assignments(), { mirror }).noRows.count).toBe(1);
    expect(org.lastEvents.map(({ type }) => type)).toEqual(['AssignmentRevoked', 'OrgObserved']);
  });

  it('follows a changed, cleared or past expiry', () => {
    importFiles(org, assignments(`${ADA},Sales,2027-01-01T00:00:00.000+0000`));
    expect(expiry()).toBe('2027-01-01T00:00:00.000Z');
    importFiles(org, assignments(`${ADA},Sales,2025-01-01T00:00:00Z`));
    expect(org.can(ADA, 'system:Sell')).toBe(false);
    importFiles(org, assignments(`${ADA},Sales,`));
    expect(org.can(ADA, 'system:Sell')).toBe(true);
  });

  it('gives no access through a revoked row, or to an inactive user', () => {
    importFiles(org, {
      'a.csv': csv('Username,Permission Set,IsRevoked', `${ADA},Sales,true`, `${BO},Sales,false`),
      'u.csv': csv('Username,IsActive', `${BO},false`),
    });
    expect([org.can(ADA, 'system:Sell'), org.can(BO, 'system:Sell')]).toEqual([false, false]);
  });

  it('lists every bad row by line, and writes nothing', () => {
    const { position } = org.state;
    const rows = [
      `${ADA},Sales,`,
      `"no\nbody",Sales,`,
      '',
      `${BO},Sale,`,
      `${BO},Help,soon`,
      `${BO},Help`,
      'x@example.com,Help,',
    ];
    const refusal = refusalOf(() => importFiles(org, assignments(...rows)));
    expect(refusal.fields.rows.map(({ line, cause }) => `${line}: ${cause}`)).toEqual([
      '3: Assignee.Username "no\\nbody" has control characters',
      '6: There is no permission set or group "Sale". Did you mean "Sales"?',
      '7: "soon" is not a date. Write it like 2027-03-01T09:30:00Z',
      '8: it has 2 cells, and the header has 3',
      expect.stringContaining('9: There is no user "x@example.com".'),
    ]);
    expect(org.state.position).toBe(position);
  });

  it('needs the right of each change that it makes', () => {
    org.run(
      { type: 'CreatePermissionSet', name: 'Assigner' },
      { type: 'GrantPermissions', permissionSet: 'Assigner', permissions: ['system:AssignPermissionSets'] },
      { type: 'AssignPermissionSet', user: BO, permissionSet: 'Assigner' },
    );
    importFiles(org, assignments(`${ADA},Sales,`), { actor: BO });
    const viaProfile = csv('Assignee.Username,PermissionSet.Name,PermissionSet.Profile.Name', `${BO},X,Admin`);
    for (const content of [
      viaProfile,
      csv('Username', 'cy@example.com'),
      csv('Name,PermissionsRule', 'Assigner,true'),
    ]) {
      expect(refusalOf(() => importFiles(org, { 'x.csv': content }, { actor: BO })).code).toBe('FORBIDDEN');
    }
  });
});

describe('dates', () => {
  it.each([
    ['2027-03-04', {}, '2027-03-05T00:00:00.000Z'],
    ['2027/03/04', { timeZone: 'Europe/Oslo' }, '2027-03-04T23:00:00.000Z'],
    ['4-Mar-27', {}, '2027-03-05T00:00:00.000Z'],
    ['"March 4, 2027 12:30 AM UTC"', {}, '2027-03-04T00:30:00.000Z'],
    ['25.03.2027 10:00 +0530', {}, '2027-03-25T04:30:00.000Z'],
    ['04-03-27', { dateOrder: 'dmy' }, '2027-03-05T00:00:00.000Z'],
    ['3/4/2027', { dateOrder: 'dmy' }, '2027-04-04T00:00:00.000Z'],
    ['3/4/2027 1:05 PM', { dateOrder: 'mdy', timeZone: 'America/New_York' }, '2027-03-04T18:05:00.000Z'],
  ])('reads %s with %j', (text, options, instant) => {
    importFiles(org, assignments(`${ADA},Sales,${text}`), options);
    expect(expiry()).toBe(instant);
  });

  it('lets another row settle the order', () => {
    importFiles(org, assignments(`${ADA},Sales,3/4/2027`, `${BO},Sales,3/25/2027`));
    expect(expiry()).toBe('2027-03-05T00:00:00.000Z');
  });

  it.each([
    ['3/4/2027', '--date-order'],
    ['27-03-04', 'the year first'],
    ['2027-03-04 10:00', '--time-zone'],
    ['2027-02-30', 'is not a date'],
    ['46450', 'is not a date'],
  ])('refuses %s, saying "%s"', (text, remedy) => {
    expect(refusalOf(() => importFiles(org, assignments(`${ADA},Sales,${text}`))).message).toContain(remedy);
  });
});

describe('object and field rows', () => {
  it('reads a parent given as JSON, and skips a made-up row only if its source is known', () => {
    const row = (name) => `"{}","00000001L2LL006","Account",true,"{""attributes"":{},""Name"":""${name}""}"`;
    importFiles(org, {
      'Help.permissionset': setXml(system('ModifyAllData')),
      'o.csv': csv('"attributes","Id","SobjectType","PermissionsRead","Parent"', row('Help'), row('Sales')),
    });
    expect(org.stored('Help')).toEqual(['system:ModifyAllData']);
    expect(org.stored('Sales')).toContain('object:Account:read');
  });

  it("finds a parent by its profile's name or by its label", () => {
    const header =
      'PARENT.PROFILE.NAME,PARENT.LABEL,PARENT.ISOWNEDBYPROFILE,SOBJECTTYPE,FIELD,PERMISSIONSEDIT,PERMISSIONSREAD';
    importFiles(
      org,
      {
        'f.csv': csv(
          header,
          'System Administrator,00ex00000018ozh_1,true,A,A.C,false,true',
          ',Help,false,A,D,false,true',
        ),
      },
      { mirror },
    );
    expect(org.stored('Admin')).toEqual(['field:A.C:read', 'system:Rule']);
    expect(org.stored('Help')).toEqual(['field:A.D:read', 'system:Help']);
    expect(org.stored('Sales')).toEqual(['system:Sell']);
  });

  it('asks for --set when no column names the parent, and then mirrors that set alone', () => {
    const files = { 'f.csv': csv('SobjectType,Field,PermissionsEdit,PermissionsRead', 'A,A.C,FALSE,TRUE') };
    expect(refusalOf(() => importFiles(org, files)).message).toContain('--set');
    importFiles(org, files, { set: 'Help', mirror });
    expect([org.stored('Help')[0], org.stored('Sales')[0]]).toEqual(['field:A.C:read', 'field:A.B:read']);
  });
});

describe('files as they are saved', () => {
  const text = csv('Username,LastName,IsActive', `${ADA},Zoë,false`);

  it.each([
    ['with semicolons and a sep line', `sep=;\n${text.replaceAll(',', ';')}`],
    [
      'as Unicode Text',
      iconv.encode(text.replaceAll(',', '\t').replaceAll('\n', '\r\n'), 'utf-16le', { addBOM: true }),
    ],
    ['below a title', `Users of "Acme\n\n${text}`],
    [
      'with words for headings, spaces and empty rows',
      csv('User Name , Last Name, Is Active,', ',,,', ` ${ADA}, "Zoë" , No,`),
    ],
    ['with a decomposed accent', text.normalize('NFD')],
    ['in a code fence', `\`\`\`csv\n${text}\`\`\`\n`],
  ])('reads a file %s', (_, content) => {
    importFiles(org, { 'u.CSV': content });
    expect([org.user(ADA).details.current!.lastName, org.user(ADA).status.current!.active]).toEqual(['Zoë', false]);
  });

  it('never guesses a code page', () => {
    const files = { 'u.csv': iconv.encode(text, 'cp1252') };
    expect(refusalOf(() => importFiles(org, files)).message).toMatch(/u\.csv:2: .*--encoding/);
    importFiles(org, files, { encoding: 'windows-1252' });
    expect(org.user(ADA).details.current!.lastName).toBe('Zoë');
  });

  it('skips other data in a folder, but not a file that was named', () => {
    const other = {
      'data/Account.csv': iconv.encode(csv('Id,Name', `${id('001', 1)},Zoë`), 'cp1252'),
      'data/Tab.csv': 'Name,Label\nA,B',
      'data/Empty.csv': '',
    };
    const folder = folderWith({ ...metadata, ...other });
    expect(importPaths(org, [folder]).skippedFile.count).toBe(3);
    expect(refusalOf(() => importPaths(org, [join(folder, 'data/Empty.csv')], { mirror })).message).toContain(
      'is empty',
    );
  });

  it.each([
    ['an open quotation mark', csv('Username', ADA, '"x', BO), /:3: a quotation mark/],
    ['a huge row', csv('Username', ADA, 'x'.repeat(200_000)), /:3: a row may have/],
  ])('stops at %s', (_, content, message) => {
    expect(refusalOf(() => importFiles(org, { 'u.csv': content })).message).toMatch(message);
  });
});
