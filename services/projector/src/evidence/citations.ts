import { type LedgerEvent, type Position, publicData } from '@permledger/domain';
import type { Note } from '@permledger/domain/access';
import { EVENTS_PER_READ } from '../history/stored-events.ts';
import type { View } from '../reading/view.ts';

export interface NoteAbout {
  readonly note: Note;
  /** The tables and permissions whose answers have it. */
  readonly about: readonly string[];
}

/** What the tables of a pack rest on: the events that their rows cite, and the notes on their answers. */
export class Citations {
  readonly #positions = new Set<Position>();
  readonly #notes = new Map<string, { note: Note; about: Set<string> }>();

  cite(position: Position): void {
    this.#positions.add(position);
  }

  note(about: string, notes: readonly Note[] = []): void {
    for (const note of notes) {
      const known = this.#notes.get(note.message) ?? { note, about: new Set<string>() };
      known.about.add(about);
      this.#notes.set(note.message, known);
    }
  }

  get positions(): Position[] {
    return [...this.#positions].sort((a, b) => a - b);
  }

  get notes(): NoteAbout[] {
    return Array.from(this.#notes.values(), ({ note, about }) => ({ note, about: [...about] }));
  }
}

/** A proof holds its event as it is stored, so an event with a token's hash gets none. */
export function mayBeProven(event: LedgerEvent): boolean {
  return publicData(event) === event.data;
}

export async function* eventsAt(view: View, positions: readonly Position[]): AsyncGenerator<LedgerEvent> {
  for (let start = 0; start < positions.length; start += EVENTS_PER_READ) {
    yield* await view.eventsAt(positions.slice(start, start + EVENTS_PER_READ));
  }
}
