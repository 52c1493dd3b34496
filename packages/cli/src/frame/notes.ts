import { mayBeIncomplete, type Note } from '@permledger/domain/access';

/** Whether no source tells of some of the time or the facts that were asked about. */
export function isNotCovered({ notes = [] }: { notes?: readonly Note[] }): boolean {
  return notes.some(({ code }) => code === 'NOT_COVERED');
}

/** What to say in place of an empty list. "Nobody" must not stand for "the ledger was never told". */
export function emptyText(answer: { notes?: readonly Note[] }, ifKnown: string): string {
  if (isNotCovered(answer)) return 'The answer is not known: the ledger has no source for all that was asked.';
  return answer.notes?.some(mayBeIncomplete) ? 'None seen, but the whole answer is not known.' : ifKnown;
}
