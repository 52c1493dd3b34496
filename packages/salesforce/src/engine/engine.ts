import { LedgerError, LIMITS } from '@permledger/domain';
import { SalesforceError } from '../errors.ts';
import { UnusableFile } from '../records/batch.ts';
import type { Job, Jobs, Reply } from './jobs.ts';
import { Thread } from './thread.ts';

/** Lets a number of tasks run at once, and the rest wait in order. */
class ConcurrencyLimit {
  #free: number;
  readonly #waiting: (() => void)[] = [];

  constructor(atOnce: number) {
    this.#free = atOnce;
  }

  get waiting(): number {
    return this.#waiting.length;
  }

  async take<Result>(task: () => Promise<Result>): Promise<Result> {
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await task();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#free++;
    }
  }
}

function outputOf(reply: Reply, path: string): unknown {
  switch (reply.outcome) {
    case 'done':
      return reply.output;
    case 'refused':
      throw new SalesforceError(reply.errorCode, reply.message);
    case 'unusable':
      throw new UnusableFile(reply.message);
    case 'locked':
      throw new LedgerError('OVERLOADED', `Another process keeps the SOQL records in ${path} locked.`);
    case 'full':
      throw new LedgerError('STORAGE_FULL', `There is no room for the SOQL records in ${path}.`);
    case 'failed':
      throw new Error(reply.message);
  }
}

/**
 * Does all SQLite work and SOQL parsing on worker threads, which start on first use. Queries and projection writes have
 * separate queues, so one slow query blocks neither the writes nor a second query.
 */
export class Engine {
  readonly #questions = new ConcurrencyLimit(2);
  readonly #upkeep = new ConcurrencyLimit(1);
  readonly #idle: Thread[] = [];
  readonly #running = new Set<Promise<unknown>>();
  #isClosed = false;

  async run<Kind extends keyof Jobs>(job: Job<Kind> & { kind: Kind }): Promise<Jobs[Kind]['output']> {
    const turns = job.kind === 'ask' ? this.#questions : this.#upkeep;
    if (this.#questions.waiting >= LIMITS.soqlQueue && job.kind === 'ask') {
      throw new LedgerError('OVERLOADED', `${LIMITS.soqlQueue} queries are waiting already.`);
    }
    const running = turns.take(() => this.#onThread(job as Job));
    this.#running.add(running);
    try {
      return outputOf(await running, job.path) as Jobs[Kind]['output'];
    } finally {
      this.#running.delete(running);
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.allSettled(this.#running);
    for (const thread of this.#idle.splice(0)) await thread.close();
  }

  async #onThread(job: Job): Promise<Reply> {
    if (this.#isClosed) throw new LedgerError('OVERLOADED', 'The service is stopping.');
    // The thread that was used last has the warmest cache.
    const thread = this.#idle.pop() ?? new Thread();
    try {
      return await thread.run(job);
    } finally {
      if (thread.isAlive) this.#idle.push(thread);
    }
  }
}
