import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@permledger/domain';
import type { FastifyBaseLogger } from 'fastify';
import type { Outbox } from './outbox.ts';
import type { Destination } from './settings.ts';
import { type Failure, send } from './webhook.ts';

/** The last is repeated for ever: giving up on one message would break the order, or lose it. */
const RETRY_MS = [1000, 5000, 30_000, 300_000];
const LONGEST_RETRY_AFTER_MS = 3_600_000;

/** Delivers one destination's messages, oldest first. Each has its own, so that a dead receiver holds no other up. */
export class Courier {
  readonly destination: Destination;
  isFailing: boolean = false;
  readonly #outbox: Outbox;
  readonly #logger: FastifyBaseLogger;
  #wake: () => void = () => {};

  constructor(destination: Destination, outbox: Outbox, logger: FastifyBaseLogger) {
    this.destination = destination;
    this.#outbox = outbox;
    this.#logger = logger;
  }

  wake(): void {
    this.#wake();
  }

  async run(signal: AbortSignal): Promise<void> {
    const { name: destination } = this.destination;
    signal.addEventListener('abort', () => this.wake());
    for (let failures = 0; !signal.aborted;) {
      const failure = await this.#deliverOldest(signal).catch((error: unknown): Failure => ({
        cause: messageOf(error),
      }));
      if (signal.aborted) return;
      if (this.isFailing && !failure) this.#logger.info({ destination }, 'alerts are delivered again');
      this.isFailing = failure !== undefined;
      if (!failure) {
        failures = 0;
        continue;
      }
      if (failure.isGone)
        return this.#logger.error({ destination }, 'a receiver answered 410, so its alerts wait for a restart');
      this.#logger.warn({ destination, cause: failure.cause }, 'an alert was not delivered, and will be tried again');
      const waitMs = RETRY_MS[Math.min(failures++, RETRY_MS.length - 1)] as number;
      await sleep(Math.max(waitMs, Math.min(failure.retryAfterMs ?? 0, LONGEST_RETRY_AFTER_MS)), undefined, {
        signal,
      }).catch(() => {});
    }
  }

  async #deliverOldest(signal: AbortSignal): Promise<Failure | undefined> {
    const message = this.#outbox.oldest(this.destination.name);
    if (!message) return new Promise((resolve) => (this.#wake = () => resolve(undefined)));
    const failure = await send(this.destination, message, signal);
    if (!failure) this.#outbox.remove(message.number);
    return failure;
  }
}
