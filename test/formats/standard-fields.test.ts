import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { withLeaders } from '@permledger/domain/access';
import { TestOrg } from '@permledger/domain/testing';
import { expect, it } from 'vitest';

// Answers about the past are worked out with these rules, so they are part of the stored format. If this test fails, undo
// the change. A further field without security of its own enters an org as an InapplicablePermissionsRecorded event.

it.each([
  ['Account.Id:read', 'object:Account:read'],
  ['Account.Id:edit', undefined],
  ['Account.OwnerId:edit', 'object:Account:edit'],
  ['Task.OwnerId:edit', undefined],
  ['Job__c.Name:read', 'object:Job__c:read'],
  ['Job__c.Name:edit', undefined],
  ['Contact.LastName:edit', 'object:Contact:edit'],
  ['Contact.MailingCity:edit', 'field:Contact.MailingAddress:edit'],
  ['Lead.Street:read', 'field:Lead.Address:read'],
  ['Job__c.Site__Latitude__s:read', 'field:Job__c.Site__c:read'],
  ['Account.Tier__pc:read', 'field:Contact.Tier__c:read'],
  ['Account.Rating:read', undefined],
])('field:%s follows %s', (name, leader) => {
  const { state } = new TestOrg();
  expect(withLeaders(state, state.permissions.resolve(`field:${name}`))[1]?.text).toBe(leader);
});

it('the tables of standard fields name the same fields', () => {
  const source = readFileSync(
    new URL('../../packages/domain/src/permissions/standard-fields.ts', import.meta.url),
    'utf8',
  );
  const tables = source.slice(source.indexOf('const READ_ONLY'), source.indexOf('export function'));
  const words = tables.replace(/\/\*\*.*?\*\/|^\s*\/\/.*/gm, '').match(/\w+/g);
  expect(createHash('sha256').update(words.join(' ')).digest('hex').slice(0, 16)).toMatchInlineSnapshot(
    `"342ddd2c37f22e35"`,
  );
});
