import { Worker } from 'node:worker_threads';
import { LedgerError, type Position } from '@permledger/domain';
import type { AppendOptions, AppendOutcome } from '../event-log.ts';
import { unavailable } from '../failures.ts';

export interface AppendRequest {
  readonly id: number;
  readonly org: string;
  readonly expectedPosition: Position;
  readonly lines: readonly string[];
  /** In milliseconds of `process.hrtime`, which all threads share. */
  readonly startBy: number;
}

export type AppendReply = { readonly id: number } & (
  | { readonly outcome: AppendOutcome }
  | Pick<LedgerError, 'code' | 'message' | 'fields'>
);

/** Copying more than this to the thread would hold up checks for longer than inserting it in slices does. */
const MOST_CHARACTERS = 8_000_000;

/** Appends through a connection on a thread of its own, so that no check waits while the disk syncs. */
export class AppendThread {
  readonly #worker: Worker;
  readonly #exited: Promise<unknown>;
  readonly #waiting = new Map<number, { resolve: (outcome: AppendOutcome) => void; reject: (error: Error) => void }>();
  #isReady = false;
  #isClosing = false;
  #lastId = 0;

  constructor(path: string) {
    const entry = import.meta.url.endsWith('.ts') ? './from-source.mjs' : './append.worker.js';
    const options = { workerData: path, execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 4 } };
    this.#worker = new Worker(new URL(entry, import.meta.url), options);
    let cause: unknown = 'the thread that writes has ended';
    this.#worker.on('message', (reply: AppendReply | 'ready') => this.#receive(reply));
    this.#worker.on('error', (error) => (cause = error));
    this.#exited = new Promise((resolve) => this.#worker.once('exit', resolve)).then(() => {
      this.#isReady = false;
      for (const { reject } of this.#waiting.values()) reject(unavailable(path, cause));
      this.#waiting.clear();
    });
    this.#worker.unref();
  }

  /** Undefined if the caller must append by itself: the thread is still starting, or has ended, or the lines are too many. */
  append(
    org: string,
    expectedPosition: Position,
    lines: readonly string[],
    { startWithinMs = Infinity }: AppendOptions = {},
  ): Promise<AppendOutcome> | undefined {
    if (!this.#isReady || lines.reduce((sum, line) => sum + line.length, 0) > MOST_CHARACTERS) return undefined;
    const id = ++this.#lastId;
    const startBy = Number(process.hrtime.bigint()) / 1e6 + startWithinMs;
    this.#worker.ref();
    this.#worker.postMessage({ id, org, expectedPosition, lines, startBy } satisfies AppendRequest);
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
  }

  /** Appends that are under way finish first. */
  async close(): Promise<void> {
    this.#isReady = false;
    this.#isClosing = true;
    this.#worker.ref();
    this.#worker.postMessage('close');
    await this.#exited;
  }

  #receive(reply: AppendReply | 'ready'): void {
    if (reply === 'ready') {
      this.#isReady = !this.#isClosing;
      return;
    }
    const waiter = this.#waiting.get(reply.id);
    this.#waiting.delete(reply.id);
    if (this.#waiting.size === 0 && !this.#isClosing) this.#worker.unref();
    if ('outcome' in reply) waiter?.resolve(reply.outcome);
    else waiter?.reject(new LedgerError(reply.code, reply.message, reply.fields));
  }
}
