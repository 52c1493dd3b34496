import { mayBeIncomplete, type Note } from '@permledger/api';
import { createContext, useContext } from 'react';

/** What every answer says about itself. Tables name their exports by it, and links find their records by it. */
export interface Stamp {
  readonly position: number;
  readonly instant: string;
  /** For a period, its start. */
  readonly from?: { readonly instant: string } | undefined;
  readonly notes?: readonly (Note | { readonly message: string })[] | undefined;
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

/** What to say in place of rows. "Nobody" would claim too much where the ledger does not know the whole answer. */
export function emptyText({ notes }: Stamp, ifKnown: string): string {
  const isIncomplete = notes?.some((note) => 'code' in note && mayBeIncomplete(note));
  return isIncomplete ? 'None seen, but the whole answer is not known. The note above says why.' : ifKnown;
}
