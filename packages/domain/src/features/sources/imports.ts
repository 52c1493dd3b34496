import type { DomainEvent, EventType } from '../../events/catalogue.ts';

/** Events that only an import records. */
const IMPORT_MARKS: ReadonlySet<EventType> = new Set([
  'OrgObserved',
  'HistoryImported',
  'SalesforceIdsLinked',
  'SetFilesNoted',
] as const);

/** Whether a commit's events show it to be an import. One that only changes what known sets grant may not show it. */
export function isImport(events: readonly DomainEvent[]): boolean {
  return events.some(({ type, data }) => IMPORT_MARKS.has(type) || ('details' in data && 'imported' in data.details));
}
