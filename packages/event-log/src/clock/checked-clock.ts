import { uptime } from 'node:os';
import { formatInstant, type Instant, LedgerError, LIMITS } from '@permledger/domain';
import type { EventLog } from '../event-log.ts';

/** How often the store is asked for its time: while the clocks agree, and while they do not. */
const COMPARE_MS = 30_000;
const COMPARE_IN_FAULT_MS = 1000;

export interface ClockSources {
  readonly wall: () => Instant;
  /** Milliseconds that cannot be set, and that stand still while the machine sleeps. */
  readonly monotonic: () => number;
  /** The same, but counting sleep. It is slower to read. */
  readonly sinceBoot: () => number;
}

const SYSTEM: ClockSources = {
  wall: () => Date.now(),
  monotonic: () => performance.now(),
  // Elsewhere the monotonic clock counts sleep itself.
  sinceBoot: () => (process.platform === 'linux' ? uptime() * 1000 : performance.now()),
};

export interface ClockFault {
  readonly detail: string;
  /** The true time lies between these. They are equal if two clocks agree against the third. */
  readonly earliest: Instant;
  readonly latest: Instant;
}

/** The machine's clock, held against the time that has really passed in this process, and against the store's clock. */
export class CheckedClock {
  readonly #log: Pick<EventLog, 'clock'>;
  readonly #sources: ClockSources;
  readonly #bootOffset: number;
  #sleptMs = 0;
  /** What to add to the elapsed time to get the machine's time as it was last trusted, and to get the store's. */
  #ownOffset: number;
  #storeOffset: number | undefined;
  #comparedAt = -Infinity;
  #comparing: Promise<void> | undefined;
  #fault: ClockFault | undefined;

  constructor(log: Pick<EventLog, 'clock'>, sources: ClockSources = SYSTEM) {
    this.#log = log;
    this.#sources = sources;
    this.#bootOffset = sources.sinceBoot() - sources.monotonic();
    this.#ownOffset = sources.wall() - sources.monotonic();
  }

  /** What was wrong at the last reading. */
  get fault(): ClockFault | undefined {
    return this.#fault;
  }

  /** While the time is in doubt, this is the earliest that it can be. */
  now(): Instant {
    const wall = this.#sources.wall();
    if (!agree(wall, this.#elapsed() + this.#ownOffset)) this.#countSleep();
    const elapsed = this.#elapsed();
    const own = Math.round(elapsed + this.#ownOffset);
    const store = this.#storeOffset === undefined ? undefined : Math.round(elapsed + this.#storeOffset);
    if (agree(wall, store ?? own)) {
      this.#ownOffset = wall - elapsed;
      this.#fault = undefined;
      return wall;
    }

    const candidates = store !== undefined && agree(own, store) ? [own] : [wall, store ?? own];
    const other = store === undefined ? 'by the time that has passed in this process it is' : "the store's clock says";
    const detail = `This machine's clock says ${formatInstant(wall)}, but ${other} ${formatInstant(store ?? own)}.`;
    this.#fault = { detail, earliest: Math.min(...candidates), latest: Math.max(...candidates) };
    return this.#fault.earliest;
  }

  /** Asks the store for its time, if that is due. Nearly always it is not, and nothing is returned. */
  compare(): Promise<void> | undefined {
    this.now();
    const isDue = this.#elapsed() - this.#comparedAt >= (this.#fault ? COMPARE_IN_FAULT_MS : COMPARE_MS);
    if (isDue) this.#comparing ??= this.#askStore().finally(() => (this.#comparing = undefined));
    return this.#comparing;
  }

  /** A commit's time can never be corrected, so nothing is written while the time is in doubt. */
  requireTrusted(): void {
    this.now();
    if (this.#fault) throw new LedgerError('CLOCK_WRONG', `${this.#fault.detail} Nothing was written.`);
  }

  async #askStore(): Promise<void> {
    const asked = this.#elapsed();
    const time = await this.#log.clock?.();
    const answered = this.#elapsed();
    // A slow answer does not show when the store read its clock, so the next call asks again.
    if (answered - asked > LIMITS.clockSkewMs / 2) return;
    this.#storeOffset = time === undefined ? undefined : time - (asked + answered) / 2;
    this.#comparedAt = answered;
  }

  #elapsed(): number {
    return this.#sources.monotonic() + this.#sleptMs;
  }

  /** A laptop that wakes up has not had its clock set. */
  #countSleep(): void {
    const slept = this.#sources.sinceBoot() - this.#sources.monotonic() - this.#bootOffset;
    if (slept > this.#sleptMs + 1000) this.#sleptMs = slept;
  }
}

function agree(one: Instant, other: Instant): boolean {
  return Math.abs(one - other) <= LIMITS.clockSkewMs;
}
