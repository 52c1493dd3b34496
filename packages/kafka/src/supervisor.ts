import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@permledger/domain';
import type { Broker } from './broker.ts';

const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 5000;
const DISCOVERY_MS = 1000;
/** The key for work that belongs to no org. It is not a valid org name, so it cannot collide with one. */
const NO_ORG = '';

export interface Logger {
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
}

/** One run of an org's work, which goes on until `signal` is aborted. */
export interface Attempt {
  readonly org: string;
  readonly signal: AbortSignal;
  /** To be called once the work is under way, which clears the last failure. */
  readonly working: () => void;
}

export interface SupervisorOptions {
  /** For the log, such as "Kafka consumer". */
  readonly name: string;
  readonly broker: Broker;
  readonly logger: Logger;
  readonly orgs: () => Promise<readonly string[]>;
  readonly work: (attempt: Attempt) => Promise<void>;
}

/** Resolves after the time, or as soon as the signal is aborted. */
export function pause(ms: number, signal: AbortSignal): Promise<void> {
  return sleep(ms, undefined, { signal }).catch(() => {});
}

/** Keeps one piece of work running for each org, new ones included, and starts it afresh whenever it fails. */
export class Supervisor {
  readonly #options: SupervisorOptions;
  readonly #stopping = new AbortController();
  readonly #running = new Map<string, Promise<void>>();
  readonly #failures = new Map<string, string>();
  #connected = false;

  constructor(options: SupervisorOptions) {
    this.#options = options;
    setMaxListeners(0, this.#stopping.signal);
    this.#supervise(NO_ORG, (attempt) => this.#discover(attempt));
  }

  /** Whether Kafka has answered at all since the start. */
  get connected(): boolean {
    return this.#connected;
  }

  /** How many pieces of work have failed and are not running again yet. */
  get failing(): number {
    return this.#failures.size;
  }

  /** Lets the work in hand finish, and starts no more. */
  async close(): Promise<void> {
    this.#stopping.abort();
    await Promise.all(this.#running.values());
  }

  async #discover({ signal, working }: Attempt): Promise<void> {
    // An empty request reveals a wrong address or password even before any org exists.
    await this.#options.broker.ensureTopics([]);
    this.#connected = true;
    while (!signal.aborted) {
      for (const org of await this.#options.orgs()) {
        if (!this.#running.has(org)) this.#supervise(org, this.#options.work);
      }
      working();
      await pause(DISCOVERY_MS, signal);
    }
  }

  #supervise(org: string, work: (attempt: Attempt) => Promise<void>): void {
    this.#running.set(org, this.#retry(org, work));
  }

  async #retry(org: string, work: (attempt: Attempt) => Promise<void>): Promise<void> {
    const { name, logger } = this.#options;
    const { signal } = this.#stopping;
    const fields = org === NO_ORG ? {} : { org };
    const working = (): void => {
      if (this.#failures.delete(org)) logger.info(fields, `${name} is running again`);
    };
    let wait = FIRST_RETRY_MS;
    while (!signal.aborted) {
      const started = performance.now();
      try {
        await work({ org, signal, working });
      } catch (error) {
        if (signal.aborted) return;
        const reason = messageOf(error);
        if (this.#failures.get(org) !== reason)
          logger.warn({ ...fields, reason }, `${name} failed, and will try again`);
        this.#failures.set(org, reason);
      }
      if (performance.now() - started > 2 * LONGEST_RETRY_MS) wait = FIRST_RETRY_MS;
      await pause(wait, signal);
      wait = Math.min(2 * wait, LONGEST_RETRY_MS);
    }
  }
}
