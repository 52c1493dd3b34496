import { LedgerError, type LedgerEvent, type Position } from '@permledger/domain';
import { decodeLine } from '../chain/decode.ts';
import type { Watching } from '../chain/walk.ts';
import type { Pages } from '../event-log.ts';
import { type Checkpoint, parseCheckpoint, parseCount, parseHash } from './checkpoint.ts';
import { InclusionPaths, leafHash, provesInclusion } from './merkle.ts';
import { fromBase64, malformed, type Verifier } from './signed-note.ts';
import { type Fault, signatureFault } from './fault.ts';

// c2sp.org/tlog-proof. Its `extra` line holds the event, so a proof and a key are all that a reader needs.

const HEADER = 'c2sp.org/tlog-proof@v1';

export interface InclusionProof {
  readonly line: string;
  readonly index: number;
  readonly path: readonly Buffer[];
  readonly checkpoint: Checkpoint;
}

export type ProofVerdict =
  | { readonly ok: true; readonly event: LedgerEvent; readonly checkpoint: { origin: string; position: Position } }
  | { readonly ok: false; readonly fault: Fault };

/** A proof, as text, that the event at `position` is among those that the checkpoint covers. */
export async function proveInclusion(
  pages: Pages,
  position: Position,
  checkpointText: string,
  watching: Watching = {},
): Promise<string> {
  return (await proveInclusions(pages, [position], checkpointText, watching))(position);
}

/** Reads the log once, however many events there are to prove. The result gives the proof of any of them, as text. */
export async function proveInclusions(
  pages: Pages,
  positions: readonly Position[],
  checkpointText: string,
  { onProgress }: Watching = {},
): Promise<(position: Position) => string> {
  const { size, root } = parseCheckpoint(checkpointText);
  const outside = positions.find((position) => position < 1 || position > size);
  if (outside !== undefined) {
    throw new LedgerError('NOT_FOUND', `The checkpoint covers events 1 to ${size}, and so not event ${outside}.`);
  }

  const events = new Map(positions.map((position) => [position, '']));
  const paths = new InclusionPaths(
    positions.map((position) => position - 1),
    size,
  );
  let count = 0;
  for await (const page of pages) {
    for (const line of page.slice(0, size - count)) {
      if (events.has(++count)) events.set(count, line);
      paths.add(leafHash(line));
    }
    await onProgress?.(count);
    if (count === size) break;
  }

  // The hash chain is not verified here, because any change to these lines changes the Merkle root.
  if (!paths.root()?.equals(root)) {
    throw new LedgerError('CHECKPOINT_CONFLICT', `The log does not begin with the ${size} events of the checkpoint.`);
  }
  return (position) =>
    formatProof(events.get(position) as string, position - 1, paths.pathOf(position - 1), checkpointText);
}

export function formatProof(event: string, index: number, path: readonly Buffer[], checkpointText: string): string {
  const hashes = path.map((hash) => hash.toString('base64'));
  return [
    HEADER,
    `extra ${Buffer.from(event).toString('base64')}`,
    `index ${index}`,
    ...hashes,
    '',
    checkpointText,
  ].join('\n');
}

export function parseProof(text: string): InclusionProof {
  const split = text.indexOf('\n\n');
  const [header, extra, index, ...hashes] = text.slice(0, Math.max(0, split)).split('\n');
  if (header !== HEADER)
    throw malformed(`This is not an inclusion proof: one starts with ${HEADER}, and ends with a checkpoint.`);
  const event = fromBase64(/^extra (.+)$/.exec(extra ?? '')?.[1]);
  if (event === undefined) throw malformed('The second line of the proof is not "extra" and the event in base64.');
  return {
    line: event.toString(),
    index: parseCount(/^index (.+)$/.exec(index ?? '')?.[1], "The proof's index"),
    path: hashes.map((hash) => parseHash(hash, 'A line of the proof')),
    checkpoint: parseCheckpoint(text.slice(split + 2)),
  };
}

/** Needs no log and no network. */
export function checkProof({ line, index, path, checkpoint }: InclusionProof, key: Verifier): ProofVerdict {
  const fault = signatureFault(checkpoint, key);
  if (fault !== undefined) return { ok: false, fault };
  const position = index + 1;
  if (!provesInclusion(leafHash(line), index, path, checkpoint)) {
    const detail = `The proof does not show that this is event ${position} of the checkpoint's log.`;
    return { ok: false, fault: { kind: 'not-included', position, detail } };
  }
  const { origin, size } = checkpoint;
  return { ok: true, event: decodeLine(line, position), checkpoint: { origin, position: size } };
}
