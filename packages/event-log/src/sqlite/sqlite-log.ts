import type { Position } from '@permledger/domain';
import type { AppendOptions, AppendOutcome, EventLog, Head, Pages } from '../event-log.ts';
import { storageFull } from '../failures.ts';
import { orgName } from '../org-name.ts';
import { makePrivateFile } from '../private-files.ts';
import { Watchers } from '../watchers.ts';
import { AppendThread } from './append-thread.ts';
import { ChangeDetector } from './change-detector.ts';
import { type Connection, connectReader, connectWriter, explainSqliteError, lacksSharedMemory } from './database.ts';
import { Queries } from './queries.ts';
import { readSigningKeys } from './signing-keys.ts';
import { Writer } from './writer.ts';

export const IN_MEMORY = ':memory:';

/** SQLite cannot notify another process, and file events fire before a commit is visible. A poll costs microseconds. */
const POLL_MS = 25;

export interface OpenOptions {
  /** The caller reads and soon closes, so on a full disk it may keep other processes waiting meanwhile. */
  readonly isBriefRead?: boolean;
  /** The caller goes on answering reads while it writes, so appends are worth a thread of their own. */
  readonly isServing?: boolean | undefined;
}

export async function openSqliteLog(
  path: string,
  { isBriefRead = false, isServing = false }: OpenOptions = {},
): Promise<EventLog> {
  try {
    if (path !== IN_MEMORY) makePrivateFile(path);
    const writing = await connectWriter(path);
    if (path === IN_MEMORY) return new SqliteLog(path, writing, writing);
    return new SqliteLog(path, writing, connectReader(path), isServing);
  } catch (error) {
    if (!lacksSharedMemory(error)) throw explainSqliteError(error, path);
    if (!isBriefRead) throw storageFull(path, 'its -shm file cannot be made');
    const only = await connectWriter(path, 'EXCLUSIVE').catch(() => Promise.reject(explainSqliteError(error, path)));
    return new SqliteLog(path, only, only);
  }
}

/** Reads have a connection of their own, so they neither see nor wait for a commit that is being written. */
class SqliteLog implements EventLog {
  readonly location: string;
  readonly #reading: Connection;
  readonly #queries: Queries;
  readonly #writer: Writer;
  readonly #changes: ChangeDetector;
  readonly #watchers = new Watchers();
  readonly #usesThread: boolean;
  #thread: AppendThread | undefined;
  #poll: NodeJS.Timeout | undefined;

  constructor(path: string, writing: Connection, reading: Connection, usesThread = false) {
    this.#usesThread = usesThread;
    this.location = path;
    this.#reading = reading;
    this.#queries = new Queries(reading);
    this.#changes = new ChangeDetector(reading);
    this.#writer = new Writer(writing);
  }

  orgs(): Promise<string[]> {
    return this.#query(() => this.#queries.orgs());
  }

  head(org: string): Promise<Head> {
    return this.#query(() => this.#queries.head(orgName(org)));
  }

  read(org: string, after: Position, limit: number): Promise<string[]> {
    return this.#query(() => this.#queries.page(orgName(org), after, limit));
  }

  readAt(org: string, positions: readonly Position[]): Promise<string[]> {
    return this.#query(() => this.#queries.lines(orgName(org), positions));
  }

  append(
    org: string,
    expectedPosition: Position,
    lines: readonly string[],
    options?: AppendOptions,
  ): Promise<AppendOutcome> {
    // The first append starts the thread, so a process that only reads has none.
    if (this.#usesThread && this.#reading.open) this.#thread ??= new AppendThread(this.location);
    return this.#write(
      org,
      (name) =>
        this.#thread?.append(name, expectedPosition, lines, options) ??
        this.#writer.append(name, expectedPosition, lines, options),
    );
  }

  load(org: string, _head: Head, pages: Pages): Promise<AppendOutcome> {
    return this.#write(org, (name) => this.#writer.load(name, pages));
  }

  watch(org: string, wake: () => void): () => void {
    if (this.location !== IN_MEMORY) this.#poll ??= setInterval(() => this.#wakeIfChanged(), POLL_MS).unref();
    return this.#watchers.add(orgName(org), wake);
  }

  signingKeys(): Promise<string[]> {
    return this.#query(() => readSigningKeys(this.#reading));
  }

  addSigningKey(expectedCount: number, fingerprint: string): Promise<AppendOutcome> {
    return this.#writer.addSigningKey(expectedCount, fingerprint).catch((error: unknown) => {
      throw explainSqliteError(error, this.location);
    });
  }

  async close(): Promise<void> {
    clearInterval(this.#poll);
    this.#watchers.clear();
    await this.#thread?.close();
    await this.#writer.close();
    this.#reading.close();
  }

  #wakeIfChanged(): void {
    try {
      const orgs = this.#changes.changedOrgs();
      if (orgs !== 'unknown') return orgs.forEach((org) => this.#watchers.wake(org));
    } catch {
      // Woken watchers read the log, and so meet this fault where it can be reported.
    }
    this.#watchers.wakeAll();
  }

  async #query<T>(query: () => T): Promise<T> {
    try {
      // An in-memory or exclusive database has only the writer's connection.
      return this.#reading.inTransaction ? await this.#writer.inTurn(query) : query();
    } catch (error) {
      throw explainSqliteError(error, this.location);
    }
  }

  async #write(org: string, write: (name: string) => Promise<AppendOutcome>): Promise<AppendOutcome> {
    try {
      const name = orgName(org);
      const outcome = await write(name);
      if (outcome === 'appended') this.#watchers.wake(name);
      return outcome;
    } catch (error) {
      throw explainSqliteError(error, this.location);
    }
  }
}
