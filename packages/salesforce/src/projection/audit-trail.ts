import { type EventType, type LedgerEvent, mintId, sentenceOf } from '@permledger/domain';
import type { Change } from '../records/batch.ts';
import { SetupAuditTrail } from '../schema/objects/org.ts';

const SALESFORCE_ACTIONS: Partial<Record<EventType, string>> = {
  PermissionSetCreated: 'PermSetCreate',
  PermissionSetDeleted: 'PermSetDelete',
  PermissionSetAssigned: 'PermSetAssign',
  AssignmentRevoked: 'PermSetUnassign',
};

function sectionOf(type: EventType): string {
  if (type.startsWith('CustomPermission')) return 'Custom Permissions';
  return /^(?:Org|Token|Kafka|Request|History|SalesforceIds)/.test(type) ? 'Ledger' : 'Manage Users';
}

export function auditChange(event: LedgerEvent): Change {
  const { position, type } = event;
  return [
    SetupAuditTrail.name,
    position,
    {
      Id: mintId(SetupAuditTrail.keyPrefix, position),
      Action: SALESFORCE_ACTIONS[type] ?? type,
      Section: sectionOf(type),
      Display: sentenceOf(event).slice(0, 1000),
      DelegateUser: event.onBehalfOf,
      CreatedByContext: event.source,
      Position: position,
      Reason: event.reason,
    },
  ];
}
