import type { Stamp } from '../states/answer.ts';
import type { Zone } from '../time/zone.ts';

/** With the times after it, the name stays within the 255 bytes that file systems allow. */
const LABEL_BYTES = 120;

function extentOf({ from, instant }: Stamp, write: (instant: string) => string): string {
  return from ? `from ${write(from.instant)} to ${write(instant)}` : `at ${write(instant)}`;
}

/** A file travels without its page, so its name says what it answers: the moment or period, its zone and the position. */
export function exportName(label: string, answer: Stamp, zone: Zone): string {
  const extent = extentOf(answer, (instant) => zone.dateTime(instant).replaceAll(':', ''));
  const subject = label.slice(0, new TextEncoder().encodeInto(label, new Uint8Array(LABEL_BYTES)).read);
  return `${subject} ${extent} ${zone.name} position ${answer.position}`.replace(/[^\p{L}\p{N}_.@+]+/gu, '-');
}

/** The text that goes with an export whose answer has notes. */
export function exportNotes(label: string, answer: Stamp, filter: string): string {
  const lines = [
    `${label}, ${extentOf(answer, (instant) => instant)}, position ${answer.position}.`,
    'Times here and in the CSV file are in UTC.',
    ...(filter.trim() === '' ? [] : [`The file holds only the rows that pass the filter "${filter}".`]),
    '',
    ...(answer.notes ?? []).map(({ message }) => message),
  ];
  return `${lines.join('\n')}\n`;
}
