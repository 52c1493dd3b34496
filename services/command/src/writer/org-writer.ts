import { setImmediate as yieldToEventLoop, setTimeout as sleep } from 'node:timers/promises';
import { LedgerError, LIMITS, quoted } from '@permledger/domain';
import type { OrgReader } from '@permledger/domain/org';
import type { AppendOutcome } from '@permledger/event-log';
import type { Caller, Operation, Outcome } from '../operation.ts';
import { hasCode, isRefusal } from '../refusal.ts';
import { appendIdempotently } from './append.ts';
import { WriteBatch } from './batch.ts';
import { CommitClock } from './commit-clock.ts';
import type { Environment } from './environment.ts';
import { Replica } from './replica.ts';
import type { WriteResult } from './retry.ts';

/** Deciding yields to the event loop this often, so that checks can run. */
const TURN_MS = 4;
/** A batch closes at either limit. The time limit keeps its timestamp recent, and the size limit fits every store. */
const BATCH_MS = 500;
const BATCH_SIZE = 512 * 1024;
/** How long a batch may go on losing the race against other writers. */
const CONTENTION_MS = 30_000;
/** How long a batch may wait for its turn at the store and keep its time. */
const STORE_WAIT_MS = 250;
/** Deciding so many events can itself take seconds, and would take them again. */
const LARGE_WRITE_LINES = 5000;

interface Waiter<Value> {
  readonly resolve: (value: Value) => void;
  readonly reject: (error: unknown) => void;
}

interface Write extends Waiter<Outcome<unknown>> {
  readonly caller: Caller;
  operation: Operation<unknown>;
  /** The replica has caught up since this write arrived, so it includes every commit that the caller can have seen. */
  isCaughtUp: boolean;
  /** The write that this one builds on. */
  readonly after?: Write | undefined;
  /** How it failed when it was last decided, if that stops the writes that build on it. */
  failure?: WriteResult | undefined;
}

/** Decides one org's operations in order, and stores whatever has queued up in one append. */
export class OrgWriter {
  readonly replica: Replica;
  readonly #environment: Environment;
  readonly #clock: CommitClock;
  readonly #onIdle: () => void;
  /** A write stays here until it is answered. */
  readonly #writes: Write[] = [];
  readonly #pendingReads: Waiter<OrgReader>[] = [];
  #running: Promise<void> | undefined;
  /** The log is known, or likely, to hold more than the replica. */
  #isStale = true;
  #wantsTick = false;

  constructor(environment: Environment, org: string, onIdle: () => void) {
    this.#environment = environment;
    this.replica = new Replica(environment.log, environment.index, org);
    this.#clock = new CommitClock(environment);
    this.#onIdle = onIdle;
  }

  submit<Result>(caller: Caller, operation: Operation<Result>): Promise<Outcome<Result>> {
    return this.#overload(1) ?? this.#enqueue(caller, operation, undefined);
  }

  submitInOrder<Result>(caller: Caller, operations: readonly Operation<Result>[]): Promise<Outcome<Result>>[] {
    const overload = this.#overload(operations.length);
    return operations.map(
      (operation, index) => overload ?? this.#enqueue(caller, operation, index > 0 ? this.#writes.at(-1) : undefined),
    );
  }

  /** Runs between batches, after catching up, so it sees what is durable and nothing else. */
  inspect<Result>(read: (state: OrgReader) => Result): Promise<Result> {
    return new Promise((resolve, reject) => {
      const run = (state: OrgReader): void => {
        try {
          resolve(read(state));
        } catch (error) {
          reject(error);
        }
      };
      this.#pendingReads.push({ resolve: run, reject });
      this.#wake();
    });
  }

  /**
   * Records the starts and expiries that are due. `hasNewEvents` means that another writer may have scheduled new ones.
   */
  tick(hasNewEvents: boolean): void {
    if (!hasNewEvents && !this.#isStale && this.#clock.read() < this.replica.state.timers.nextDue) return;
    this.#wantsTick = true;
    this.#wake();
  }

  /** Nothing is queued, and the replica was level with the log when it last looked. */
  get isAtRest(): boolean {
    return this.#running === undefined && !this.#isStale;
  }

  /** Resolves once nothing is queued. */
  async drain(): Promise<void> {
    await this.#running;
  }

  #overload(added: number): Promise<never> | undefined {
    if (this.#writes.length + added <= this.#environment.queuedWrites) return undefined;
    const detail = `${this.#writes.length} writes are waiting for the org ${quoted(this.replica.org)} already.`;
    return Promise.reject(new LedgerError('OVERLOADED', detail));
  }

  #enqueue<Result>(caller: Caller, operation: Operation<Result>, after: Write | undefined): Promise<Outcome<Result>> {
    return new Promise<Outcome<unknown>>((resolve, reject) => {
      this.#writes.push({ caller, operation, isCaughtUp: false, after, resolve, reject });
      this.#wake();
    }) as Promise<Outcome<Result>>;
  }

  #wake(): void {
    this.#running ??= this.#run();
  }

  async #run(): Promise<void> {
    do {
      // Lets the requests that have already reached the process join the batch.
      await yieldToEventLoop();
      try {
        await this.#step();
      } catch (error) {
        this.#failAll(error);
      }
    } while (this.#writes.length > 0 || this.#pendingReads.length > 0 || this.#wantsTick);
    this.#running = undefined;
    this.#onIdle();
  }

  async #step(): Promise<void> {
    const isTick = this.#wantsTick;
    this.#wantsTick = false;
    const reads = this.#pendingReads.length;
    if (this.#isStale || isTick || reads > 0 || this.replica.isAbandoned) await this.#catchUp();
    for (const read of this.#pendingReads.splice(0, reads)) read.resolve(this.replica.state);
    if (this.#writes.length === 0 && !isTick) return;

    let deadline = performance.now() + CONTENTION_MS;
    let limit = Infinity;
    for (let losses = 0, delays = 0; ;) {
      const attempt = await this.#attempt(limit, isTick, delays);
      if (attempt === 'done') return;
      if (attempt === 'late') {
        delays++;
        deadline = performance.now() + CONTENTION_MS;
        continue;
      }
      if (attempt !== 'behind') {
        limit = attempt.limit;
        continue;
      }
      if (performance.now() > deadline) {
        const detail =
          'Another process kept writing first, so nothing was stored. If it is a server, send the write to it (--url).';
        throw new LedgerError('OVERLOADED', detail);
      }
      // Random jitter stops two writers from colliding again and again.
      if (++losses > 2) await sleep(Math.random() * Math.min(losses, 10));
      await this.#catchUp();
    }
  }

  /** Decides up to `limit` writes, stores their commits and answers them; or says how to try again. */
  async #attempt(
    limit: number,
    isTick: boolean,
    delays: number,
  ): Promise<'done' | 'behind' | 'late' | { limit: number }> {
    const { replica } = this;
    const { index, logger } = this.#environment;
    const batch = new WriteBatch(replica, await this.#clock.next(replica.state.commits), logger);
    const datedAt = performance.now();
    // What arrives from here on waits for the next batch, or it would be dated before it was sent.
    const writes = withoutMixedDates(this.#writes.slice(0, limit));
    const results: WriteResult[] = [];
    const { faults } = index;
    let isStored = false;
    try {
      const onlyPreviews = !isTick && writes.every(({ operation }) => operation.dryRun);
      // A commit of timers at the present time would stand in the way of a write that is dated back.
      const isDated = writes[0]?.operation.late !== undefined;
      if (onlyPreviews || isDated || (await batch.recordTimers())) await fill(batch, writes, results);
      else this.#wantsTick = true;
      // A rule may have taken a failed read of the index for a refusal.
      if (index.faults !== faults) return 'behind';

      const lines = batch.commits.flatMap((commit) => commit.lines);
      if (lines.length > 0) {
        replica.offer(batch.commits);
        const outcome = await this.#append(lines, performance.now() - datedAt, delays);
        isStored = outcome === 'appended';
        if (!isStored) return outcome === 'late' ? 'late' : 'behind';
      }
    } catch (error) {
      if (hasCode(error, 'NOT_READY') && index.faults !== faults) return 'behind';
      // A request id's event is also missing if the log was replaced. Catch up first, to tell that from damage.
      if (hasCode(error, 'CHAIN_BROKEN') && writes[results.length]?.isCaughtUp === false) return 'behind';
      return this.#isolateOversized(error, results);
    } finally {
      if (isStored) batch.keep();
      else batch.discard();
    }

    // A successful append proves that the state was current. A refusal or a no-op appends nothing, so the log has to be
    // checked.
    const isCaughtUp = isStored || (this.#writes[results.length - 1]?.isCaughtUp ?? true);
    if (!isCaughtUp && (await this.#catchUp())) return { limit: results.length };
    this.#answer(results);
    return 'done';
  }

  /**
   * A commit that is stored long after its time changes answers that were given meanwhile, so a batch that has been held
   * up is dated anew. Each delay makes it more patient, or a busy store or a very large write would never get through.
   */
  async #append(lines: readonly string[], ageMs: number, delays: number): Promise<AppendOutcome> {
    const { org, tip } = this.replica;
    const isStalled = ageMs > LIMITS.settlingMs / 3 && lines.length < LARGE_WRITE_LINES;
    if (isStalled && delays === 0) return 'late';
    const startWithinMs = Math.max(STORE_WAIT_MS, ageMs) * 4 ** delays;
    return appendIdempotently(this.#environment.log, org, tip.position, lines, { startWithinMs });
  }

  /** When the store refuses the batch for its size, finds the write that is too large, so that it fails alone. */
  #isolateOversized(error: unknown, results: readonly WriteResult[]): { limit: number } {
    const [write] = this.#writes;
    const [result] = results;
    if (!hasCode(error, 'COMMIT_TOO_LARGE') || !write || !result) throw error;
    if (results.length > 1) return { limit: results.length >> 1 };
    if ('error' in result) throw error;
    write.operation = {
      ...write.operation,
      decide: () => {
        throw error;
      },
    };
    return { limit: 1 };
  }

  #answer(results: readonly WriteResult[]): void {
    let transient: { error: unknown } | undefined;
    for (const [index, write] of this.#writes.splice(0, results.length).entries()) {
      const result = results[index] as WriteResult;
      if ('outcome' in result) write.resolve(result.outcome);
      else write.reject(result.error);
      if ('error' in result && write.caller.kind === 'kafka' && !isRefusal(result.error)) transient = result;
    }
    if (!transient) return;
    // Kafka will redeliver the failed message, so later Kafka writes must fail too, or they would overtake it.
    for (const write of this.#writes.splice(0)) {
      if (write.caller.kind === 'kafka') write.reject(transient.error);
      else this.#writes.push(write);
    }
  }

  async #catchUp(): Promise<boolean> {
    for (const write of this.#writes) write.isCaughtUp = true;
    const hasMoved = await this.replica.catchUp();
    this.#isStale = false;
    return hasMoved;
  }

  /** Writes that are still queued fail too: a sender that retries in order must not find a later one done first. */
  #failAll(error: unknown): void {
    // A wrong clock fails every tick, and the server reports it once.
    if (!this.#isStale && !hasCode(error, 'CLOCK_WRONG'))
      this.#environment.logger.error({ err: error, org: this.replica.org }, 'writing failed');
    this.#isStale = true;
    this.#wantsTick = false;
    for (const waiter of [...this.#writes.splice(0), ...this.#pendingReads.splice(0)]) waiter.reject(error);
  }
}

/** A batch that is dated back records no timers, so an ordinary write behind it waits for the next batch, which does. */
function withoutMixedDates(writes: Write[]): Write[] {
  const firstOrdinary = writes.findIndex(({ operation }) => operation.late === undefined);
  return firstOrdinary > 0 ? writes.slice(0, firstOrdinary) : writes;
}

async function fill(batch: WriteBatch, writes: readonly Write[], results: WriteResult[]): Promise<void> {
  const start = performance.now();
  let turnStart = start;
  for (const write of writes) {
    const { caller, operation, after } = write;
    const result = after?.failure ?? (await batch.decide(caller, operation));
    write.failure =
      after?.failure ?? ('error' in result && !operation.mayFailWith?.(result.error) ? result : undefined);
    results.push(result);
    const now = performance.now();
    if (batch.size >= BATCH_SIZE || now - start >= BATCH_MS) return;
    if (now - turnStart < TURN_MS) continue;
    await yieldToEventLoop();
    turnStart = performance.now();
  }
}
