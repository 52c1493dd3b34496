import type { Position } from '@permledger/domain';
import type { Checkpoint } from './checkpoint.ts';
import type { Verifier } from './signed-note.ts';

/** Why something does not verify. */
export interface Fault {
  readonly kind: 'broken' | 'truncated' | 'rewritten' | 'signature' | 'not-included';
  /** The first bad position, where one can be named. */
  readonly position?: Position | undefined;
  readonly detail: string;
}

export function signatureFault(checkpoint: Checkpoint, key: Verifier): Fault | undefined {
  if (key.accepts(checkpoint.note)) return undefined;
  const detail = `The checkpoint has no valid signature by ${key.toString()}: it was altered, or another key signed it.`;
  return { kind: 'signature', detail };
}

/** `root` is that of the history's first `checkpoint.size` events, or of all `length` if it has fewer. */
export function mismatchWith(checkpoint: Checkpoint, length: Position, root: Buffer): Fault | undefined {
  const { size } = checkpoint;
  if (length < size) {
    const detail = `The log is truncated: the checkpoint covers ${size} events, and position ${length + 1} is missing.`;
    return { kind: 'truncated', position: length + 1, detail };
  }
  if (root.equals(checkpoint.root)) return undefined;
  const detail = `Events 1 to ${size} are not those of the checkpoint: the log was rewritten, or is another org's.`;
  return { kind: 'rewritten', detail };
}
