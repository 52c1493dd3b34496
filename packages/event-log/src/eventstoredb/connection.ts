import {
  type AppendExpectedRevision,
  type EventData,
  type EventStoreDBClient,
  NotLeaderError,
  type ReadStreamOptions,
  type RecordedEvent,
  type ResolvedEvent,
  StreamNotFoundError,
  WrongExpectedVersionError,
} from '@eventstore/db-client';
import type { Instant } from '@permledger/domain';
import { createClient } from './client.ts';

const DEFAULT_DEADLINE_MS = 10_000;
const MAX_REDIRECTS = 3;
const RESUBSCRIBE_MS = 250;

/**
 * Wraps the client to make two guarantees. Every call goes to the leader, because a follower may not have seen a revoke
 * yet. Every call has a deadline, which the client provides only for a plain append.
 */
export class Connection {
  readonly #client: EventStoreDBClient;
  readonly #deadlineMs: number;
  #serverTime: Instant | undefined;
  #closed = false;

  constructor(url: string) {
    this.#client = createClient(url, (time) => {
      this.#serverTime = time;
    });
    this.#deadlineMs = Number(/[?&]defaultDeadline=(\d+)/i.exec(url)?.[1] ?? DEFAULT_DEADLINE_MS);
  }

  /** The time that the server gives with its answer to a read of this stream. */
  async clock(stream: string): Promise<Instant | undefined> {
    this.#serverTime = undefined;
    await this.read(stream, { maxCount: 1 });
    return this.#serverTime;
  }

  /** Nothing if the stream does not exist. */
  read(stream: string, options: ReadStreamOptions): Promise<RecordedEvent[] | undefined> {
    return this.#onLeader(async () => {
      const reading = this.#client.readStream(stream, { ...options, requiresLeader: true });
      reading.on('error', () => undefined);
      const giveUp = (): unknown => reading.destroy(new Error(`no answer within ${this.#deadlineMs} ms`));
      const timer = setTimeout(giveUp, this.#deadlineMs);
      try {
        const events: RecordedEvent[] = [];
        for await (const { event } of reading as AsyncIterable<ResolvedEvent>) {
          if (event !== undefined) events.push(event);
          timer.refresh();
        }
        return events;
      } catch (error) {
        // Leaving the loop does not end the call.
        reading.cancel().catch(() => undefined);
        if (error instanceof StreamNotFoundError) return undefined;
        throw error;
      } finally {
        clearTimeout(timer);
      }
    });
  }

  /** The revision of the last event, or nothing on a conflict. */
  append(stream: string, expectedRevision: AppendExpectedRevision, events: EventData[]): Promise<bigint | undefined> {
    return this.#onLeader(async () => {
      try {
        const deadline = this.#deadlineMs + events.length;
        const result = await this.#client.appendToStream(stream, events, {
          expectedRevision,
          deadline,
          requiresLeader: true,
        });
        return result.success ? result.nextExpectedRevision : undefined;
      } catch (error) {
        if (error instanceof WrongExpectedVersionError) return undefined;
        throw error;
      }
    });
  }

  /**
   * Calls `wake` for each new event, and whenever the subscription starts or stops, which covers the gaps between
   * subscriptions. Starting from the end, not from a remembered revision, stays right after the server is restored.
   */
  subscribe(stream: string, wake: () => void): () => void {
    let stopped = false;
    let unsubscribe = (): void => undefined;
    const start = (): void => {
      if (stopped || this.#closed) return;
      const subscription = this.#client.subscribeToStream(stream, { fromRevision: 'end', requiresLeader: true });
      const cancel = (): void => void subscription.unsubscribe().catch(() => undefined);
      let restart: NodeJS.Timeout | undefined;
      const dropped = (): void => {
        clearTimeout(unconfirmed);
        cancel();
        wake();
        restart ??= setTimeout(start, RESUBSCRIBE_MS).unref();
      };
      const unconfirmed = setTimeout(dropped, this.#deadlineMs).unref();
      subscription.on('confirmation', () => clearTimeout(unconfirmed));
      subscription
        .on('confirmation', wake)
        .on('caughtUp', wake)
        .on('data', wake)
        .on('error', dropped)
        .on('end', dropped);
      unsubscribe = cancel;
    };
    start();
    return () => {
      stopped = true;
      unsubscribe();
    };
  }

  /** Calls in flight run to their end: the client's `dispose` would cut a read short as if it were complete. */
  close(): void {
    this.#closed = true;
  }

  async #onLeader<T>(call: () => Promise<T>): Promise<T> {
    for (let redirects = 0; ; redirects++) {
      if (this.#closed) throw new Error('it is closed');
      try {
        return await call();
      } catch (error) {
        if (!(error instanceof NotLeaderError) || redirects === MAX_REDIRECTS) throw error;
        // The client turns to the leader a moment after it reports the error.
        await new Promise(setImmediate);
      }
    }
  }
}
