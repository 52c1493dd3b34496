import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { refusal } from './testing/org.ts';
import { ledger, org, withPeople } from './testing/people.ts';

withPeople();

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
    ['SELECT Id FROM User WHERE OR Alias = null', 'MALFORMED_QUERY', 'before OR'],
    ["SELECT Id FROM User WHERE Name = 'a\\'", 'MALFORMED_QUERY', 'not closed'],
    ['SELECT DISTINCT Name FROM User', 'MALFORMED_QUERY', 'DISTINCT'],
    ['SELECT Id FROM PermissionSet.Profile', 'MALFORMED_QUERY', 'without a dot'],
    ['SELECT Id FROM User WHERE ProfileId IN (SELECT Id FROM User.Profile)', 'MALFORMED_QUERY', 'without a dot'],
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
    ['SELECT Contact.Name FROM User', 'INVALID_FIELD', 'Contact'],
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
