import { KEY_PREFIX } from '@permledger/domain';
import { field, ID, lookup, type SObject, text, VIEW_SETUP } from '../declare.ts';

export const Organization: SObject = {
  name: 'Organization',
  keyPrefix: KEY_PREFIX.org,
  summary: 'The org itself, with the fields that the sf CLI asks for.',
  calls: [],
  readers: [],
  fields: [
    ID,
    text('Name', 80),
    text('InstanceName', 40),
    text('OrganizationType', 40),
    text('NamespacePrefix', 15),
    field('IsSandbox', 'boolean'),
    field('TrialExpirationDate', 'datetime'),
    field('CreatedDate', 'datetime'),
  ],
};

export const SetupAuditTrail: SObject = {
  name: 'SetupAuditTrail',
  keyPrefix: '0Ym',
  summary: 'One record for each event in the log. It never expires, and every field can be filtered.',
  calls: [],
  readers: VIEW_SETUP,
  fields: [
    ID,
    text('Action', 120, {
      note: "[Salesforce's code](salesforce.md#the-audit-trail) where one is known, or else the event's type.",
    }),
    text('Section', 40),
    text('Display', 1000),
    text('DelegateUser', 255, { note: "The event's `onBehalfOf`." }),
    text('CreatedByContext', 255, { note: "The event's `source`." }),
    text('ResponsibleNamespacePrefix', 15, { note: 'Always null.' }),
    field('Position', 'int', { indexed: true, note: 'Not in Salesforce.' }),
    text('Reason', 2000, { note: 'Not in Salesforce.' }),
    field('CreatedDate', 'datetime', { indexed: true }),
    lookup('CreatedById', 'User', { note: 'Null for what the timer recorded.' }),
  ],
};
