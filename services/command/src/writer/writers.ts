import { type Instant, LIMITS } from '@permledger/domain';
import { IdleMap } from '@permledger/scheduler';
import type { Environment } from './environment.ts';
import { OrgWriter } from './org-writer.ts';

const IDLE = { keep: LIMITS.loadedOrgs, idleMs: LIMITS.idleOrgMs };

/** All that is kept of an org that was unloaded: enough to tell when it has to be loaded again. */
export interface Unloaded {
  readonly headHash: string;
  readonly nextDue: Instant;
}

/** The writers of the orgs that are in memory. */
export class Writers {
  readonly #environment: Environment;
  readonly #loaded = new IdleMap<OrgWriter>();
  readonly #unloaded = new Map<string, Unloaded>();

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  get size(): number {
    return this.#loaded.size;
  }

  /** Does not keep the org from being unloaded. */
  peek(org: string): OrgWriter | undefined {
    return this.#loaded.peek(org);
  }

  unloaded(org: string): Unloaded | undefined {
    return this.#unloaded.get(org);
  }

  /** For a request, which keeps the org in memory. */
  use(org: string): OrgWriter {
    const writer = this.load(org);
    this.#loaded.use(org);
    return writer;
  }

  load(org: string): OrgWriter {
    const known = this.#loaded.peek(org);
    if (known) return known;
    const writer = new OrgWriter(this.#environment, org, () => {
      // Tokens can name any org, and those that do not exist must take no memory.
      if (writer.replica.tip.position === 0 && this.#loaded.peek(org) === writer) this.#loaded.delete(org);
    });
    this.#loaded.set(org, writer);
    this.#unloaded.delete(org);
    return writer;
  }

  unloadIdle(): void {
    for (const { replica } of this.#loaded.sweep(this.#environment.clock(), IDLE, (writer) => writer.isAtRest)) {
      this.#unloaded.set(replica.org, { headHash: replica.tip.hash, nextDue: replica.state.timers.nextDue });
    }
  }

  /** The org's next writer starts over from the log. */
  async discard(org: string): Promise<void> {
    const writer = this.#loaded.peek(org);
    this.#loaded.delete(org);
    await writer?.drain();
  }

  async drain(): Promise<void> {
    await Promise.all(this.#loaded.values().map((writer) => writer.drain()));
  }
}
