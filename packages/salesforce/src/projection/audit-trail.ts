import type { OrgReader } from '@permledger/domain/org';
import { actionCodeOf } from './action-codes.ts';
import { type EventType, type LedgerEvent, mintId, sentenceOf } from '@permledger/domain';
import type { Change } from '../records/batch.ts';
import { SetupAuditTrail } from '../schema/objects/org.ts';

function sectionOf(type: EventType): string {
  if (type.startsWith('CustomPermission')) return 'Custom Permissions';
  return /^(?:Org|Token|AssignmentDelegated|Delegation|Kafka|Request|History|SalesforceIds|Observation|Trail|SetFiles|Backfill|Inapplicable|Polic)/.test(
    type,
  )
    ? 'Ledger'
    : 'Manage Users';
}

export function auditChange(state: OrgReader, event: LedgerEvent): Change {
  const { position, type } = event;
  return [
    SetupAuditTrail.name,
    position,
    {
      Id: mintId(SetupAuditTrail.keyPrefix, position),
      Action: actionCodeOf(state, event) ?? type,
      Section: sectionOf(type),
      Display: sentenceOf(event).slice(0, 1000),
      DelegateUser: event.onBehalfOf,
      CreatedByContext: event.source,
      Position: position,
      Reason: event.reason,
    },
  ];
}
