import type { Note } from '@permledger/domain/access';

/** An answer has `notes` only when there is something to say. */
export function notesField(notes: Note[]): { notes?: Note[] } {
  return notes.length > 0 ? { notes } : {};
}
