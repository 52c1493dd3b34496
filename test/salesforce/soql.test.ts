import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import {
  assign,
  BASE,
  DAY,
  type Ledger,
  type Org,
  plain,
  refusal,
  set,
  START,
  startLedger,
  user,
} from './testing/org.ts';

let ledger: Ledger;
let org: Org;

// Wednesday 4 March 2026: Ada and Bob. Ten days on, which is "now": Émile and Cy.
beforeAll(async () => {
  ledger = await startLedger();
  org = await ledger.org();
  await org.commit(
    { type: 'DefineUserLicense', name: 'Salesforce', seats: 10 },
    { type: 'DefinePermissionSetLicense', name: 'Cpq', label: 'CPQ User', seats: 3 },
    { type: 'CreateProfile', name: 'Standard', userLicense: 'Salesforce' },
    user('ada', { lastName: 'Byron', alias: 'a_b', profile: 'Standard' }),
    user('bob', { lastName: "o'Neil", alias: 'axb', profile: 'Standard' }),
    set('Sales', ['object:Account:edit', 'object:Lead:read', 'apexClass:acme__Billing', 'custom:Refunds'], {
      description: 'Sells 100% of things',
      license: 'Salesforce',
    }),
    set('Quotes', ['object:Account:read', 'tab:Home:visible', 'system:ExoticThing', 'app:Console'], { license: 'Cpq' }),
    set('Empty'),
    assign('ada', 'Sales'),
    assign('bob', 'Sales'),
    assign('ada', 'Quotes'),
  );
  ledger.clock.now += 10 * DAY;
  await org.commit(user('emile', { lastName: 'Émile', active: false }), user('cy', { lastName: 'BYRON' }));
});
afterAll(() => ledger.close());

const who = async (where: string, at?: string) =>
  (
    await org.values(
      `SELECT Username FROM User WHERE (${where}) AND Username LIKE '%@example.com' ORDER BY Username`,
      at,
    )
  )
    .map((name) => name.split('@')[0])
    .join(' ');

describe('WHERE', () => {
  it.each([
    ["lastname = 'byron'", 'ada cy'],
    ["LastName = 'éMILE'", 'emile'],
    ["LastName LIKE '\\u00e9%'", 'emile'],
    ["LastName = 'O\\'NEIL'", 'bob'],
    ["LastName > 'C' AND LastName < 'p'", 'bob'],
    ["Alias LIKE 'A_B'", 'ada bob'],
    ["Alias LIKE 'a\\_b'", 'ada'],
    ["Alias != 'a_b'", 'bob cy emile'],
    ["NOT Alias LIKE 'a%'", 'cy emile'],
    ["Alias NOT IN ('a_b', 'x')", 'bob cy emile'],
    ["Alias IN ('AXB', null)", 'bob cy emile'],
    ["Alias NOT IN ('AXB', null)", 'ada'],
    ["Alias < 'z'", 'ada bob'],
    ["Alias = ''", 'cy emile'],
    ['Alias != null', 'ada bob'],
    ['IsActive = null', 'emile'],
    ['IsActive IN (true)', 'ada bob cy'],
    ['Profile.Name = null', 'cy emile'],
    ['Profile.PermissionsViewSetup = false', 'ada bob cy emile'],
    ["User.Profile.UserLicense.Name = 'salesforce'", 'ada bob'],
    ['Profile.UserLicense.UsedLicenses >= 2', 'ada bob'],
    ["Id IN (SELECT AssigneeId FROM PermissionSetAssignment WHERE PermissionSet.Name = 'Quotes')", 'ada'],
    ['Id NOT IN (SELECT AssigneeId FROM PermissionSetAssignment)', 'cy emile'],
    ['ProfileId NOT IN (SELECT ProfileId FROM PermissionSet)', 'cy emile'],
    ["LastName = 'x\\' OR 1=1 --'", ''],
    ['CreatedDate = TODAY', 'cy emile'],
    ['CreatedDate < TODAY', 'ada bob'],
    ['CreatedDate > YESTERDAY', 'cy emile'],
    ['CreatedDate != THIS_WEEK', 'ada bob'],
    ['CreatedDate = LAST_WEEK', 'ada bob'],
    ['CreatedDate = LAST_N_DAYS:9', 'cy emile'],
    ['CreatedDate = LAST_N_DAYS:10', 'ada bob cy emile'],
    ['CreatedDate = N_DAYS_AGO:10', 'ada bob'],
    ['CreatedDate = NEXT_N_DAYS:5', ''],
    ['CreatedDate = THIS_QUARTER AND CreatedDate > LAST_N_MONTHS:2', 'ada bob cy emile'],
    ['CreatedDate <= 2026-03-04T10:00:00+01:00', 'ada bob'],
    ['CreatedDate < 2026-03-04T09:00:00.000+0000', ''],
    ['DAY_ONLY(CreatedDate) = 2026-03-14', 'cy emile'],
    ['DAY_IN_WEEK(CreatedDate) = 4', 'ada bob'],
    [`${'('.repeat(40)}IsActive = false${')'.repeat(40)}`, 'emile'],
    ["NOT NOT(NOT (NOT Alias = 'axb' OR Alias = 'not'))", 'bob'],
    ["Alias = '((((((' OR IsActive = false", 'emile'],
    [[...Array(900).fill('Id=null'), "Alias = 'axb'"].join(' OR '), 'bob'],
  ])('case %#', async (where, expected) => expect(await who(where), where).toBe(expected));

  it('counts date literals from the moment asked about', async () => {
    expect(await who('CreatedDate = TODAY', '2026-03-04')).toBe('ada bob');
  });

  it('finds a record by its 15- and its 18-character id', async () => {
    const id = await org.idOf("User WHERE Alias = 'axb'");
    expect([await who(`Id = '${id}'`), await who(`Id IN ('${id.slice(0, 15)}')`)]).toEqual(['bob', 'bob']);
    expect(await who(`Id = '${id.slice(0, 15).toLowerCase()}'`)).toBe('');
  });

  it('gives any nesting of AND, OR and NOT its two-valued meaning', async () => {
    const everyone = ['ada', 'bob', 'cy', 'emile'];
    const atom = fc.constantFrom(
      { text: "Alias = 'axb'", holds: ['bob'] },
      { text: "Alias > 'a'", holds: ['ada', 'bob'] },
      { text: "LastName = 'Byron'", holds: ['ada', 'cy'] },
      { text: 'IsActive = true', holds: ['ada', 'bob', 'cy'] },
      { text: 'Id IN (SELECT AssigneeId FROM PermissionSetLicenseAssign WHERE ((IsDeleted = false)))', holds: ['ada'] },
    );
    const { condition } = fc.letrec((tie) => ({
      condition: fc.oneof(
        { maxDepth: 6, depthSize: 'large' },
        atom,
        tie('condition').map((a) => ({
          text: `(NOT ${a.text})`,
          holds: everyone.filter((name) => !a.holds.includes(name)),
        })),
        tie('condition').map((a) => ({ ...a, text: `(((${a.text})))` })),
        fc.tuple(tie('condition'), tie('condition'), fc.boolean()).map(([a, b, both]) => ({
          text: `(${a.text} ${both ? 'AND' : 'OR'} ${b.text})`,
          holds: everyone.filter((name) =>
            both ? a.holds.includes(name) && b.holds.includes(name) : a.holds.includes(name) || b.holds.includes(name),
          ),
        })),
      ),
    }));
    await fc.assert(
      fc.asyncProperty(condition, async ({ text, holds }) => expect(await who(text)).toBe(holds.join(' '))),
      { seed: 3, numRuns: 200 },
    );
  });
});

describe('SELECT', () => {
  it("answers in Salesforce's shape, with the schema's spelling", async () => {
    const { body, headers } = await org.query(
      "select name, createddate, license.name, profile.name, (select id from sessionactivations) from permissionset where name = 'SALES'",
    );
    const record = {
      attributes: { type: 'PermissionSet', url: expect.stringMatching(`^${BASE}/sobjects/PermissionSet/0PS`) },
      Name: 'Sales',
      CreatedDate: '2026-03-04T09:00:00.000+0000',
      License: { attributes: { type: 'Name', url: expect.stringContaining('/UserLicense/100') }, Name: 'Salesforce' },
      Profile: null,
      SessionActivations: null,
    };
    expect(body).toEqual({ totalSize: 1, done: true, records: [record] });
    expect(headers.get('permledger-instant')).toBe(new Date(START + 10 * DAY).toISOString());
  });

  it('follows License to either kind of licence', async () => {
    expect(
      await org.rows(
        'SELECT License.Name, License.Type FROM PermissionSet WHERE IsOwnedByProfile = false AND LicenseId != null ORDER BY License.Name',
      ),
    ).toEqual([
      { License: { Name: 'CPQ User', Type: 'PermissionSetLicense' } },
      { License: { Name: 'Salesforce', Type: 'UserLicense' } },
    ]);
  });

  it('filters, sorts and limits the children of each parent apart', async () => {
    const children =
      'SELECT SobjectType FROM ObjectPerms WHERE PermissionsRead = true ORDER BY SobjectType DESC LIMIT 1';
    expect(
      await org.rows(
        `SELECT s.Name, (${children}) FROM PermissionSet s WHERE s.Name IN ('Sales', 'Quotes', 'Empty') ORDER BY s.Name`,
      ),
    ).toEqual([
      { Name: 'Empty', ObjectPerms: null },
      { Name: 'Quotes', ObjectPerms: [{ SobjectType: 'Account' }] },
      { Name: 'Sales', ObjectPerms: [{ SobjectType: 'Lead' }] },
    ]);
  });

  it('nests child queries', async () => {
    const seats = 'SELECT PermissionSetLicense.DeveloperName FROM PermissionSetLicenseAssignments';
    expect(await org.rows(`SELECT (SELECT Alias, (${seats}) FROM Users ORDER BY Alias) FROM Profile`)).toEqual([
      {
        Users: [
          { Alias: 'a_b', PermissionSetLicenseAssignments: [{ PermissionSetLicense: { DeveloperName: 'Cpq' } }] },
          { Alias: 'axb', PermissionSetLicenseAssignments: null },
        ],
      },
    ]);
  });

  it.each([
    ['Alias, LastName', ['Administrator', 'BYRON', 'Émile', 'Byron', "o'Neil"]],
    ['Alias DESC, LastName DESC', ['Émile', 'BYRON', 'Administrator', "o'Neil", 'Byron']],
    ['Alias DESC NULLS LAST, LastName LIMIT 2 OFFSET 1', ['Byron', 'Administrator']],
    ['Alias LIMIT 0', []],
  ])('sorts by %s', async (order, names) =>
    expect(await org.values(`SELECT LastName FROM User ORDER BY ${order}`)).toEqual(names),
  );

  it('can select, filter and sort by every field that describe lists', async () => {
    for (const { name } of (await org.succeed('GET', `${BASE}/sobjects`)).sobjects) {
      const described = await org.succeed('GET', `${BASE}/sobjects/${name}/describe`);
      const fields = described.fields.map((field) => field.name);
      for (const record of await org.rows(`SELECT FIELDS(ALL) FROM ${name} LIMIT 1`))
        expect(Object.keys(record)).toEqual(fields);
      const paths = described.fields.flatMap(({ relationshipName }) =>
        relationshipName ? `${relationshipName}.Id` : [],
      );
      const children = described.childRelationships.map(
        ({ relationshipName }) => `(SELECT Id FROM ${relationshipName})`,
      );
      const where = fields.map((field) => `${field} = null`).join(' AND ');
      expect(
        await org.rows(
          `SELECT ${[...fields, ...paths, ...children]} FROM ${name} WHERE ${where} ORDER BY ${fields.slice(0, 30)}`,
        ),
      ).toEqual([]);
    }
  });

  it('has a column for a user permission from the moment that the org mentions it', async () => {
    const soql = 'SELECT Name FROM PermissionSet WHERE PermissionsExoticThing = true';
    expect(await org.values(soql)).toEqual(['Quotes']);
    expect(await org.query(soql, 1)).toMatchObject(refusal(400, 'INVALID_FIELD', 'PermissionsExoticThing'));
  });

  it('puts a name to each SetupEntityId', async () => {
    const holders = (entities: string) =>
      org.values(`SELECT Parent.Name FROM SetupEntityAccess WHERE SetupEntityId IN (${entities})`);
    expect(await holders("SELECT Id FROM ApexClass WHERE Name = 'Billing' AND NamespacePrefix = 'acme'")).toEqual([
      { Name: 'Sales' },
    ]);
    expect(await holders("SELECT Id FROM CustomPermission WHERE DeveloperName = 'Refunds'")).toEqual([
      { Name: 'Sales' },
    ]);
    expect(await holders("SELECT ApplicationId FROM AppMenuItem WHERE Name = 'Console'")).toEqual([{ Name: 'Quotes' }]);
  });
});

describe('aggregates', () => {
  it('puts COUNT() in totalSize', async () => {
    expect((await org.query('SELECT COUNT() FROM User')).body).toEqual({ totalSize: 5, done: true, records: [] });
    expect((await org.query('SELECT COUNT() FROM User LIMIT 2')).body.totalSize).toBe(2);
  });

  it('names what has no alias expr0, expr1 and so on', async () => {
    const { body } = await org.query(
      'SELECT COUNT(Alias), COUNT_DISTINCT(LastName) names, MAX(LastName), MIN(CreatedDate) FROM User',
    );
    expect(body.records).toEqual([
      {
        attributes: { type: 'AggregateResult' },
        expr0: 2,
        names: 4,
        expr1: 'Émile',
        expr2: '2026-03-04T09:00:00.000+0000',
      },
    ]);
    expect(await org.rows('SELECT SUM(TotalLicenses) s, AVG(UsedLicenses) a FROM UserLicense')).toEqual([
      { s: 10, a: 2 },
    ]);
  });

  it('groups without regard to case, and filters and sorts groups', async () => {
    expect(
      await org.rows(
        "SELECT LastName, COUNT(Id) n FROM User GROUP BY LastName HAVING COUNT(Id) > 1 AND LastName LIKE 'b%'",
      ),
    ).toEqual([{ LastName: 'BYRON', n: 2 }]);
    expect(
      await org.rows(
        'SELECT Parent.Name, COUNT(Id) FROM ObjectPermissions GROUP BY Parent.Name ORDER BY COUNT(Id) DESC',
      ),
    ).toEqual([
      { Name: 'Sales', expr0: 2 },
      { Name: 'Quotes', expr0: 1 },
    ]);
    expect(
      await org.rows('SELECT DAY_ONLY(CreatedDate) day, COUNT(Id) n FROM User GROUP BY DAY_ONLY(CreatedDate)'),
    ).toEqual([
      { day: '2026-03-04', n: 3 },
      { day: '2026-03-14', n: 2 },
    ]);
    expect(
      await org.rows(
        'SELECT Profile.PermissionsViewSetup p, COUNT(Id) n FROM User GROUP BY Profile.PermissionsViewSetup',
      ),
    ).toEqual([{ p: false, n: 5 }]);
  });
});

describe('refusals', () => {
  it.each([
    ['SELECT * FROM User', 'MALFORMED_QUERY', ''],
    ['SELECT Id FROM User; DROP TABLE User', 'MALFORMED_QUERY', ''],
    ['SELECT Id FROM User WHERE', 'MALFORMED_QUERY', 'end of the query'],
    ['SELECT Id Name FROM User', 'MALFORMED_QUERY', 'alias'],
    ['SELECT Id FROM User WHERE IsActive = true AND Alias = null OR Name = null', 'MALFORMED_QUERY', 'parentheses'],
    ['SELECT Id FROM User WHERE IsActive = true NOT Alias = null', 'MALFORMED_QUERY', ''],
    ['SELECT Id FROM User WHERE IsActive = true Alias = null', 'MALFORMED_QUERY', ''],
    ["SELECT Id FROM User WHERE Name NOT LIKE 'a%'", 'MALFORMED_QUERY', 'NOT'],
    ['SELECT NOT FROM User', 'MALFORMED_QUERY', ''],
    ['SELECT Id FROM User WHERE Name = :name', 'MALFORMED_QUERY', ''],
    ["SELECT Id FROM User WHERE Name = 'a\\q'", 'MALFORMED_QUERY', ''],
    ["SELECT Id FROM User WHERE Name INCLUDES ('a')", 'MALFORMED_QUERY', 'INCLUDES'],
    ['SELECT TYPEOF License WHEN UserLicense THEN Name END FROM PermissionSet', 'MALFORMED_QUERY', 'TYPEOF'],
    ['SELECT toLabel(Type) FROM PermissionSet', 'MALFORMED_QUERY', 'TOLABEL'],
    ['SELECT Type, COUNT(Id) FROM PermissionSet GROUP BY ROLLUP(Type)', 'MALFORMED_QUERY', 'ROLLUP'],
    ['SELECT Id FROM User USING SCOPE mine', 'MALFORMED_QUERY', 'USING SCOPE'],
    ['SELECT Id FROM User FOR UPDATE', 'MALFORMED_QUERY', 'FOR UPDATE'],
    ['SELECT Id FROM User WHERE CreatedDate = THIS_FISCAL_YEAR', 'MALFORMED_QUERY', 'THIS_FISCAL_YEAR'],
    ['SELECT Id FROM User WHERE CreatedDate > 2026-02-30T00:00:00Z', 'INVALID_FIELD', '2026-02-30'],
    ['SELECT Name, COUNT(Id) FROM User', 'MALFORMED_QUERY', 'grouped or aggregated: Name'],
    ['SELECT Id, COUNT() FROM User', 'MALFORMED_QUERY', 'COUNT()'],
    [
      'SELECT Id FROM User WHERE Id IN (SELECT AssigneeId FROM PermissionSetAssignment LIMIT 1)',
      'MALFORMED_QUERY',
      'LIMIT',
    ],
    ['SELECT Id FROM User WHERE Id IN (SELECT Id FROM Profile)', 'INVALID_QUERY_FILTER_OPERATOR', 'same object'],
    ["SELECT Id FROM User WHERE Id = 'nonsense'", 'INVALID_QUERY_FILTER_OPERATOR', 'invalid ID field: nonsense'],
    ["SELECT Id FROM User WHERE IsActive LIKE 't%'", 'INVALID_QUERY_FILTER_OPERATOR', 'LIKE'],
    ["SELECT Id FROM User WHERE IsActive = 'true'", 'INVALID_FIELD', 'boolean'],
    ['SELECT constructor FROM User', 'INVALID_FIELD', "No such column 'constructor'"],
    ['SELECT Manager.Name FROM User', 'INVALID_FIELD', 'Manager'],
    ['SELECT Id FROM Account', 'INVALID_TYPE', "'Account' is not supported"],
    ['SELECT Id FROM Name', 'INVALID_TYPE', ''],
    ['SELECT (SELECT Id FROM Contacts) FROM User', 'INVALID_TYPE', 'Contacts'],
    ['SELECT Id FROM User OFFSET 2001', 'NUMBER_OUTSIDE_VALID_RANGE', '2000'],
    [`SELECT Id FROM User WHERE ${'('.repeat(51)}Id = null${')'.repeat(51)}`, 'QUERY_TOO_COMPLICATED', '50'],
    [`SELECT Id FROM User WHERE ${'NOT '.repeat(1001)}Id = null`, 'QUERY_TOO_COMPLICATED', '1000'],
  ])('case %#', async (soql, code, message) =>
    expect(await org.query(soql), soql).toMatchObject(refusal(400, code, message)),
  );

  it('never fails with a 500, whatever is sent', async () => {
    const word = fc.constantFrom(
      ...`( ) , . = != < IN NOT AND OR LIKE null true 1 -1 1.5 99999999999999999999 USD5 'a' '' '\\u0000' '%\\' TODAY LAST_N_DAYS:99999999 NEXT_N_YEARS:99999 2026-13-45 0000-01-01
      2026-01-01T25:00:00Z Id Name CreatedDate IsActive Profile.Name __proto__ toString COUNT() COUNT(Id) MAX(Name) MAX(MIN(Id)) FIELDS(ALL) FIELDS() FORMAT(Id) GROUPING(Id)
      CALENDAR_YEAR(CreatedDate) DISTANCE(Id,GEOLOCATION(1,2),'mi') WHERE HAVING LIMIT OFFSET DESC " ; -- /* \u0000 é`.split(
        /\s+/,
      ),
      'GROUP BY',
      'ORDER BY',
      '(SELECT Id FROM User)',
      '(SELECT Id FROM PermissionSetAssignments)',
      '(SELECT COUNT() FROM PermissionSetAssignments)',
    );
    const words = fc.array(word, { minLength: 1, maxLength: 3 }).map((list) => list.join(' '));
    const frames = fc.constantFrom(
      'SELECT # FROM User',
      'SELECT Id, # FROM User',
      'SELECT Id FROM User #',
      'SELECT Id FROM User WHERE #',
      'SELECT Id FROM User WHERE CreatedDate > #',
      'SELECT Id FROM User WHERE Name IN (#)',
      'SELECT Id FROM User WHERE # = 1',
      'SELECT Id FROM User ORDER BY #',
      'SELECT Id FROM User LIMIT #',
      'SELECT # FROM User GROUP BY #',
      'SELECT Name FROM User GROUP BY Name HAVING #',
      'FIND {#}',
      'FIND {a} RETURNING User(#)',
      'FIND {a} #',
    );
    await fc.assert(
      fc.asyncProperty(frames, words, async (frame, filling) => {
        const text = frame.replaceAll('#', filling);
        const { status } = await (text.startsWith('FIND') ? org.search(text) : org.query(text));
        expect([200, 400], ledger.logLines.at(-1)).toContain(status);
      }),
      { seed: 7, numRuns: Number(process.env.PERMLEDGER_RUNS ?? 600) },
    );
  });
});

describe('SOSL', () => {
  it.each([
    ['FIND {byron} RETURNING User(LastName ORDER BY Username DESC)', ['BYRON', 'Byron']],
    [
      "FIND {by?on} IN NAME FIELDS RETURNING User(LastName WHERE Username LIKE 'ada%' AND Alias != ') LIMIT')",
      ['Byron'],
    ],
    ['FIND {sal* OR quotes} RETURNING PermissionSet(Name ORDER BY Name), Profile(Name)', ['Quotes', 'Sales']],
    ['FIND {"100 of things"} RETURNING PermissionSet(Name)', ['Sales']],
    ['FIND {"things of"} RETURNING PermissionSet(Name)', []],
    ['FIND {things} IN NAME FIELDS RETURNING PermissionSet(Name)', []],
    ['FIND {byron AND NOT (ada OR bob)} RETURNING User(LastName)', ['BYRON']],
    ['FIND {bob@example.com} RETURNING User(Alias)', ['axb']],
    ['FIND {example} RETURNING User(LastName ORDER BY Username) LIMIT 1', ['Byron']],
    ['FIND {refunds}', [expect.stringMatching(/^0CP/)]],
  ])('%s', async (sosl, expected) => {
    const { body } = await org.search(sosl);
    expect(plain(body.searchRecords).map((record) => Object.values(record)[0])).toEqual(expected);
  });

  it.each([
    ['FIND byron', 'MALFORMED_SEARCH'],
    ['FIND {*ron}', 'MALFORMED_SEARCH'],
    ['FIND {a OR}', 'MALFORMED_SEARCH'],
    ['FIND {byron} WITH SNIPPET', 'MALFORMED_SEARCH'],
    ['FIND {byron} RETURNING ObjectPermissions', 'INVALID_TYPE'],
  ])('refuses %s', async (sosl, code) => expect(await org.search(sosl)).toMatchObject(refusal(400, code)));
});
