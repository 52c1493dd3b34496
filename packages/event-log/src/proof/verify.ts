import { describeFutureCommit, type FutureCommit, type Instant, LIMITS, type Position } from '@permledger/domain';
import { type Commit, EMPTY_TIP } from '../chain/commit.ts';
import { walk, type Watching } from '../chain/walk.ts';
import type { Pages } from '../event-log.ts';
import { isBreak } from '../failures.ts';
import type { Checkpoint } from './checkpoint.ts';
import { leafHash, MerkleTree } from './merkle.ts';
import type { Verifier } from './signed-note.ts';
import { type Fault, mismatchWith, signatureFault } from './fault.ts';

export interface VerifyOptions extends Watching {
  readonly checkpoint?: Checkpoint | undefined;
  /** With it, the verdict warns of a commit that is dated ahead. */
  readonly now?: Instant | undefined;
  /**
   * Without a key the checkpoint's content is still compared, and the verdict says that its signature was not checked.
   */
  readonly key?: Verifier | undefined;
  /** A further test of each commit, which throws `CHAIN_BROKEN`. */
  readonly inspect?: (commit: Commit) => Promise<void> | void;
}

export interface Verdict {
  readonly ok: boolean;
  /** The chain is sound up to here: the end of a commit, with its time and hash. */
  readonly position: Position;
  readonly instant: string | undefined;
  readonly hash: string;
  readonly commits: number;
  readonly checkpoint: { origin: string; position: Position; signatureChecked: boolean } | undefined;
  readonly fault: Fault | undefined;
  readonly warning?: string | undefined;
}

/**
 * Verifies a whole history and returns the verdict. It throws only if it cannot verify at all, as when the store is
 * down.
 */
export async function verifyHistory(pages: Pages, options: VerifyOptions = {}): Promise<Verdict> {
  const { checkpoint, key, inspect, onProgress, now = Infinity } = options;
  const tree = new MerkleTree();
  const onLine = (line: string, position: Position): void => {
    if (checkpoint !== undefined && position <= checkpoint.size) tree.add(leafHash(line));
  };

  let tip = EMPTY_TIP;
  let commits = 0;
  let ahead: FutureCommit | undefined;
  let fault: Fault | undefined;
  try {
    for await (const batch of walk(pages, { onLine, onProgress })) {
      for (const commit of batch) {
        const inspecting = inspect?.(commit);
        if (inspecting) await inspecting;
        const time = Date.parse(commit.tip.time);
        if (time > now + LIMITS.clockSkewMs) ahead ??= { position: tip.position + 1, time };
        tip = commit.tip;
        commits++;
      }
    }
  } catch (error) {
    if (!isBreak(error)) throw error;
    fault = { kind: 'broken', position: error.fields.position as Position | undefined, detail: error.message };
  }
  if (checkpoint !== undefined) {
    fault ??= (key && signatureFault(checkpoint, key)) ?? mismatchWith(checkpoint, tip.position, tree.root());
  }

  return {
    ok: fault === undefined,
    position: tip.position,
    instant: tip.time || undefined,
    hash: tip.hash,
    commits,
    checkpoint: checkpoint && {
      origin: checkpoint.origin,
      position: checkpoint.size,
      signatureChecked: key !== undefined,
    },
    fault,
    warning: ahead && describeFutureCommit(ahead, now),
  };
}
