import type { Environment } from './environment.ts';
import type { Writers } from './writers.ts';

const TICK_MS = 1000;
/** New orgs are looked for once in so many ticks. */
const TICKS_PER_SEARCH = 5;

interface Watch {
  hasNewEvents: boolean;
  readonly unwatch: () => void;
}

/**
 * Triggers the recording of every org's starts and expiries about a second after they are due, whichever process
 * scheduled them. It reads each org once, and an idle one again only when something is due or its log has grown.
 */
export class Ticker {
  readonly #environment: Environment;
  readonly #writers: Writers;
  readonly #mayLoad: () => boolean;
  readonly #watched = new Map<string, Watch>();
  readonly #interval: NodeJS.Timeout;
  #ticks = 0;
  #loading: Promise<void> | undefined;
  #isStopped = false;

  constructor(environment: Environment, writers: Writers, mayLoad: () => boolean) {
    this.#environment = environment;
    this.#writers = writers;
    this.#mayLoad = mayLoad;
    this.#interval = setInterval(() => this.#tick(), TICK_MS).unref();
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    clearInterval(this.#interval);
    await this.#loading;
    for (const { unwatch } of this.#watched.values()) unwatch();
    this.#watched.clear();
  }

  #tick(): void {
    this.#writers.unloadIdle();
    for (const [org, watch] of this.#watched) {
      const writer = this.#writers.peek(org);
      if (!writer) continue;
      writer.tick(watch.hasNewEvents);
      watch.hasNewEvents = false;
    }
    if (this.#mayLoad()) this.#loading ??= this.#loadDue().finally(() => (this.#loading = undefined));
  }

  /** One org at a time, so that a log of many orgs is never in memory at once. */
  async #loadDue(): Promise<void> {
    const { clock, logger } = this.#environment;
    if (this.#ticks++ % TICKS_PER_SEARCH === 0 || this.#watched.size === 0) {
      await this.#findOrgs().catch((error: unknown) => logger.warn({ err: error }, 'cannot look for new orgs'));
    }
    for (const [org, watch] of this.#watched) {
      if (this.#writers.peek(org)) continue;
      const unloaded = this.#writers.unloaded(org);
      const hasGrown =
        unloaded !== undefined && watch.hasNewEvents && (await this.#hasMoved(org, watch, unloaded.headHash));
      if (this.#isStopped) return;
      if (unloaded && !hasGrown && clock() < unloaded.nextDue) continue;

      // An org that another process writes to is in use, and would otherwise be read whole after each of its writes.
      const writer = hasGrown ? this.#writers.use(org) : this.#writers.load(org);
      watch.hasNewEvents = false;
      writer.tick(true);
      await writer.drain();
      this.#writers.unloadIdle();
    }
  }

  /** A wake may be spurious. If the store does not answer, the next tick asks again. */
  async #hasMoved(org: string, watch: Watch, headHash: string): Promise<boolean> {
    watch.hasNewEvents = false;
    const head = await this.#environment.log.head(org).catch(() => void (watch.hasNewEvents = true));
    return head !== undefined && head.hash !== headHash;
  }

  async #findOrgs(): Promise<void> {
    const { log } = this.#environment;
    for (const org of await log.orgs()) {
      if (this.#watched.has(org)) continue;
      const watch: Watch = { hasNewEvents: true, unwatch: log.watch(org, () => void (watch.hasNewEvents = true)) };
      this.#watched.set(org, watch);
    }
  }
}
