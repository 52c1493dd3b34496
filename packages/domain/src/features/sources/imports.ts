import type { DomainEvent, EventType } from '../../events/catalogue.ts';
import type { Attribution } from '../../events/envelope.ts';

/** Events that only an import records. */
const IMPORT_MARKS: ReadonlySet<EventType> = new Set([
  'OrgObserved',
  'HistoryImported',
  'SalesforceIdsLinked',
  'SetFilesNoted',
] as const);

/** A row of the audit trail makes the same events as a command. It is told by its past date and its source. */
export function isImportedHistory({ recordedAt, source }: Partial<Attribution>): boolean {
  return recordedAt !== undefined && source !== undefined;
}

/** Whether a commit's events show it to be an import. One that only changes what known sets grant may not show it. */
export function isImport(events: readonly (DomainEvent & Partial<Attribution>)[]): boolean {
  if (events[0] && isImportedHistory(events[0])) return true;
  return events.some(({ type, data }) => IMPORT_MARKS.has(type) || ('details' in data && 'imported' in data.details));
}
