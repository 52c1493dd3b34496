import type { LedgerEvent } from '@permledger/domain';
import { OrgAggregate } from '@permledger/domain/commits';
import type { OrgReader } from '@permledger/domain/org';
import { catchUp, type Commit, EMPTY_TIP, type EventLog, readEvents, type Tip } from '@permledger/event-log';
import { hasCode } from '../refusal.ts';
import { RequestIndex } from './request-index.ts';

/** What the command service knows of one org's log. */
export class Replica {
  readonly org: string;
  /** While a batch is under way, it runs ahead of `tip`. */
  aggregate: OrgAggregate = new OrgAggregate();
  /** The end of what is durable. */
  tip: Tip = EMPTY_TIP;
  #requests = new RequestIndex();
  readonly #log: EventLog;

  constructor(log: EventLog, org: string) {
    this.#log = log;
    this.org = org;
  }

  get state(): OrgReader {
    return this.aggregate.state;
  }

  /** Applies what others have written, and says whether there was anything. Never call it during a batch. */
  async catchUp(): Promise<boolean> {
    const before = this.tip;
    try {
      await this.#read();
    } catch (error) {
      // The org was restored from a backup, so the state that was built from the old log is rebuilt.
      if (!hasCode(error, 'LOG_DIVERGED')) throw error;
      this.#reset();
      await this.#read();
    }
    return this.tip !== before;
  }

  /** Takes note of a durable commit whose events the state has already. */
  advance({ events: [first], tip }: Commit): void {
    if (first?.request) this.#requests.add(first.request.id, first.position);
    this.tip = tip;
  }

  /** The first event of the commit that has this request id. Undefined, at once, for nearly every new id. */
  findRequest(id: string): Promise<LedgerEvent | undefined> | undefined {
    const positions = this.#requests.candidates(id);
    if (positions.length === 0) return undefined;
    return readEvents(this.#log, this.org, positions).then((events) =>
      events.find(({ request }) => request?.id === id),
    );
  }

  async #read(): Promise<void> {
    await catchUp(this.#log, this.org, this.tip, (commit) => {
      try {
        for (const event of commit.events) this.aggregate.evolve(event);
      } catch (error) {
        // The state now holds part of a commit, so discard it.
        this.#reset();
        throw error;
      }
      this.advance(commit);
    });
  }

  #reset(): void {
    this.aggregate = new OrgAggregate();
    this.tip = EMPTY_TIP;
    this.#requests = new RequestIndex();
  }
}
