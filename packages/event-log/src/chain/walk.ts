import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { LedgerError, type Position, quoted } from '@permledger/domain';
import type { EventLog, Pages } from '../event-log.ts';
import { missingAt } from '../failures.ts';
import { readPages } from './catch-up.ts';
import type { Commit, Tip } from './commit.ts';
import { ChainVerifier } from './verifier.ts';

/** This many take under a millisecond to hash. The walk then yields, so that waiting checks can run. */
const LINES_PER_TURN = 64;

export interface Watching {
  /** Told how far the work has come. It may throw to stop it, or return a promise to pause it. */
  readonly onProgress?: ((position: Position) => void | Promise<void>) | undefined;
}

export interface WalkOptions extends Watching {
  /** The commit that the pages follow. Default: none, so they begin with the first event. */
  readonly from?: Tip;
  /** Called for each line as soon as it verifies. The rest of its commit may still fail. */
  readonly onLine?: (line: string, position: Position) => void;
}

/** An org's unverified lines, up to the head as it is when the first is asked for. */
export async function* linesOf(log: EventLog, org: string, after: Position = 0): AsyncGenerator<string[]> {
  const { position } = await log.head(org);
  if (position === 0) {
    throw new LedgerError('ORG_NOT_FOUND', `There is no org ${quoted(org)} in ${log.location}.`, { org });
  }
  yield* readPages(log, org, after, position);
}

/**
 * Verifies a history. It yields every valid commit, in batches, before it throws at the first
 * fault.
 */
export async function* walk(pages: Pages, { from, onLine, onProgress }: WalkOptions = {}): AsyncGenerator<Commit[]> {
  const verifier = new ChainVerifier(from);
  for await (const page of pages) {
    const commits: Commit[] = [];
    try {
      for (const line of page) {
        const commit = verifier.add(line);
        onLine?.(line, verifier.position);
        if (commit !== undefined) commits.push(commit);
        if (verifier.position % LINES_PER_TURN === 0) await yieldToEventLoop();
      }
    } catch (error) {
      yield commits;
      throw error;
    }
    yield commits;
    await onProgress?.(verifier.position);
  }
  if (verifier.finish().position === 0) throw missingAt(1);
}
