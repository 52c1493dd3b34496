import { foldName } from '../ids/names.ts';
import { takesObjectPermissions } from './permissionable.ts';
import { objectOfField, type PermissionParts } from './syntax.ts';

// Answers about the past are worked out with these tables, so they are frozen: test/formats pins them.

const folded = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/).map(foldName));

/** Fields that go with their object, by themselves or as `Object.Field`. Those in `READ_ONLY` follow it only for reading. */
const READ_ONLY = folded(`Id CreatedById CreatedDate IsDeleted LastModifiedById LastModifiedDate SystemModstamp
  Case.CaseNumber Contact.Name Lead.Name`);
const EDITABLE = folded(`OwnerId Account.Name Campaign.Name Product2.Name
  Contact.FirstName Contact.LastName Contact.Salutation
  Lead.FirstName Lead.LastName Lead.Salutation Lead.Company Lead.Status
  Opportunity.Name Opportunity.StageName Opportunity.CloseDate`);

const PART = 'Street|City|State|StateCode|PostalCode|Country|CountryCode|Latitude|Longitude|GeocodeAccuracy';

/** Fields that go with another field, and how to name that. */
const FOLLOWERS: readonly (readonly [RegExp, string])[] = [
  [new RegExp(`^(Lead\\.|\\w+\\.(?:Person)?(?:Billing|Shipping|Mailing|Other))(?:${PART})$`, 'i'), '$1Address'],
  [new RegExp(`^(.+)__(?:${PART})__s$`, 'i'), '$1__c'],
  // A person account shows the custom fields of its contact.
  [/^Account\.(.+)__pc$/i, 'Contact.$1__c'],
];

/** The permission on a field's object that matches one on the field. Some objects have none. */
export function objectPermissionFor({ name, action }: PermissionParts): string | undefined {
  const object = objectOfField(name);
  return takesObjectPermissions(object) ? `object:${object}:${action}` : undefined;
}

/** The permission that a field follows in every org, since it has no security of its own. */
export function standardLeaderOf(parts: PermissionParts): string | undefined {
  if (parts.kind !== 'field') return undefined;
  const name = foldName(parts.name);
  const isIn = (table: ReadonlySet<string>): boolean => table.has(name) || table.has(name.slice(name.indexOf('.') + 1));
  // A custom object's name may be an auto-number. Only the object's file tells whether it can be edited.
  const isReadable = isIn(READ_ONLY) || name.endsWith('__c.name');
  if (isIn(EDITABLE) || (isReadable && parts.action === 'read')) return objectPermissionFor(parts);
  const rule = FOLLOWERS.find(([pattern]) => pattern.test(parts.name));
  return rule && `field:${parts.name.replace(...rule)}:${parts.action}`;
}
