import { expect, it } from 'vitest';
import { inWords } from './batches.ts';

it.each([
  ['GroupMemberAdded', 2, '2 group members added'],
  ['PermissionsGranted', 1, '1 permission granted'],
  ['PermissionsGranted', 2500, '2,500 permissions granted'],
  ['AssignmentExpiryChanged', 2, '2 assignment expiries changed'],
  ['SalesforceIdsLinked', 3, '3 Salesforce ids linked'],
  ['HistoryImported', 3, '3 git commits imported'],
])('counts %s × %i in words', (type, items, words) => {
  expect(inWords({ type, items })).toBe(words);
});
