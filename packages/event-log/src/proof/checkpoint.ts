import { fromBase64, malformed, parseNote, type SignedNote } from './signed-note.ts';

// c2sp.org/tlog-checkpoint. Leaf N − 1 of the tree is the line of event N in UTF-8, without a newline.

const HASH_BYTES = 32;

export interface Checkpoint {
  /** The log's name. */
  readonly origin: string;
  /** It covers the events from 1 to this position. */
  readonly size: number;
  readonly root: Buffer;
  readonly note: SignedNote;
}

export function checkpointBody({ origin, size, root }: Omit<Checkpoint, 'note'>): string {
  return `${origin}\n${size}\n${root.toString('base64')}\n`;
}

/** Reads it without judging its signatures. */
export function parseCheckpoint(text: string): Checkpoint {
  const note = parseNote(text);
  const [origin, size, root] = note.text.split('\n');
  if (!origin) throw malformed("The checkpoint's first line, its origin, is empty.");
  return {
    origin,
    size: parseCount(size, "The checkpoint's size"),
    root: parseHash(root, "The checkpoint's root"),
    note,
  };
}

export function parseCount(text: string | undefined, what: string): number {
  if (!/^(0|[1-9]\d{0,14})$/.test(text ?? '')) throw malformed(`${what} is not a whole number.`);
  return Number(text);
}

export function parseHash(text: string | undefined, what: string): Buffer {
  const hash = fromBase64(text);
  if (hash?.length !== HASH_BYTES) throw malformed(`${what} is not a SHA-256 hash in base64.`);
  return hash;
}
