import { LedgerError, type LedgerEvent, type Position } from '@permledger/domain';
import type { OrgAggregate } from '@permledger/domain/commits';
import type { OrgReader } from '@permledger/domain/org';
import { catchUp, type Commit, EMPTY_TIP, type EventLog, type Tip } from '@permledger/event-log';
import { inSlices, stepsInSlices } from '@permledger/scheduler';
import type { OrgFiles } from '../files/org-files.ts';
import type { HistoryIndex } from '../history/history-index.ts';
import type { RequestIndex } from '../requests/request-index.ts';
import type { Handover } from './handover.ts';
import { Indexer } from './indexer.ts';
import { ProgressReporter } from './progress.ts';
import { ReadModels } from './read-models.ts';

/** A commit of up to this many events is applied without a pause. */
const SMALL_COMMIT = 16;

/**
 * One history of one org. It only grows, and every look-up names a position, so a reader may keep using it across
 * pauses. It sees no commit in part: `state.commits` moves with a commit's last event.
 *
 * With files, it starts from their snapshot and moves its past into them as it goes. Without, it holds all in memory.
 */
export class OrgModel {
  tip: Tip = EMPTY_TIP;
  /** An event failed half way through a commit, so nothing more can be applied. */
  isCorrupt: boolean = false;
  /** Set for a model that is in service. Any other takes nothing but the log's own lines. */
  handover: Handover | undefined;
  #models = new ReadModels();
  #indexer: Indexer | undefined;
  #files: OrgFiles | undefined;
  readonly #findFiles: (() => OrgFiles | undefined) | undefined;

  /** The files are looked for only once the org has an event, so that made-up names take no memory. */
  constructor(findFiles?: () => OrgFiles | undefined) {
    this.#findFiles = findFiles;
  }

  // The first `catchUp` may replace these four.

  get aggregate(): OrgAggregate {
    return this.#models.aggregate;
  }

  get state(): OrgReader {
    return this.#models.aggregate.state;
  }

  get history(): HistoryIndex {
    return this.#models.history;
  }

  get requests(): RequestIndex {
    return this.#models.requests;
  }

  /** Its files were damaged or discarded. What it answers is still right, but it may throw: replace it. */
  get isAbandoned(): boolean {
    return this.#files?.isAbandoned === true;
  }

  /** One call at a time. `onProgress` may throw, to stop it between two commits. */
  async catchUp(log: EventLog, org: string, onProgress?: (position: Position) => void): Promise<void> {
    if (this.#findFiles && this.tip.position === 0 && (await log.head(org)).position > 0) await this.#load(log, org);
    const progress = this.#files && new ProgressReporter(log, org, this.#files.context.onProgress);
    const apply = (commit: Commit): Promise<void> | undefined => {
      onProgress?.(this.tip.position);
      progress?.reached(this.tip.position);
      return this.apply(commit);
    };
    try {
      const handed = this.handover?.has(org) ? this.handover.between(org, this.tip, await log.head(org)) : undefined;
      if (handed === undefined) await catchUp(log, org, this.tip, apply);
      for (const commit of handed ?? []) {
        const applying = apply(commit);
        if (applying) await applying;
      }
      progress?.finish(this.tip.position);
    } catch (error) {
      if (error instanceof LedgerError && error.code === 'LOG_DIVERGED') this.#files?.discard();
      throw error;
    } finally {
      progress?.stop();
    }
  }

  /** Takes the verified commit that follows the tip. If it answers with a promise, wait for that before the next. */
  apply(commit: Commit): Promise<void> | undefined {
    if (commit.events.length > SMALL_COMMIT) return this.#applyInSlices(commit);
    this.isCorrupt = true;
    for (const event of commit.events) this.#evolve(event, commit);
    return this.#indexer?.wake();
  }

  /** For the writer: takes note of durable commits whose events the aggregate has already, and ends its transaction. */
  keep(commits: readonly Commit[]): void {
    this.aggregate.commit();
    for (const commit of commits) {
      for (const event of commit.events) this.#models.index(event);
      this.#reach(commit);
    }
    void this.#indexer?.wake();
  }

  /** Writes whatever is due to the index now, rather than in its own time. */
  async flush(): Promise<void> {
    await this.#indexer?.flush();
  }

  async #load(log: EventLog, org: string): Promise<void> {
    const files = this.#findFiles?.();
    const saved = await files?.load(log, org);
    if (files && saved) {
      const models = new ReadModels();
      await stepsInSlices(
        models.load(
          saved,
          saved.data.segments.map((entry) => files.segment(entry)),
        ),
      );
      this.#models = models;
      this.tip = saved.data.tip;
    }
    this.#useFiles(files);
  }

  #useFiles(files: OrgFiles | undefined): void {
    this.#files = files;
    this.#indexer = files && new Indexer(this.#models, files, () => this.tip);
  }

  async #applyInSlices(commit: Commit): Promise<void> {
    this.isCorrupt = true;
    await inSlices(commit.events, (event) => this.#evolve(event, commit));
    await this.#indexer?.wake();
  }

  #evolve(event: LedgerEvent, commit: Commit): void {
    this.#models.aggregate.evolve(event);
    this.#models.index(event);
    if (event.position < event.commitEnd) return;
    this.#reach(commit);
    this.isCorrupt = false;
  }

  #reach({ tip, lines }: Commit): void {
    // The org was created after the model had looked for it.
    if (this.tip.position === 0 && !this.#files) this.#useFiles(this.#findFiles?.());
    this.tip = tip;
    this.#indexer?.count(lines);
  }
}
