import { setTimeout as sleep } from 'node:timers/promises';
import { type Commits, describeFutureCommit, futureCommit, type Instant, LIMITS } from '@permledger/domain';
import type { Environment } from './environment.ts';

/** Less than this is the usual skew between machines. */
const WORTH_A_WARNING_MS = 1000;

export interface BatchTime {
  readonly now: Instant;
  /** What the clock says, if the log is dated far ahead of it. Nothing may start before the clock says so. */
  readonly clock: Instant | undefined;
}

/**
 * Assigns times to one org's commits. They never go backwards, and never fall on an instant that a read has already
 * answered for.
 */
export class CommitClock {
  readonly #environment: Environment;
  /** Reads may have been answered for any instant that the clock has shown. */
  #latest: Instant = 0;
  #isBehind = false;

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  read(): Instant {
    const { clock, checkedClock } = this.#environment;
    const reading = clock();
    // A checked clock only steps far back when it was found to be wrong, and that time must not reach a commit.
    const wasWrong = checkedClock !== undefined && this.#latest > reading + LIMITS.clockSkewMs;
    this.#latest = wasWrong ? reading : Math.max(this.#latest, reading);
    return reading;
  }

  /** The time for the commits that follow these. */
  async next(commits: Commits): Promise<BatchTime> {
    const { clock, checkedClock, logger } = this.#environment;
    const { headTime } = commits;
    await checkedClock?.compare();
    // The last write's instant has been handed out, so let that millisecond pass. A timer can fire a little early.
    for (let waits = 0; waits < 2 && clock() <= headTime; waits++) await sleep(1);
    const reading = this.read();
    checkedClock?.requireTrusted();

    const floor = Math.max(this.#latest, headTime);
    const behindMs = floor - reading;
    const ahead = futureCommit(commits, reading);
    if (behindMs >= WORTH_A_WARNING_MS && !this.#isBehind) {
      logger.warn(
        { behindMs, ...(ahead && { detail: describeFutureCommit(ahead, reading) }) },
        "the clock has stepped back, or another was ahead; commits keep the log's time until it has caught up",
      );
    }
    this.#isBehind = behindMs >= WORTH_A_WARNING_MS;
    return { now: behindMs > 0 ? floor + 1 : reading, clock: ahead && reading };
  }
}
