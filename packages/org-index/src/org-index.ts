import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { remove, TEMPORARY } from './files/folder.ts';
import { type IndexContext, OrgFiles } from './files/org-files.ts';
import { PageCache } from './files/page-cache.ts';
import { Handover } from './model/handover.ts';
import { OrgModel } from './model/org-model.ts';
import { DEFAULT_SETTINGS, type IndexLogger, type IndexProgress, type IndexSettings } from './settings.ts';

export interface OrgIndexOptions {
  /** Without one there is no index, and every model holds its whole history in memory. */
  readonly folder?: string | undefined;
  readonly settings?: Partial<IndexSettings> | undefined;
  readonly logger?: IndexLogger | undefined;
  readonly onProgress?: ((progress: IndexProgress) => void) | undefined;
}

export interface Rebuild {
  readonly model: OrgModel;
  readonly adopt: () => Promise<void>;
}

export function indexIn(dataFolder: string): string {
  return join(dataFolder, 'index');
}

/** The disposable index of a data folder, from which the services of one process get their models. */
export class OrgIndex {
  /** How many reads have failed for a fault of the index. The same read will find it rebuilt. */
  faults: number = 0;
  readonly #folder: string | undefined;
  readonly #context: IndexContext;
  readonly #files = new Map<string, OrgFiles>();
  readonly #handover = new Handover();
  #cache: PageCache | undefined;

  constructor({ folder, settings: chosen, logger, onProgress }: OrgIndexOptions = {}) {
    const settings = { ...DEFAULT_SETTINGS, ...chosen };
    this.#folder = folder;
    this.#context = {
      settings,
      logger,
      onProgress,
      busy: new Set(),
      cache: () => (this.#cache ??= new PageCache(settings)),
      onFault: () => (this.faults += 1),
    };
  }

  /** A model that starts from the index when it first catches up. */
  modelOf(org: string): OrgModel {
    const model = new OrgModel(() => this.#filesOf(org));
    model.handover = this.#handover;
    return model;
  }

  /** Where other features keep an org's disposable files, which `discard` deletes with the rest. It may not exist. */
  folderOf(org: string): string | undefined {
    return this.#folder === undefined ? undefined : join(this.#folder, org);
  }

  /** Deletes an org's index. Its models are abandoned, and the next one reads the whole log. */
  discard(org: string): void {
    this.#handover.discard(org);
    this.#filesOf(org)?.discard();
  }

  /**
   * Lends `use` a model that takes nothing from the index. Its own past goes into a temporary folder, so that it too
   * takes bounded memory.
   */
  async withScratchModel<Result>(org: string, use: (model: OrgModel) => Promise<Result>): Promise<Result> {
    const parent = this.folderOf(org);
    if (parent === undefined) return use(new OrgModel());
    const settings = { ...this.#context.settings, charactersPerSnapshot: Infinity };
    const context = { ...this.#context, settings, onProgress: undefined };
    const files = new OrgFiles(context, org, join(parent, `${randomUUID()}${TEMPORARY}`), false);
    const model = new OrgModel(() => files);
    try {
      return await use(model);
    } finally {
      files.abandon();
      await model.flush();
      remove(files.orgFolder);
    }
  }

  /**
   * A model that reads the whole log and writes every file anew, while the present models go on answering. Call `adopt`
   * once it is in service, which abandons those.
   */
  rebuild(org: string): Rebuild {
    const folder = this.folderOf(org);
    const files =
      folder === undefined ? undefined : new OrgFiles({ ...this.#context, onProgress: undefined }, org, folder, false);
    const model = new OrgModel(() => files);
    const adopt = async (): Promise<void> => {
      this.#files.get(org)?.abandon();
      if (!files) return;
      this.#files.set(org, files);
      // The old models may have written a snapshot of their own since the new one's last, or be at it still.
      await this.#flush();
      files.removeSnapshot();
      await model.flush();
    };
    return { model, adopt };
  }

  /** Writes what is due, so that the next start is quick. Call it after the services have stopped. */
  async close(): Promise<void> {
    await this.#flush();
    this.#cache?.close();
  }

  async #flush(): Promise<void> {
    await Promise.all(Array.from(this.#context.busy, (work) => work.flush()));
  }

  #filesOf(org: string): OrgFiles | undefined {
    const folder = this.folderOf(org);
    if (folder === undefined) return undefined;
    const known = this.#files.get(org);
    if (known && !known.isAbandoned) return known;
    const files = new OrgFiles(this.#context, org, folder, known?.trustsDisk ?? true);
    this.#files.set(org, files);
    return files;
  }
}
