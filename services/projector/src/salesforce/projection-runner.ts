import { rm } from 'node:fs/promises';
import type { Position } from '@permledger/domain';
import { EMPTY_TIP, type EventLog, readEvents, type Tip } from '@permledger/event-log';
import type { OrgModel } from '@permledger/org-index';
import { type Engine, isSameWatermark, Projection, UnusableFile, type Watermark } from '@permledger/salesforce';
import { letRequestsThrough, SLICE_MS } from '@permledger/scheduler';
import { piecesOf } from './commit-pieces.ts';

/** Large enough to amortise a transaction, and small enough to pass to a thread without a noticeable pause. */
const ENTRIES_IN_A_BATCH = 4000;

export interface AdvanceOptions {
  readonly onProgress?: ((position: Position) => void) | undefined;
  /** Awaited between slices of the work, with the position reached. It may throw, to stop the work. */
  readonly pause?: ((position: Position) => Promise<void>) | undefined;
}

/** Another process has written to the file. The runner resumes from that process's watermark. */
class ConcurrentWrite extends Error {}

/** Gathers changes into batches. One batch is being stored while the next is gathered. */
class BatchWriter {
  readonly #store: (after: Watermark, watermark: Watermark, entries: string) => Promise<Watermark>;
  #sent: Watermark;
  #entries: string[] = [];
  #storing: Promise<void> = Promise.resolve();

  constructor(
    start: Watermark,
    store: (after: Watermark, watermark: Watermark, entries: string) => Promise<Watermark>,
  ) {
    this.#sent = start;
    this.#store = store;
  }

  get isFull(): boolean {
    return this.#entries.length >= ENTRIES_IN_A_BATCH;
  }

  add(entry: object): void {
    this.#entries.push(JSON.stringify(entry));
  }

  async send(watermark: Watermark): Promise<void> {
    await this.#storing;
    this.#storing = this.#store(this.#sent, watermark, `[${this.#entries.join()}]`).then((found) => {
      if (!isSameWatermark(found, watermark)) throw new ConcurrentWrite();
    });
    this.#storing.catch(() => {}); // Reported by whoever waits next.
    this.#sent = watermark;
    this.#entries = [];
  }

  stored(): Promise<void> {
    return this.#storing;
  }
}

/** Projects an org's log into one file of records, up to the model's tip. Calls must not overlap. */
export class ProjectionRunner {
  readonly path: string;
  readonly model: OrgModel;
  readonly #engine: Engine;
  readonly #log: EventLog;
  readonly #org: string;
  readonly #projection: Projection;

  constructor(engine: Engine, log: EventLog, org: string, model: OrgModel, path: string) {
    this.path = path;
    this.model = model;
    this.#engine = engine;
    this.#log = log;
    this.#org = org;
    this.#projection = new Projection(model.state);
  }

  /** Answers with the position that the file has reached. Throws `UnusableFile` if it is damaged or of another history. */
  async advance({ onProgress, pause = letRequestsThrough }: AdvanceOptions = {}): Promise<Position> {
    const through = this.model.tip;
    for (;;) {
      const watermark = await this.#engine.run({ kind: 'watermark', path: this.path });
      const from = await this.#tipOf(watermark);
      try {
        if (from.position < through.position) await this.#write(watermark, from, through, onProgress, pause);
        while (await this.#engine.run({ kind: 'index', path: this.path })) await pause(through.position);
        return through.position;
      } catch (error) {
        if (!(error instanceof ConcurrentWrite)) throw error;
      }
    }
  }

  async discard(): Promise<void> {
    for (const suffix of ['-wal', '-shm', '']) await rm(this.path + suffix, { force: true });
  }

  async #tipOf({ complete, position, hash }: Watermark): Promise<Tip> {
    if (position === 0) return EMPTY_TIP;
    const isInLog = complete >= 0 && complete <= position && position <= (await this.#log.head(this.#org)).position;
    const [last, whole] = isInLog ? await readEvents(this.#log, this.#org, [position, complete || position]) : [];
    if (last?.hash !== hash || !whole || whole.position !== whole.commitEnd) {
      throw new UnusableFile('it was built from another history than the log holds');
    }
    return complete === 0 ? EMPTY_TIP : { position: complete, hash: whole.hash, time: whole.time };
  }

  async #write(
    start: Watermark,
    from: Tip,
    through: Tip,
    onProgress: AdvanceOptions['onProgress'],
    pause: NonNullable<AdvanceOptions['pause']>,
  ): Promise<void> {
    const batches = new BatchWriter(start, (after, watermark, entries) =>
      this.#engine.run({ kind: 'store', path: this.path, batch: { after, watermark, entries } }),
    );
    let tip = from;
    let pauseAt = performance.now() + SLICE_MS;
    for await (const { events, stamp, end } of piecesOf(this.#log, this.#org, this.model, from, through)) {
      onProgress?.(tip.position);
      const { position, hash } = end;
      batches.add(stamp);
      for (const change of this.#projection.changesOf(events)) {
        if (change) batches.add(change);
        if (batches.isFull) {
          // No query sees these rows before the commit is complete, and writing them again would change nothing.
          await batches.send({ complete: tip.position, position, hash });
          batches.add(stamp);
        }
        if (performance.now() < pauseAt) continue;
        await pause(tip.position);
        pauseAt = performance.now() + SLICE_MS;
      }
      if (events.at(-1)?.position === position) tip = end;
    }
    await batches.send({ complete: tip.position, position: tip.position, hash: tip.hash });
    await batches.stored();
  }
}
