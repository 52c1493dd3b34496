import type { Environment } from './environment.ts';
import type { OrgWriter } from './org-writer.ts';

const TICK_MS = 1000;
/** New orgs are looked for once in so many ticks. */
const TICKS_PER_SEARCH = 5;

/**
 * Triggers the recording of every org's starts and expiries about a second after they are due, whichever process
 * scheduled them.
 */
export class Ticker {
  readonly #environment: Environment;
  readonly #writerOf: (org: string) => OrgWriter;
  readonly #mayLoad: () => boolean;
  readonly #watched = new Map<string, { hasNewEvents: boolean; readonly unwatch: () => void }>();
  readonly #interval: NodeJS.Timeout;
  #ticks = 0;
  #search: Promise<void> | undefined;

  constructor(environment: Environment, writerOf: (org: string) => OrgWriter, mayLoad: () => boolean) {
    this.#environment = environment;
    this.#writerOf = writerOf;
    this.#mayLoad = mayLoad;
    this.#interval = setInterval(() => this.#tick(), TICK_MS).unref();
  }

  async stop(): Promise<void> {
    clearInterval(this.#interval);
    await this.#search;
    for (const { unwatch } of this.#watched.values()) unwatch();
    this.#watched.clear();
  }

  #tick(): void {
    const isSearchDue = this.#ticks++ % TICKS_PER_SEARCH === 0 || this.#watched.size === 0;
    if (isSearchDue && this.#mayLoad()) {
      this.#search ??= this.#findOrgs().finally(() => (this.#search = undefined));
    }
    for (const [org, watch] of this.#watched) {
      this.#writerOf(org).tick(watch.hasNewEvents);
      watch.hasNewEvents = false;
    }
  }

  async #findOrgs(): Promise<void> {
    const { log, logger } = this.#environment;
    try {
      for (const org of await log.orgs()) {
        if (this.#watched.has(org)) continue;
        const watch = { hasNewEvents: true, unwatch: log.watch(org, () => void (watch.hasNewEvents = true)) };
        this.#watched.set(org, watch);
      }
    } catch (error) {
      logger.warn({ err: error }, 'cannot look for new orgs');
    }
  }
}
