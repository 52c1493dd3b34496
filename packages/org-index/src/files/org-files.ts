import { join } from 'node:path';
import { LedgerError, messageOf, type Position, quoted } from '@permledger/domain';
import type { Sections } from '@permledger/domain/storage';
import type { EventLog } from '@permledger/event-log';
import { stepsInSlices } from '@permledger/scheduler';
import type { IndexLogger, IndexProgress, IndexSettings } from '../settings.ts';
import { remove, sizeOf, SNAPSHOT, tidy, writeWhole } from './folder.ts';
import { indexFormat } from './format.ts';
import type { PageCache } from './page-cache.ts';
import { DamagedFile, encodeFile } from './pages.ts';
import { type SegmentEntry, SegmentFile } from './segment-file.ts';
import { holdsTip, missingSegment, readSnapshot, type SavedModel } from './snapshot-file.ts';

/** What the orgs of one index share. */
export interface IndexContext {
  readonly settings: IndexSettings;
  readonly logger: IndexLogger | undefined;
  readonly onProgress: ((progress: IndexProgress) => void) | undefined;
  /** The work that closing must finish. */
  readonly busy: Set<{ flush(): Promise<void> }>;
  cache(): PageCache;
  /** A read has failed for a fault of the index. */
  onFault(): void;
}

export interface SegmentPlace {
  /** Counted from 1. */
  readonly number: number;
  readonly after: Position;
  readonly through: Position;
  /** Of the event at `through`. */
  readonly hash: string;
}

/** Faults of the process and not of the file, which a rebuild would not mend. */
const PASSING_FAULTS = new Set(['EMFILE', 'ENFILE', 'ENOMEM']);

export function formatFolderIn(orgFolder: string): string {
  return join(orgFolder, indexFormat());
}

/**
 * One org's files, for the models of one process. No lock is needed: files appear whole and never change, and a
 * segment's name holds the hash that it ends with, so any process that writes one of that name writes the same bytes.
 */
export class OrgFiles {
  readonly context: IndexContext;
  /** No model on these files may write any more, and each should be replaced. */
  isAbandoned: boolean = false;
  /** The tip of the last snapshot that this process has loaded or begun to write. */
  savedThrough: Position = 0;
  /** One is due, however little has been written since the last. */
  wantsSnapshot: boolean = false;
  /** By the monotonic clock. */
  nextSnapshotAt: number = 0;
  /** False once something on disk has proved wrong, or when all is to be written anew; until a snapshot is written. */
  trustsDisk: boolean;
  /** The same for the segments that are found on disk, but for good: a snapshot vouches only for those that it lists. */
  #reusesSegments: boolean;
  readonly #org: string;
  readonly orgFolder: string;
  readonly #segments = new Map<string, SegmentFile>();
  readonly #storing = new Map<string, Promise<SegmentFile>>();
  #hasReported = false;

  constructor(context: IndexContext, org: string, orgFolder: string, trustsDisk: boolean) {
    this.context = context;
    this.trustsDisk = this.#reusesSegments = trustsDisk;
    this.#org = org;
    this.orgFolder = orgFolder;
  }

  get #folder(): string {
    return formatFolderIn(this.orgFolder);
  }

  /** The snapshot, if there is a sound one of the history that the log holds. */
  async load(log: EventLog, org: string): Promise<SavedModel | undefined> {
    if (!this.trustsDisk || sizeOf(this.orgFolder) === undefined) return undefined;
    try {
      const saved = await readSnapshot(this.#folder);
      if (!saved) return undefined;
      if (!(await holdsTip(log, org, saved.data.tip))) throw new DamagedFile('the log holds another history');
      this.savedThrough = Math.max(this.savedThrough, saved.data.tip.position);
      return saved;
    } catch (error) {
      if (!(error instanceof DamagedFile)) throw error;
      this.#warn(error.message, 'rebuilding the index from the log');
      this.trustsDisk = this.#reusesSegments = false;
      // Another model of this process may be reading them, or may have begun to write them anew.
      if (this.#segments.size === 0 && this.#storing.size === 0) remove(this.#folder);
      return undefined;
    }
  }

  segment(entry: SegmentEntry): SegmentFile {
    let segment = this.#segments.get(entry.name);
    if (segment) return segment;
    segment = new SegmentFile(join(this.#folder, entry.name), entry, this.context.cache(), (fault) =>
      this.#fail(fault),
    );
    this.#segments.set(entry.name, segment);
    return segment;
  }

  /** Calls `build` unless another model or process has written that segment already. */
  storeSegment(place: SegmentPlace, build: () => Promise<Sections>): Promise<SegmentFile> {
    const { number, after, through, hash } = place;
    const name = `segment-${number}-${after + 1}-${through}-${hash}`;
    const store = async (): Promise<SegmentFile> => {
      const path = join(this.#folder, name);
      let bytes = this.#segments.get(name)?.entry.bytes ?? (this.#reusesSegments ? sizeOf(path) : undefined);
      if (bytes === undefined) bytes = await this.#write(name, undefined, await build());
      return this.segment({ name, after, through, bytes });
    };
    let storing = this.#storing.get(name);
    if (!storing) this.#storing.set(name, (storing = store().finally(() => this.#storing.delete(name))));
    return storing;
  }

  /** Calls `save` at once. */
  async storeSnapshot(save: () => SavedModel): Promise<void> {
    const startedAt = performance.now();
    const { data, sections } = save();
    const before = this.savedThrough;
    this.wantsSnapshot = false;
    this.savedThrough = data.tip.position;
    this.nextSnapshotAt = performance.now() + (performance.now() - startedAt) * this.context.settings.snapshotSpacing;
    // Someone has deleted the index, and only a model that starts over can write it again.
    if (missingSegment(this.#folder, data.segments)) return this.abandon();
    try {
      await this.#write(SNAPSHOT, data, sections);
    } catch (error) {
      this.savedThrough = before;
      throw error;
    }
    this.trustsDisk = true;
    await tidy(this.#folder);
  }

  /** Says so once, however often it goes on failing. */
  reportUnwritten(detail: string): void {
    if (this.#hasReported || this.isAbandoned) return;
    this.#hasReported = true;
    this.#warn(detail, 'cannot write the index, so memory and the time to start will grow with the log');
  }

  /** Deletes the files of every release, and stops the models that are on them. */
  discard(): void {
    if (this.isAbandoned) return;
    this.abandon();
    this.trustsDisk = false;
    remove(this.orgFolder);
  }

  /** The next model to flush writes a snapshot, if the log is long enough to have one. */
  removeSnapshot(): void {
    remove(join(this.#folder, SNAPSHOT));
    this.wantsSnapshot = this.savedThrough > 0;
    this.savedThrough = 0;
  }

  abandon(): void {
    this.isAbandoned = true;
    if (this.#segments.size > 0) this.context.cache().close(Array.from(this.#segments.values(), ({ file }) => file));
  }

  async #write(name: string, data: unknown, sections: Sections): Promise<number> {
    const bytes = await stepsInSlices(encodeFile(name, data, sections));
    if (this.isAbandoned) throw new Error('The index has been discarded.');
    await writeWhole(join(this.#folder, name), bytes);
    this.#hasReported = false;
    return bytes.length;
  }

  #fail(cause: unknown): LedgerError {
    const { code = '' } = cause as NodeJS.ErrnoException;
    const index = `The index of the org ${quoted(this.#org)}`;
    if (PASSING_FAULTS.has(code)) return this.#notReady(`${index} cannot be read now: ${messageOf(cause)}`, cause);
    if (!this.isAbandoned) this.#warn(messageOf(cause), 'rebuilding the index from the log');
    // Whoever deleted the file may be writing the index anew, so the rest is left alone.
    if (code === 'ENOENT') this.abandon();
    else this.discard();
    return this.#notReady(`${index} was damaged or deleted, and is being rebuilt from the log. Ask again.`, cause);
  }

  #notReady(detail: string, cause: unknown): LedgerError {
    this.context.onFault();
    return new LedgerError('NOT_READY', detail, {}, { cause });
  }

  #warn(detail: string, message: string): void {
    this.context.logger?.warn({ org: this.#org, detail }, message);
  }
}
