import { checkNotes } from '@permledger/domain/access';
import { TestOrg } from '@permledger/domain/testing';
import { expect, it } from 'vitest';
import { csv, field, id, setXml } from '../testing/files.ts';
import { importFiles } from '../testing/imports.ts';

it('an export of the access to classes tells nothing of custom permissions', () => {
  const org = new TestOrg();
  importFiles(org, {
    'User.csv': csv('Username,IsActive', 'ada@example.com,true'),
    'PermissionSet.csv': csv('Id,Name', `${id('0PS', 1)},Sales`),
    'PermissionSetAssignment.csv': csv('Assignee.Username,PermissionSet.Name', 'ada@example.com,Sales'),
    'SetupEntityAccess.csv': csv('ParentId,SetupEntityId,SetupEntityType', `${id('0PS', 1)},${id('01p', 1)},ApexClass`),
  });
  const unknownSets = (text: string) =>
    checkNotes(org.state, org.user('ada@example.com'), org.state.permissions.resolve(text), org.moment).flatMap(
      ({ sets }) => sets ?? [],
    );
  expect([`apexClass:${id('01p', 2)}`, 'custom:Refund'].map(unknownSets)).toEqual([[], ['Sales']]);
});

it('a first export that is not mirrored says that what earlier files gave still counts', () => {
  const org = new TestOrg();
  importFiles(org, { 'Sales.permissionset': setXml(field('Account.Secret__c')) });
  importFiles(org.advance(1000), {
    'User.csv': csv('Username,IsActive', 'ada@example.com,true'),
    'PermissionSetAssignment.csv': csv('Assignee.Username,PermissionSet.Name', 'ada@example.com,Sales'),
    'FieldPermissions.csv': csv('Parent.Name,Field,PermissionsRead,PermissionsEdit', 'Sales,Account.Rating,true,false'),
  });
  const { state, moment } = org;
  const permission = state.permissions.resolve('field:Account.Secret__c:read');
  expect(checkNotes(state, org.user('ada@example.com'), permission, moment)).toMatchObject([
    { code: 'BETWEEN_OBSERVATIONS', kinds: ['fieldPermissions'] },
  ]);
});
