import { mayBeIncomplete, type Note } from '@permledger/api';
import { createContext, useContext } from 'react';

/** The server's, or one of the console's own. */
type AnyNote = Note | { readonly message: string };

/** What every answer says about itself. Tables name their exports by it, and links find their records by it. */
export interface Stamp {
  readonly position: number;
  readonly instant: string;
  /** For a period, its start. */
  readonly from?: { readonly instant: string } | undefined;
  readonly notes?: readonly AnyNote[] | undefined;
}

/** The answer that the components inside are showing. */
export const AnswerContext = createContext<Stamp | undefined>(undefined);

export function useAnswer(): Stamp {
  const answer = useContext(AnswerContext);
  if (answer === undefined) throw new Error('An answer was drawn outside <Answered>');
  return answer;
}

/** The same answer with a note of the console's own, such as that it holds only the first rows. */
export function withNote<Data extends Stamp>(answer: Data, message: string): Data {
  return { ...answer, notes: [...(answer.notes ?? []), { message }] };
}

/** Whether the ledger may lack something that would change the answer, if only the changes since the last sync. */
export function isIncomplete({ notes }: Stamp): boolean {
  return notes?.some((note) => 'code' in note && mayBeIncomplete(note)) ?? false;
}

/** Whether no source tells some of what the answer rests on, so that "none" and "denied" mean nothing. */
export function isUnknown({ notes }: Stamp): boolean {
  return notes?.some((note) => 'code' in note && note.code === 'NOT_COVERED') ?? false;
}

/** An audit trail that was wholly understood is worth knowing of, and no cause for a warning. */
export function isReassuring(note: AnyNote): boolean {
  return 'code' in note && note.code === 'RECONSTRUCTED' && !mayBeIncomplete(note);
}

/** A count, in words that do not claim more than the ledger knows. */
export function tally(answer: Stamp | undefined, amount: number): string {
  const digits = amount.toLocaleString('en');
  if (!answer || !isUnknown(answer)) return digits;
  return amount === 0 ? 'not known' : `${digits} seen`;
}

/** Whether a note says nothing that one above it has not: the same words, or the same gap for fewer kinds of fact. */
export function repeats(note: AnyNote, above: AnyNote): boolean {
  if (note.message === above.message) return true;
  if (!('code' in note && 'code' in above) || !note.kinds) return false;
  const isSameGap = (['code', 'from', 'to', 'notUnderstood'] as const).every((field) => note[field] === above[field]);
  return isSameGap && note.kinds.every((kind) => above.kinds?.includes(kind));
}

/** What to say in place of rows. "Nobody" would claim too much where the ledger does not know the whole answer. */
export function emptyText(answer: Stamp, ifKnown: string): string {
  return isIncomplete(answer) ? 'None seen, but the whole answer is not known. The note above says why.' : ifKnown;
}
