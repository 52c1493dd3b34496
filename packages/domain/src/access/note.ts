import { z } from 'zod';
import { listed } from '../events/words.ts';
import { factKind } from '../features/sources/facts.ts';

/** Something that the reader of an answer should know, lest it mislead. */
export const note = z.object({
  code: z.enum([
    'UNKNOWN_PERMISSION',
    'CONTENTS_UNKNOWN',
    'USER_NOT_YET_CREATED',
    'OBJECT_READ_MISSING',
    'SESSION_BASED',
    'IMPLIED_BY_MUTED',
    'NOT_COVERED',
    'BETWEEN_OBSERVATIONS',
    'RECONSTRUCTED',
    'FROZEN_UNKNOWN',
    'UNSETTLED',
    'CLOCK_WRONG',
  ]),
  message: z.string(),
  nearest: z.string().optional().describe('The nearest permission that the org knows.'),
  sets: z.array(z.string()).optional().describe('The sets that the note is about.'),
  kinds: z.array(factKind).optional().describe('The kinds of fact that the note is about.'),
  from: z.iso.datetime().optional().describe('The start of the stretch of time that the note is about, if it has one.'),
  to: z.iso.datetime().optional().describe('Its end, if it has one.'),
  notUnderstood: z.int().optional().describe("How many of the audit trail's rows in that stretch were not understood."),
  expiriesUnknown: z
    .boolean()
    .optional()
    .describe('An assignment that expired by itself, which leaves no row in the audit trail, could change the answer.'),
  trailEnds: z.iso
    .datetime()
    .optional()
    .describe('The end of an audit trail that does not reach the snapshot from which it was rewound.'),
});

export type Note = z.infer<typeof note>;

/** Whether the note says that the ledger may lack something that would change the answer. */
export function mayBeIncomplete({ code, notUnderstood, trailEnds, expiriesUnknown }: Note): boolean {
  if (code === 'RECONSTRUCTED') return notUnderstood !== 0 || trailEnds !== undefined || expiriesUnknown === true;
  return [
    'CONTENTS_UNKNOWN',
    'FROZEN_UNKNOWN',
    'NOT_COVERED',
    'BETWEEN_OBSERVATIONS',
    'UNSETTLED',
    'CLOCK_WRONG',
  ].includes(code);
}

export function unknownSetsNote(sets: string[]): Note {
  const message = `This answer may be incomplete: the contents of ${listed(sets)} are unknown.`;
  return { code: 'CONTENTS_UNKNOWN', message, sets };
}

/** For an answer that is put together from several. One note names all the sets whose contents are unknown. */
export function distinctNotes(notes: readonly Note[]): Note[] {
  const unknown = new Set(notes.flatMap(({ code, sets = [] }) => (code === 'CONTENTS_UNKNOWN' ? sets : [])));
  const merged = notes.map((each) => (each.code === 'CONTENTS_UNKNOWN' ? unknownSetsNote([...unknown]) : each));
  return [...new Map(merged.map((each) => [each.message, each])).values()];
}
