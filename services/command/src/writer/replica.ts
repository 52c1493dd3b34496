import type { LedgerEvent } from '@permledger/domain';
import type { OrgAggregate } from '@permledger/domain/commits';
import type { OrgReader } from '@permledger/domain/org';
import { type Commit, type EventLog, readEvents, type Tip } from '@permledger/event-log';
import type { OrgIndex, OrgModel } from '@permledger/org-index';
import { hasCode } from '../refusal.ts';

/** What the command service knows of one org's log. */
export class Replica {
  readonly org: string;
  readonly #log: EventLog;
  readonly #index: OrgIndex;
  #model: OrgModel;

  constructor(log: EventLog, index: OrgIndex, org: string) {
    this.#log = log;
    this.#index = index;
    this.org = org;
    this.#model = index.modelOf(org);
  }

  /** While a batch is under way, it runs ahead of `tip`. */
  get aggregate(): OrgAggregate {
    return this.#model.aggregate;
  }

  get state(): OrgReader {
    return this.#model.state;
  }

  /** The end of what is durable. */
  get tip(): Tip {
    return this.#model.tip;
  }

  /** Its index has gone, so no decision that was made on it counts. Catching up replaces it. */
  get isAbandoned(): boolean {
    return this.#model.isAbandoned;
  }

  /** Applies what others have written, and says whether there was anything. Never call it during a batch. */
  async catchUp(): Promise<boolean> {
    const before = this.tip;
    if (this.isAbandoned) this.#reset();
    try {
      await this.#read();
    } catch (error) {
      // The org was restored from a backup, or its index was damaged, so the state is rebuilt.
      if (!hasCode(error, 'LOG_DIVERGED') && !hasCode(error, 'NOT_READY')) throw error;
      this.#reset();
      await this.#read();
    }
    return this.tip !== before;
  }

  /** Lets this process's projector have the commits that are about to be appended. */
  offer(commits: readonly Commit[]): void {
    this.#model.handover?.offer(this.org, commits);
  }

  /** Ends the batch's transaction, and takes note of its commits, which are durable. */
  keep(commits: readonly Commit[]): void {
    this.#model.keep(commits);
  }

  /** The first event of the commit that has this request id. Undefined, at once, for nearly every new id. */
  findRequest(id: string): Promise<LedgerEvent | undefined> | undefined {
    const positions = this.#model.requests.candidates(id);
    if (positions.length === 0) return undefined;
    return readEvents(this.#log, this.org, positions).then((events) =>
      events.find(({ request }) => request?.id === id),
    );
  }

  async #read(): Promise<void> {
    try {
      await this.#model.catchUp(this.#log, this.org);
    } catch (error) {
      // The state now holds part of a commit, so discard it.
      if (this.#model.isCorrupt) this.#reset();
      throw error;
    }
  }

  #reset(): void {
    this.#model = this.#index.modelOf(this.org);
  }
}
