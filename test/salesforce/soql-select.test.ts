import { describe, expect, it } from 'vitest';
import { BASE, DAY, refusal, START } from './testing/org.ts';
import { org, withPeople } from './testing/people.ts';

withPeople();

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
      'SELECT SobjectType FROM s.ObjectPerms WHERE PermissionsRead = true ORDER BY SobjectType DESC LIMIT 1';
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
