import { describe, expect, it } from 'vitest';
import { plain, refusal } from './testing/org.ts';
import { org, withPeople } from './testing/people.ts';

withPeople();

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
    ['FIND {byron} RETURNING User(LastName WHERE IsActive = true GROUP BY LastName)', 'MALFORMED_QUERY'],
    ['FIND {byron} RETURNING ObjectPermissions', 'INVALID_TYPE'],
  ])('refuses %s', async (sosl, code) => expect(await org.search(sosl)).toMatchObject(refusal(400, code)));
});
