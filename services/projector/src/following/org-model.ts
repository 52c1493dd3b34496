import type { LedgerEvent, Position } from '@permledger/domain';
import { OrgAggregate } from '@permledger/domain/commits';
import type { OrgReader } from '@permledger/domain/org';
import { catchUp, type Commit, EMPTY_TIP, type EventLog, type Tip } from '@permledger/event-log';
import { inSlices } from '@permledger/scheduler';
import { HistoryIndex } from '../history/history-index.ts';

/** A commit of up to this many events is applied without a pause. */
const SMALL_COMMIT = 16;

/**
 * What the projector holds in memory of one history of one org. It only grows, and every look-up names a position, so
 * a reader may keep using it across pauses. It sees no commit in part: `state.commits` moves with a commit's last event.
 */
export class OrgModel {
  readonly #aggregate = new OrgAggregate();
  readonly state: OrgReader = this.#aggregate.state;
  readonly history: HistoryIndex = new HistoryIndex();
  tip: Tip = EMPTY_TIP;

  /** An event failed half way through a commit, so nothing more can be applied. */
  isCorrupt: boolean = false;

  /** One call at a time. `onProgress` may throw, to stop it between two commits. */
  async catchUp(log: EventLog, org: string, onProgress?: (position: Position) => void): Promise<void> {
    await catchUp(log, org, this.tip, (commit) => {
      onProgress?.(this.tip.position);
      this.isCorrupt = true;
      if (commit.events.length > SMALL_COMMIT) return this.#applyInSlices(commit);
      for (const event of commit.events) this.#apply(event, commit);
      return undefined;
    });
  }

  #applyInSlices(commit: Commit): Promise<void> {
    return inSlices(commit.events, (event) => this.#apply(event, commit));
  }

  #apply(event: LedgerEvent, commit: Commit): void {
    this.#aggregate.evolve(event);
    this.history.add(event, this.state);
    if (event.position < event.commitEnd) return;
    this.tip = commit.tip;
    this.isCorrupt = false;
  }
}
