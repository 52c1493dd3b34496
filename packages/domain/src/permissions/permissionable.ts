import { foldName } from '../ids/names.ts';
import type { PermissionParts } from './syntax.ts';

const folded = (...names: string[]): ReadonlySet<string> => new Set(names.map(foldName));
const SYSTEM_FIELDS = folded(
  'Id',
  'CreatedById',
  'CreatedDate',
  'IsDeleted',
  'LastModifiedById',
  'LastModifiedDate',
  'SystemModstamp',
  'OwnerId',
);
const FIELDS_ONLY = folded('Task', 'Event', 'User', 'PricebookEntry', 'OpportunityLineItem', 'OrderItem');
const NO_VIEW_ALL = folded('Product2', 'Pricebook2', 'Idea');

export function takesObjectPermissions(object: string): boolean {
  return !FIELDS_ONLY.has(foldName(object));
}

/** Why Salesforce has no such permission, where that can be known without the org's own schema. */
export function whyNotPermissionable({ kind, name, action }: PermissionParts): string | undefined {
  if (kind === 'field' && SYSTEM_FIELDS.has(foldName(name.slice(name.indexOf('.') + 1)))) {
    return `${name} is a system field, which field-level security does not cover`;
  }
  if (kind !== 'object') return undefined;
  if (!takesObjectPermissions(name)) return `${name} takes field permissions only`;
  if ((action === 'viewAll' || action === 'modifyAll') && NO_VIEW_ALL.has(foldName(name))) {
    return `${name} has no View All or Modify All`;
  }
  return undefined;
}
