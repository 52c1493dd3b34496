import { LedgerError } from '@permledger/domain';

interface Bucket {
  credit: number;
  filledAt: number;
}

const SWEEP_EVERY_MS = 60_000;

/** A token bucket for each key, which holds one second's worth of requests. */
export class RateLimit {
  readonly #perSecond: number;
  readonly #capacity: number;
  readonly #buckets = new Map<string, Bucket>();
  #sweptAt = 0;

  constructor(perSecond: number) {
    this.#perSecond = perSecond;
    this.#capacity = Math.max(1, perSecond);
  }

  /** `now` is in milliseconds, on a clock that never steps. */
  take(key: string, now: number): void {
    const bucket = this.#buckets.get(key) ?? this.#open(key, now);
    bucket.credit = this.#creditOf(bucket, now);
    bucket.filledAt = now;
    if (bucket.credit < 1) {
      throw new LedgerError('RATE_LIMITED', `A token may make ${this.#perSecond} requests a second.`, {
        retryAfterSeconds: Math.ceil((1 - bucket.credit) / this.#perSecond),
      });
    }
    bucket.credit -= 1;
  }

  #creditOf(bucket: Bucket, now: number): number {
    return Math.min(this.#capacity, bucket.credit + ((now - bucket.filledAt) * this.#perSecond) / 1000);
  }

  #open(key: string, now: number): Bucket {
    if (now - this.#sweptAt > SWEEP_EVERY_MS) {
      this.#sweptAt = now;
      for (const [idle, bucket] of this.#buckets) {
        if (this.#creditOf(bucket, now) === this.#capacity) this.#buckets.delete(idle);
      }
    }
    const bucket = { credit: this.#capacity, filledAt: now };
    this.#buckets.set(key, bucket);
    return bucket;
  }
}
