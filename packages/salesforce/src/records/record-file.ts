import { createHash } from 'node:crypto';
import { closeSync, mkdirSync, openSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Position } from '@permledger/domain';
import { type Database, openDatabase, sqliteCodeOf } from '@permledger/sqlite';
import { OBJECTS } from '../schema/objects.ts';
import { declaredObject } from '../schema/schema.ts';
import {
  type ChangeBatch,
  type Change,
  type Watermark,
  isSameWatermark,
  type CommitStamp,
  UnusableFile,
} from './batch.ts';
import { columnsOf, INDEXES, LAYOUT, LOAD_STATISTICS, TABLES } from './layout.ts';
import { TableWriter } from './table-writer.ts';

const LOCK_WAIT_MS = 30_000;
const RETRY_MS = 10;

export function isLocked(error: unknown): boolean {
  return sqliteCodeOf(error).startsWith('SQLITE_BUSY');
}

/** SQLite does not wait here by itself, when another process is setting up the same new file. */
function useWriteAheadLog(database: Database): void {
  for (const deadline = performance.now() + LOCK_WAIT_MS; ;) {
    try {
      return void database.pragma('journal_mode = WAL');
    } catch (error) {
      if (!isLocked(error) || performance.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

/** One org's versioned records in SQLite. The file is disposable, because it can be rebuilt from the log. */
export class RecordFile {
  readonly database: Database;
  readonly #path: string;
  readonly #inode: number;
  readonly #writers = new Map<string, TableWriter>();

  constructor(path: string) {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    // Closing any descriptor of a file drops the whole process's locks on it, so only a new file is opened here.
    if (!statSync(path, { throwIfNoEntry: false })) closeSync(openSync(path, 'a', 0o600));
    this.#path = path;
    this.#inode = statSync(path).ino;
    this.database = openDatabase(path, { timeout: LOCK_WAIT_MS });
    try {
      this.#prepare();
    } catch (error) {
      this.database.close();
      throw error;
    }
  }

  /** False once someone has deleted or replaced the file. */
  get isCurrent(): boolean {
    return statSync(this.#path, { throwIfNoEntry: false })?.ino === this.#inode;
  }

  watermark(): Watermark {
    const watermark = this.database
      .prepare<[string], Watermark>('SELECT complete, position, hash FROM checkpoint WHERE layout = ?')
      .get(LAYOUT);
    if (!watermark) throw new UnusableFile('it has the layout of another release');
    return watermark;
  }

  /** Writes the batch if the file is where the batch expects it. Answers with where the file is afterwards. */
  store(batch: ChangeBatch): Watermark {
    const write = this.database.transaction(() => {
      const found = this.watermark();
      if (!isSameWatermark(found, batch.after)) return found;
      let stamp: CommitStamp = { position: 0, time: 0 };
      for (const entry of JSON.parse(batch.entries) as (CommitStamp | Change)[]) {
        if ('position' in entry) stamp = entry;
        else this.#writerOf(entry[0]).write(entry[1], entry[2], stamp);
      }
      this.database
        .prepare('UPDATE checkpoint SET complete = @complete, position = @position, hash = @hash')
        .run(batch.watermark);
      return batch.watermark;
    });
    return write.immediate();
  }

  /** Adds one index that the file lacks, so that other processes and a stop get their turns. Says whether it lacks more. */
  index(): boolean {
    const { database } = this;
    const names = database.prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'index'").pluck();
    const present = new Set(names.all());
    const [first, next] = [...INDEXES].filter(([name]) => !present.has(name));
    if (!first) return false;
    database
      .transaction((name: string, sql: string) => names.all().includes(name) || database.exec(sql))
      .immediate(...first);
    if (!next) database.exec(LOAD_STATISTICS);
    return next !== undefined;
  }

  /** For each object, a digest of every version up to a position. */
  digests(position: Position): [object: string, digest: string][] {
    if (this.database.pragma('integrity_check(1)', { simple: true }) !== 'ok') throw new UnusableFile('it is corrupt');
    return OBJECTS.map((object) => {
      const digest = createHash('sha256');
      const versions = `SELECT json_array(_key, _from, min(_to, @position + 1), "${columnsOf(object).join('", "')}")
        FROM "${object.name}" WHERE _from <= @position ORDER BY Id, _from`;
      for (const version of this.database.prepare<object, string>(versions).pluck().iterate({ position }))
        digest.update(version);
      return [object.name, digest.digest('hex')];
    });
  }

  #writerOf(object: string): TableWriter {
    let writer = this.#writers.get(object);
    if (!writer) this.#writers.set(object, (writer = new TableWriter(this.database, declaredObject(object))));
    return writer;
  }

  #prepare(): void {
    const { database } = this;
    useWriteAheadLog(database);
    // A crash may lose the last batches, which are simply written again; it cannot tear one.
    database.pragma('synchronous = NORMAL');
    // 32 MiB for each of up to three threads. It holds the pages that one batch changes.
    database.pragma('cache_size = -32768');
    database.pragma('wal_autocheckpoint = 16000');
    database.pragma(`journal_size_limit = ${64 * 2 ** 20}`);
    const isEmpty = (): boolean => database.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
    const create = database.transaction(() => {
      if (!isEmpty()) return;
      database.exec(`${TABLES}; CREATE TABLE checkpoint (layout TEXT, complete INTEGER, position INTEGER, hash TEXT)`);
      database.prepare("INSERT INTO checkpoint VALUES (?, 0, 0, '')").run(LAYOUT);
    });
    if (isEmpty()) create.immediate();
  }
}
