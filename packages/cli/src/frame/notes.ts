import { HOLDER_FACTS } from '@permledger/domain';
import { mayBeIncomplete, type Note } from '@permledger/domain/access';
import { count } from './text.ts';

/** Whether no source tells of some of the time or the facts that were asked about. */
export function isNotCovered({ notes = [] }: { notes?: readonly Note[] }): boolean {
  return notes.some(({ code }) => code === 'NOT_COVERED');
}

/** Whether no source tells who the users are, or what they are assigned. */
export function hasUnknownHolders({ notes = [] }: { notes?: readonly Note[] }): boolean {
  return notes.some(({ code, kinds }) => code === 'NOT_COVERED' && kinds?.some((kind) => HOLDER_FACTS.includes(kind)));
}

/** Whether the answer passes through a set of which the ledger does not know all that it gives. */
export function hasUnknownContents({ notes = [] }: { notes?: readonly Note[] }): boolean {
  return notes.some(({ code }) => code === 'CONTENTS_UNKNOWN');
}

/** How many rows an answer has, in words that do not claim more than the ledger knows. */
export function tally(answer: { notes?: readonly Note[] }, amount: number, noun: string): string {
  return `${count(amount, noun)}${isNotCovered(answer) ? ' seen' : ''}`;
}

/** What to say in place of an empty list. "Nobody" must not stand for "the ledger was never told". */
export function emptyText(answer: { notes?: readonly Note[] }, ifKnown: string): string {
  if (isNotCovered(answer)) return 'The answer is not known: the ledger has no source for all that was asked.';
  return answer.notes?.some(mayBeIncomplete) ? 'None seen, but the whole answer is not known.' : ifKnown;
}
