import { setTimeout as sleep } from 'node:timers/promises';
import type { Instant } from '@permledger/domain';
import type { Logger } from './environment.ts';

/** Less than this is the usual skew between machines. */
const WORTH_A_WARNING_MS = 1000;

/**
 * Assigns times to one org's commits. They never go backwards, and never fall on an instant that a read has already
 * answered for.
 */
export class CommitClock {
  readonly #clock: () => Instant;
  readonly #logger: Logger;
  /** Reads may have been answered for any instant that the clock has shown. */
  #latest: Instant = 0;
  #isBehind = false;

  constructor(clock: () => Instant, logger: Logger) {
    this.#clock = clock;
    this.#logger = logger;
  }

  read(): Instant {
    const reading = this.#clock();
    this.#latest = Math.max(this.#latest, reading);
    return reading;
  }

  /** The time for commits that follow one at `headTime`. */
  async next(headTime: Instant): Promise<Instant> {
    // The last write's instant has been handed out, so let that millisecond pass. A timer can fire a little early.
    for (let waits = 0; waits < 2 && this.#clock() <= headTime; waits++) await sleep(1);
    const reading = this.read();
    const floor = Math.max(this.#latest, headTime);
    const behindMs = floor - reading;
    if (behindMs >= WORTH_A_WARNING_MS && !this.#isBehind) {
      this.#logger.warn({ behindMs }, "the clock has stepped back; commits keep the log's time until it has caught up");
    }
    this.#isBehind = behindMs >= WORTH_A_WARNING_MS;
    return behindMs > 0 ? floor + 1 : reading;
  }
}
