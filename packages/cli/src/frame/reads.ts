import { LIMITS } from '@permledger/domain';
import type { Note } from '@permledger/domain/access';
import type { Cli } from './cli.ts';

/** The CLI joins all pages, so it asks for the largest. */
export const LARGEST_PAGE = { limit: LIMITS.pageSize } as const;

export function momentText({ position, instant }: { position: number; instant: string }): string {
  return `position ${position}, ${instant}`;
}

/** What a reader should know before relying on an answer, such as a likely typo. */
export function printNotes({ output }: Cli, { notes = [] }: { notes?: readonly Note[] }): void {
  for (const note of notes) output.note(`note: ${note.message}`);
}
