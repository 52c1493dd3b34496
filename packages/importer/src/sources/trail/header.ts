import type { Header } from '../exports/cells.ts';

export const TIME_COLUMNS = ['createddate', 'date'];

/** A query has the sentence in `Display` and a code in `Action`. A download has the sentence in `Action`. */
export function sentenceColumn(header: Header): string {
  return header.has('display') ? 'display' : 'action';
}

export function isTrailHeader(header: Header): boolean {
  const hasSentence = header.has('display') || (header.has('action') && header.has('section', 'delegateuser'));
  return header.has(...TIME_COLUMNS) && hasSentence;
}
