import { setImmediate as nextTurn } from 'node:timers/promises';

/**
 * Shares one run of a job among concurrent callers. A caller always gets a run that starts after its call, because a
 * run that is already under way may have missed a write that the caller knows about.
 */
export class SingleFlight<Result> {
  readonly #job: () => Promise<Result>;
  #next: Promise<Result> | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(job: () => Promise<Result>) {
    this.#job = job;
  }

  join(): Promise<Result> {
    this.#next ??= this.between(async () => {
      // The requests that are already in the sockets' buffers join meanwhile.
      await nextTurn();
      this.#next = undefined;
      return this.#job();
    });
    return this.#next;
  }

  /** Does other work at a time when no run is under way. */
  between<Other>(work: () => Promise<Other> | Other): Promise<Other> {
    const done = this.#last.then(work);
    this.#last = done.catch(() => {});
    return done;
  }
}
