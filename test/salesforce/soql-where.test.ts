import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { org, withPeople } from './testing/people.ts';

withPeople();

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
    ['Profile.Name != null', 'ada bob'],
    ["Profile.Name != 'Standard'", 'cy emile'],
    ["Profile.Name IN ('Standard', null)", 'ada bob cy emile'],
    ["Profile.Name NOT IN ('Other', null)", 'ada bob'],
    ["Profile.Name = 'Standard' OR IsActive = false", 'ada bob emile'],
    ["NOT Profile.Name LIKE 'St%'", 'cy emile'],
    ['Profile.Id NOT IN (SELECT ProfileId FROM PermissionSet)', 'cy emile'],
    ['Profile.PermissionsViewSetup != true', 'ada bob cy emile'],
    ['CALENDAR_YEAR(Profile.CreatedDate) <> 2026', 'cy emile'],
    ["Username LIKE 'ADA@example.com'", 'ada'],
    ["Username LIKE 'b_b%'", 'bob'],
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

  it('takes a statement of the greatest length, and no longer one', async () => {
    const soql = `SELECT Alias FROM User WHERE Alias IN (${Array.from({ length: 11_000 }, (_, i) => `'n${i}'`)}, 'axb')`;
    expect(await org.values(soql.padEnd(100_000))).toEqual(['axb']);
    expect((await org.query(soql.padEnd(100_001))).body).toMatchObject([{ errorCode: 'MALFORMED_QUERY' }]);
  });

  it('gives any nesting of AND, OR and NOT its two-valued meaning', async () => {
    const everyone = ['ada', 'bob', 'cy', 'emile'];
    const atom = fc.constantFrom(
      { text: "Alias = 'axb'", holds: ['bob'] },
      { text: "Alias > 'a'", holds: ['ada', 'bob'] },
      { text: "LastName = 'Byron'", holds: ['ada', 'cy'] },
      { text: "Profile.Name = 'Standard'", holds: ['ada', 'bob'] },
      { text: 'Profile.UserLicense.Name = null', holds: ['cy', 'emile'] },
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
      fc.asyncProperty(condition, async ({ text, holds }) => {
        expect(await who(text)).toBe(holds.join(' '));
      }),
      { seed: 3, numRuns: 200 },
    );
  });
});
