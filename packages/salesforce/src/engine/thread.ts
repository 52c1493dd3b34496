import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { queryTimeout, tooComplicated } from '../errors.ts';
import type { Job, Reply } from './jobs.ts';

/** Half the usual young generation, since a process keeps up to three of these threads. */
const RESOURCE_LIMITS = { maxOldGenerationSizeMb: 512, maxYoungGenerationSizeMb: 24, stackSizeMb: 8 };
/** Statements enforce their own time limit. This one catches a thread that is stuck outside a statement. */
const GRACE_MS = 10_000;

function startWorker(): Worker {
  const options = { resourceLimits: RESOURCE_LIMITS, execArgv: [] };
  const entry = import.meta.url.endsWith('.ts') ? './from-source.mjs' : './records.worker.js';
  return new Worker(new URL(entry, import.meta.url), options);
}

/** A worker thread that does one job at a time. An idle one does not keep the process alive. */
export class Thread {
  readonly #worker = startWorker();
  readonly #exited = new Promise((resolve) => this.#worker.once('exit', resolve));
  /** Its first message says that it has loaded. */
  readonly #ready = once(this.#worker, 'message');
  #isAlive = true;

  constructor() {
    this.#worker.on('error', () => (this.#isAlive = false));
  }

  get isAlive(): boolean {
    return this.#isAlive;
  }

  async run(job: Job): Promise<Reply> {
    await this.#ready;
    const limitMs = job.kind === 'ask' ? job.timeLimitMs : undefined;
    const signal = limitMs === undefined ? undefined : AbortSignal.timeout(limitMs + GRACE_MS);
    this.#worker.ref();
    this.#worker.postMessage(job);
    try {
      const [reply] = await once(this.#worker, 'message', { signal });
      return reply as Reply;
    } catch (error) {
      this.#isAlive = false;
      void this.#worker.terminate();
      if (limitMs === undefined) throw error;
      if (signal?.aborted) throw queryTimeout(limitMs);
      throw (error as { code?: string }).code === 'ERR_WORKER_OUT_OF_MEMORY'
        ? tooComplicated('The answer does not fit in memory.')
        : error;
    } finally {
      this.#worker.unref();
    }
  }

  /** The thread closes its file first, so that SQLite leaves no journal behind. */
  async close(): Promise<void> {
    this.#worker.ref();
    this.#worker.postMessage('close');
    await this.#exited;
  }
}
