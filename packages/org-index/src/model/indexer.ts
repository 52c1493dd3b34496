import { messageOf, type Position } from '@permledger/domain';
import type { Tip } from '@permledger/event-log';
import { stepsInSlices } from '@permledger/scheduler';
import type { OrgFiles } from '../files/org-files.ts';
import type { SegmentFile } from '../files/segment-file.ts';
import type { ReadModels } from './read-models.ts';

/** How long it waits after a write has failed, as on a full disk. */
const RETRY_MS = 60_000;
/** How soon it looks again when the model is in the middle of a commit, and no further commit wakes it. */
const BUSY_MS = 50;

/**
 * Writes one model's index behind the log, in the background. Segments are built in slices, and all files are written
 * off the thread. Only copying the state for a snapshot, and dropping a segment's facts from memory, hold the thread.
 */
export class Indexer {
  readonly #models: ReadModels;
  readonly #files: OrgFiles;
  readonly #tip: () => Tip;
  /** The characters of the log that have come since the last snapshot. */
  #unsaved = 0;
  /** Written, and waiting for the model to be between two commits. */
  #written: SegmentFile | undefined;
  #running: Promise<void> | undefined;
  #timer: NodeJS.Timeout | undefined;
  #retryAt = 0;

  constructor(models: ReadModels, files: OrgFiles, tip: () => Tip) {
    this.#models = models;
    this.#files = files;
    this.#tip = tip;
  }

  count(lines: readonly string[]): void {
    for (const line of lines) this.#unsaved += line.length;
  }

  /** Call it between commits. It answers with a promise if the caller should wait, because memory is filling up. */
  wake(): Promise<void> | undefined {
    if (!this.#written && !this.#isSegmentDue && (this.#timer !== undefined || !this.#isSnapshotDue)) return undefined;
    this.#start(false);
    const ahead = this.#tip().position - this.#models.horizon;
    return ahead > this.#files.context.settings.eventsPerSegment * 1.25 ? this.#running : undefined;
  }

  /** Does all that is due, without the usual pause between snapshots. */
  async flush(): Promise<void> {
    do {
      await this.#running;
      this.#start(true);
    } while (this.#running);
    this.#rest();
  }

  get #isSegmentDue(): boolean {
    return this.#tip().position >= this.#models.horizon + this.#files.context.settings.eventsPerSegment;
  }

  get #isSnapshotDue(): boolean {
    return this.#files.wantsSnapshot || this.#unsaved >= this.#files.context.settings.charactersPerSnapshot;
  }

  /** The aggregate is at rest after a commit's last event, a moment before the tip has moved. */
  get #isAtRest(): boolean {
    const { aggregate } = this.#models;
    return aggregate.isAtRest && aggregate.state.position === this.#tip().position;
  }

  #start(isUrgent: boolean): void {
    if (this.#running) return;
    const files = this.#files;
    if (files.isAbandoned || performance.now() < this.#retryAt) return this.#rest();
    if (this.#written && this.#isAtRest) {
      this.#models.forget(this.#written);
      this.#written = undefined;
    }
    if (files.savedThrough >= this.#tip().position) this.#unsaved = 0;

    const pauseMs = isUrgent ? 0 : files.nextSnapshotAt - performance.now();
    const isSnapshotNext = this.#isSnapshotDue && pauseMs <= 0 && this.#isAtRest;
    if (!this.#written && this.#isSegmentDue) this.#run(() => this.#writeSegment());
    else if (isSnapshotNext) this.#run(() => this.#writeSnapshot());
    else if (this.#written || this.#isSnapshotDue) this.#lookAgainIn(Math.max(BUSY_MS, this.#written ? 0 : pauseMs));
    else this.#rest();
  }

  #run(job: () => Promise<void>): void {
    this.#rest();
    this.#files.context.busy.add(this);
    const stop = (error: unknown): void => {
      this.#retryAt = performance.now() + RETRY_MS;
      this.#files.reportUnwritten(messageOf(error));
    };
    this.#running = job()
      .catch(stop)
      .then(() => {
        this.#running = undefined;
        this.#start(false);
      });
  }

  #lookAgainIn(ms: number): void {
    this.#files.context.busy.add(this);
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#start(false);
    }, ms).unref();
  }

  #rest(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#files.context.busy.delete(this);
  }

  async #writeSegment(): Promise<void> {
    const { aggregate, history, horizon, segments } = this.#models;
    const through: Position = aggregate.state.commits.endOf(horizon + this.#files.context.settings.eventsPerSegment);
    const place = { number: segments.length + 1, after: horizon, through, hash: history.hashAt(through) };
    this.#written = await this.#files.storeSegment(place, () => stepsInSlices(this.#models.buildSegment(through)));
  }

  async #writeSnapshot(): Promise<void> {
    const unsaved = this.#unsaved;
    await this.#files.storeSnapshot(() => this.#models.save(this.#tip()));
    this.#unsaved -= unsaved;
  }
}
