import { DAY, type Instant, LedgerError } from '@permledger/domain';
import type { Clock } from './clock.ts';

export const DEFAULT_API_SHARE = 10;
/** Whatever its share, a sync leaves this much of the org's calls to the integrations that the business runs on. */
const RESERVE_PERCENT = 5;

export interface ApiUsage {
  /** By all of the org's clients, in the last 24 hours. */
  readonly used: number;
  readonly allowed: number;
}

/** Keeps the syncs of one org to a share of its daily API calls. */
export class ApiBudget {
  /** Every call that this process has made. */
  calls: number = 0;
  /** Undefined until a reply has told it. Another permledger never does. */
  usage: ApiUsage | undefined;
  readonly percent: number;
  readonly #clock: Clock;
  /** The calls of the last day that the ledger has on record, whichever process made them. */
  #recorded = 0;
  /** The times of this process's calls that the ledger has not been told of. */
  #unrecorded: Instant[] = [];

  constructor(percent: number, clock: Clock) {
    this.percent = percent;
    this.#clock = clock;
  }

  /** How many calls a day the share comes to. */
  get share(): number {
    return this.usage ? Math.floor((this.usage.allowed * this.percent) / 100) : Infinity;
  }

  get unrecorded(): number {
    return this.#unrecorded.length;
  }

  setRecorded(calls: number): void {
    this.#recorded = calls;
  }

  /** The ledger now has the oldest of the unrecorded calls. */
  markRecorded(calls: number): void {
    this.#recorded += this.#unrecorded.splice(0, calls).length;
  }

  /** `header` is Sforce-Limit-Info, which may also give the usage of one app. */
  observe(header: string | null): void {
    const [, used, allowed] = /(?:^|[\s,;])api-usage=(\d+)\/(\d+)/.exec(header ?? '') ?? [];
    if (allowed !== undefined) this.usage = { used: Number(used), allowed: Number(allowed) };
  }

  /** Counts a call that is about to be made, or refuses it. */
  spend(): void {
    const now = this.#clock.now();
    while ((this.#unrecorded[0] ?? Infinity) <= now - DAY) this.#unrecorded.shift();
    const spent = this.#recorded + this.unrecorded;
    const { used = 0, allowed = Infinity } = this.usage ?? {};
    if (spent >= this.share) {
      const detail = `Syncs have made ${spent} API calls in 24 hours. Their share is ${this.percent}% of the org's ${allowed}.`;
      throw new LedgerError('SALESFORCE_API_LIMIT', detail);
    }
    if (used >= (allowed * (100 - RESERVE_PERCENT)) / 100) {
      // Only a reply can tell that the usage has fallen, so the next sync may ask once.
      this.usage = { used: 0, allowed };
      const detail = `The org has used ${used} of its ${allowed} daily API calls, and a sync leaves the last ${RESERVE_PERCENT}% to others.`;
      throw new LedgerError('SALESFORCE_API_LIMIT', detail);
    }
    this.calls++;
    this.#unrecorded.push(now);
  }
}
