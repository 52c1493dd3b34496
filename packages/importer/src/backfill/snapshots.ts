import type { ImportBatch } from '../batch/batch.ts';
import type { Directory } from './directory.ts';
import type { Facts } from './facts.ts';
import { factsOf } from './snapshot-facts.ts';
import type { Snapshot } from './sources.ts';

export interface LoadedSnapshot {
  readonly snapshot: Snapshot;
  readonly batch: ImportBatch;
  /** Worked out on first use. Ask for them in the order of the snapshots, so that the directory has the latest names. */
  facts(): Facts;
}

/** The snapshots in order of time. Each is read once, and only the few around the current one stay in memory. */
export class Snapshots {
  readonly all: readonly Snapshot[];
  readonly #directory: Directory;
  readonly #withPermissions: boolean;
  readonly #loaded = new Map<number, LoadedSnapshot>();

  constructor(snapshots: readonly Snapshot[], directory: Directory, withPermissions: boolean) {
    this.all = snapshots.toSorted((a, b) => a.to - b.to || b.from - a.from);
    this.#directory = directory;
    this.#withPermissions = withPermissions;
  }

  async load(index: number): Promise<LoadedSnapshot | undefined> {
    const snapshot = this.all[index];
    if (snapshot && !this.#loaded.has(index)) this.#loaded.set(index, this.#loadedOf(snapshot, await snapshot.read()));
    return this.#loaded.get(index);
  }

  release(index: number): void {
    this.#loaded.delete(index);
  }

  /**
   * The snapshot at `index`, joined by the objects that only those right after it have, as far as `until`. Users and
   * assignments are often exported on different days, and neither alone says who held what.
   */
  async widened(index: number, until: number): Promise<LoadedSnapshot | undefined> {
    let whole = await this.load(index);
    // One that the ledger has already only gives names, and is not recorded in a rewound form.
    if (whole?.snapshot.isRecorded) return whole;
    for (let next = index + 1; whole && (this.all[next]?.from ?? Infinity) <= until; next++) {
      const { batch, snapshot } = (await this.load(next)) as LoadedSnapshot;
      const { tables = [], metadata } = whole.batch;
      const added = batch.tables?.filter(({ object }) => !tables.some((table) => table.object === object)) ?? [];
      if (added.length === 0 && (metadata || !batch.metadata)) break;
      whole = this.#loadedOf(
        { ...whole.snapshot, to: snapshot.to },
        { tables: [...tables, ...added], metadata: metadata ?? batch.metadata },
      );
    }
    return whole;
  }

  #loadedOf(snapshot: Snapshot, batch: ImportBatch): LoadedSnapshot {
    for (const permission of snapshot.permissions ?? []) this.#directory.permissions.learn(permission);
    let facts: Facts | undefined;
    return { snapshot, batch, facts: () => (facts ??= factsOf(this.#directory, batch, this.#withPermissions)) };
  }
}
