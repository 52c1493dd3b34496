import { randomUUID } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LedgerError, LIMITS, type Position } from '@permledger/domain';
import { Engine, type Question, type RequestContext, UnusableFile } from '@permledger/salesforce';
import { SingleFlight } from '@permledger/scheduler';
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

interface OrgFile {
  runner: ProjectionRunner;
  /** How far the file is known to have come in the runner's history; -1 before anyone has looked. */
  reached: Position;
  /** Incremented each time the file is discarded, so that queries which hit the same fault cause only one rebuild. */
  generation: number;
  readonly catchUp: SingleFlight<void>;
}

/**
 * The versioned records behind SOQL: a disposable SQLite file for each org. A file catches up when a query needs it,
 * so start-up, writes and checks pay nothing for it.
 */
export class Records implements StoredModel {
  readonly name = 'SOQL records';
  readonly #options: FollowerOptions & RecordsOptions;
  readonly #engine = new Engine();
  readonly #files = new Map<string, OrgFile>();
  #dataFolder: string | undefined;
  #temporaryFolder: string | undefined;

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
      if (file.reached < requestContext.moment.position) await file.catchUp.join();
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
        await file.catchUp.between(() => (file.generation === generation ? this.#discard(file, error) : undefined));
      }
    }
    throw new LedgerError('NOT_READY', 'The SOQL records are being rebuilt.');
  }

  async rebuild({ org, rebuilt, onProgress }: Replay): Promise<void> {
    const file = this.#fileOf(org, rebuilt);
    await file.catchUp.between(async () => {
      await this.#discard(file);
      await this.#advance(file, onProgress);
    });
  }

  async check({ org, rebuilt, onProgress }: Replay): Promise<string[]> {
    const live = this.#runner(org, rebuilt, org);
    const fresh = this.#runner(org, rebuilt, `${org}.check-${randomUUID()}`);
    try {
      const position = await fresh.advance(onProgress);
      const expected = await this.#engine.run({ kind: 'digests', path: fresh.path, position });
      await live.advance(onProgress);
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
    const file: OrgFile = { runner, reached: -1, generation: 0, catchUp: new SingleFlight(() => this.#advance(file)) };
    this.#files.set(org, file);
    return file;
  }

  async #advance(file: OrgFile, onProgress?: Replay['onProgress']): Promise<void> {
    const { runner } = file;
    const reached = await runner.advance(onProgress).catch(async (error: unknown) => {
      if (!(error instanceof UnusableFile)) throw error;
      await this.#discard(file, error);
      return runner.advance(onProgress);
    });
    if (file.runner === runner) file.reached = reached;
  }

  async #discard(file: OrgFile, cause?: UnusableFile): Promise<void> {
    const { path } = file.runner;
    if (cause) this.#options.logger.warn({ path, detail: cause.message }, 'rebuilding the SOQL records from the log');
    file.reached = -1;
    file.generation++;
    await file.runner.discard();
  }
}
