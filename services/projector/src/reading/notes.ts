import type { Note } from '@permledger/domain/access';
import type { View } from './view.ts';

/** An answer's own notes, and those about its time. It has `notes` only when there is something to say. */
export function notesField(view: View, own: Note[]): { notes?: Note[] } {
  const notes = [...own, ...view.timeNotes()];
  return notes.length > 0 ? { notes } : {};
}
