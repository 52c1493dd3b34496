import { randomUUID } from 'node:crypto';
import { existsSync, mkdtempSync, statfsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { LedgerError, LIMITS, messageOf, type Position } from '@permledger/domain';
import { Engine, type Question, type RequestContext, UnusableFile } from '@permledger/salesforce';
import { letRequestsThrough, SingleFlight, spareTime } from '@permledger/scheduler';
import type { FollowerOptions } from '../following/follower.ts';
import type { OrgModel } from '@permledger/org-index';
import type { View } from '../reading/view.ts';
import type { Replay, StoredModel } from '../replay/stored-model.ts';
import { ProjectionRunner } from './projection-runner.ts';

export interface RecordsOptions {
  /** The SOQL records are kept in its `records` folder. Without it they are temporary, and built again after a restart. */
  readonly dataFolder?: string | undefined;
  /** How long one SOQL query or SOSL search may run. */
  readonly soqlMs?: number | undefined;
}

/** The file may be found damaged, or be replaced by another process, between catching up and asking. */
const ATTEMPTS = 3;

/** A query makes up for this many events in under a second, even if they are an import's. */
const EVENTS_BEHIND = 100;
/** While writes keep coming, they gather up to either limit, because a large transaction costs far less for each. */
const GATHER = { events: 4000, ms: 1000 };
/** A file that is further behind is not following writes, but being built, which can wait for spare time. */
const BACKLOG = 200_000;
/** Background work must not take the room that the log may need. */
const SPARE_BYTES = 2 ** 30;
const RETRY_MS = 60_000;

interface OrgFile {
  runner: ProjectionRunner;
  /** How far the file is known to have come in the runner's history; -1 before anyone has looked. */
  reached: Position;
  /** Incremented each time the file is discarded, so that queries which hit the same fault cause only one rebuild. */
  generation: number;
  readonly catchUp: SingleFlight<void>;
  /** The queries and replays that wait for `catchUp`. With none, it is background work. */
  waiters: number;
  /** By the monotonic clock. Infinity while a run that `keepLevel` began is under way. */
  nextLevellingAt: number;
  levelledAt: number;
}

/**
 * The versioned records behind SOQL: a disposable SQLite file for each org. A file catches up when a query needs it, and
 * when `keepLevel` finds it behind. Start-up, writes and checks never wait for it.
 */
export class Records implements StoredModel {
  readonly name = 'SOQL records';
  readonly #options: FollowerOptions & RecordsOptions;
  readonly #engine = new Engine();
  readonly #files = new Map<string, OrgFile>();
  #dataFolder: string | undefined;
  #temporaryFolder: string | undefined;
  #isClosed = false;

  constructor(options: FollowerOptions & RecordsOptions) {
    this.#options = options;
    this.#dataFolder = options.dataFolder;
  }

  /** The JSON of the answer. It waits until the records have reached the view's position. */
  async ask(view: View, question: Question, requestContext: RequestContext): Promise<Uint8Array> {
    const folder = this.#dataFolder;
    try {
      return await this.#ask(view, question, requestContext);
    } catch (error) {
      if (folder === undefined || !(error instanceof LedgerError) || error.code !== 'STORAGE_FULL') throw error;
      // The folder for temporary files may be on another disk.
      if (this.#dataFolder !== undefined) this.#files.clear();
      this.#dataFolder = undefined;
      return this.#ask(view, question, requestContext);
    }
  }

  async #ask(view: View, question: Question, requestContext: RequestContext): Promise<Uint8Array> {
    const timeLimitMs = this.#options.soqlMs ?? LIMITS.soqlMs;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const file = this.#fileOf(view.org, view.model);
      if (file.reached < requestContext.moment.position) await waitFor(file, () => file.catchUp.join());
      const { generation, runner } = file;
      try {
        const answer = await this.#engine.run({
          kind: 'ask',
          path: runner.path,
          question,
          requestContext,
          timeLimitMs,
        });
        if (answer) return answer;
        file.reached = -1;
      } catch (error) {
        if (!(error instanceof UnusableFile)) throw error;
        const discard = (): Promise<void> | void =>
          file.generation === generation ? this.#discard(file, error) : undefined;
        await waitFor(file, () => file.catchUp.between(discard));
      }
    }
    throw new LedgerError('NOT_READY', 'The SOQL records are being rebuilt.');
  }

  async rebuild({ org, rebuilt, onProgress }: Replay): Promise<void> {
    const file = this.#fileOf(org, rebuilt);
    const rebuild = async (): Promise<void> => {
      await this.#discard(file);
      await this.#advance(org, file, onProgress);
    };
    await waitFor(file, () => file.catchUp.between(rebuild));
  }

  /** Lets the org's file catch up in the background if it is behind, so that the next query need not wait for that. */
  keepLevel(org: string, model: OrgModel): void {
    const known = this.#files.get(org);
    // A replay's model is not the follower's until the replay has finished.
    if (known && (known.waiters > 0 || performance.now() < known.nextLevellingAt)) return;
    const reached = known?.runner.model === model ? known.reached : 0;
    if (this.#dataFolder === undefined || model.tip.position - reached <= EVENTS_BEHIND) return;
    const file = this.#fileOf(org, model);
    if (model.tip.position - reached < GATHER.events && performance.now() - file.levelledAt < GATHER.ms) return;
    file.nextLevellingAt = Infinity;
    file.catchUp.join().then(
      () => Object.assign(file, { nextLevellingAt: 0, levelledAt: performance.now() }),
      (error: unknown) => {
        file.nextLevellingAt = performance.now() + RETRY_MS;
        if (this.#files.get(org) !== file || this.#isClosed) return;
        this.#options.logger.warn(
          { org, detail: messageOf(error) },
          'the SOQL records will catch up at the next query',
        );
      },
    );
  }

  async check({ org, rebuilt, onProgress }: Replay): Promise<string[]> {
    const live = this.#runner(org, rebuilt, org);
    const fresh = this.#runner(org, rebuilt, `${org}.check-${randomUUID()}`);
    try {
      const position = await fresh.advance({ onProgress });
      const expected = await this.#engine.run({ kind: 'digests', path: fresh.path, position });
      await live.advance({ onProgress });
      const found = new Map(await this.#engine.run({ kind: 'digests', path: live.path, position }));
      return expected
        .filter(([object, digest]) => found.get(object) !== digest)
        .map(([object]) => `The SOQL records of ${object} differ from what the log gives.`);
    } catch (error) {
      if (error instanceof UnusableFile) return [`The SOQL records in ${live.path} cannot be used: ${error.message}.`];
      throw error;
    } finally {
      await fresh.discard();
    }
  }

  /** Lets go of an idle org's model. Its file stays. */
  release(org: string): void {
    this.#files.delete(org);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#engine.close();
    for (const { catchUp } of this.#files.values()) await catchUp.between(() => {});
    if (this.#temporaryFolder) await rm(this.#temporaryFolder, { recursive: true, force: true });
  }

  #runner(org: string, model: OrgModel, name: string): ProjectionRunner {
    const { log } = this.#options;
    const folder = this.#dataFolder ?? (this.#temporaryFolder ??= mkdtempSync(join(tmpdir(), 'permledger-')));
    return new ProjectionRunner(this.#engine, log, org, model, join(folder, 'records', `${name}.sqlite`));
  }

  #fileOf(org: string, model: OrgModel): OrgFile {
    const known = this.#files.get(org);
    if (known?.runner.model === model) return known;
    const runner = this.#runner(org, model, org);
    if (known) return Object.assign(known, { runner, reached: -1 });
    const file: OrgFile = {
      runner,
      reached: -1,
      generation: 0,
      catchUp: new SingleFlight(() => this.#advance(org, file)),
      waiters: 0,
      nextLevellingAt: 0,
      levelledAt: -Infinity,
    };
    this.#files.set(org, file);
    return file;
  }

  async #advance(org: string, file: OrgFile, onProgress?: Replay['onProgress']): Promise<void> {
    const { runner } = file;
    const pause = async (position: Position): Promise<void> => {
      if (file.waiters === 0) this.#requireWanted(org, file, runner);
      await (file.waiters === 0 && runner.model.tip.position - position > BACKLOG ? spareTime() : letRequestsThrough());
    };
    if (file.waiters === 0) this.#requireWanted(org, file, runner);
    const reached = await runner.advance({ onProgress, pause }).catch(async (error: unknown) => {
      if (!(error instanceof UnusableFile)) throw error;
      await this.#discard(file, error);
      return runner.advance({ onProgress, pause });
    });
    if (file.runner === runner) file.reached = reached;
  }

  /** Stops work that nobody waits for, if it has become needless or harmful. */
  #requireWanted(org: string, file: OrgFile, runner: ProjectionRunner): void {
    const folder = this.#dataFolder;
    if (this.#isClosed || folder === undefined || this.#files.get(org) !== file || file.runner !== runner) {
      throw new LedgerError('NOT_READY', 'The records are no longer in use.');
    }
    // A server on another store may not have made its folder yet.
    const { bavail, bsize } = statfsSync(existsSync(folder) ? folder : dirname(folder));
    if (bavail * bsize < SPARE_BYTES) throw new LedgerError('STORAGE_FULL', `${folder} has less than 1 GiB free.`);
  }

  async #discard(file: OrgFile, cause?: UnusableFile): Promise<void> {
    const { path } = file.runner;
    if (cause) this.#options.logger.warn({ path, detail: cause.message }, 'rebuilding the SOQL records from the log');
    file.reached = -1;
    file.generation++;
    await file.runner.discard();
  }
}

function waitFor(file: OrgFile, work: () => Promise<void>): Promise<void> {
  file.waiters++;
  return work().finally(() => file.waiters--);
}
