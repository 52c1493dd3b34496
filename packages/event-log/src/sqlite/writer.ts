import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { LedgerError, type Position } from '@permledger/domain';
import type { Statement } from '@permledger/sqlite';
import { continues } from '../chain/line.ts';
import type { AppendOptions, AppendOutcome, Pages } from '../event-log.ts';
import { type Connection, whenUnlocked } from './database.ts';
import { Queries } from './queries.ts';
import { insertSigningKey } from './signing-keys.ts';

/** This many inserts take about a millisecond. A large commit then yields, so that checks can run. */
const LINES_PER_TURN = 256;

/** Runs the transactions of one connection, one at a time. */
export class Writer {
  readonly #db: Connection;
  readonly #queries: Queries;
  readonly #begin: Statement<[]>;
  readonly #commit: Statement<[]>;
  readonly #insert: Statement<[number, Position, string]>;
  readonly #streamOf: Statement<[string], number>;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(db: Connection) {
    this.#db = db;
    this.#queries = new Queries(db);
    this.#begin = db.prepare('BEGIN IMMEDIATE');
    this.#commit = db.prepare('COMMIT');
    this.#insert = db.prepare('INSERT INTO events (stream, position, line) VALUES (?, ?, ?)');
    this.#streamOf = db.prepare<[string], number>('SELECT id FROM streams WHERE org = ?').pluck();
  }

  append(
    org: string,
    expectedPosition: Position,
    lines: readonly string[],
    options?: AppendOptions,
  ): Promise<AppendOutcome> {
    const startBy = performance.now() + (options?.startWithinMs ?? Infinity);
    return this.#transaction(async () => {
      if (!continues(this.#queries.head(org), expectedPosition, lines)) return 'conflict';
      if (performance.now() > startBy) return 'late';
      if (lines.length > 0) {
        await this.#insertLines(this.#streamOf.get(org) ?? this.#createStream('org', org), expectedPosition, lines);
      }
      return 'appended';
    });
  }

  /**
   * Writes into an unnamed stream in short transactions, so that other orgs can write meanwhile. The last step gives it
   * the org's name, which makes it visible.
   */
  async load(org: string, pages: Pages): Promise<AppendOutcome> {
    const stream = await this.#transaction(() => {
      if (this.#streamOf.get(org) !== undefined) return undefined;
      const abandoned = this.#db.prepare<[string], number>('SELECT id FROM streams WHERE restoring = ?').pluck();
      for (const id of abandoned.all(org)) this.#discard(id);
      return this.#createStream('restoring', org);
    });
    if (stream === undefined) return 'conflict';

    try {
      let position = 0;
      for await (const page of pages) {
        await this.#whileRestoring(stream, () => this.#insertLines(stream, position, page));
        position += page.length;
      }
      return await this.#whileRestoring(stream, () => this.#name(stream, org));
    } catch (error) {
      // If the clean-up fails too, the org's next restore deletes the leftovers.
      await this.#whileRestoring(stream, () => this.#discard(stream)).catch(() => undefined);
      throw error;
    }
  }

  addSigningKey(expectedCount: number, fingerprint: string): Promise<AppendOutcome> {
    return this.#transaction(() => insertSigningKey(this.#db, expectedCount, fingerprint));
  }

  async close(): Promise<void> {
    await this.#queue;
    this.#db.close();
  }

  #name(stream: number, org: string): AppendOutcome {
    if (this.#streamOf.get(org) !== undefined) {
      this.#discard(stream);
      return 'conflict';
    }
    this.#db.prepare('UPDATE streams SET org = restoring, restoring = NULL WHERE id = ?').run(stream);
    return 'appended';
  }

  #createStream(column: 'org' | 'restoring', org: string): number {
    return Number(this.#db.prepare(`INSERT INTO streams (${column}) VALUES (?)`).run(org).lastInsertRowid);
  }

  #discard(stream: number): void {
    this.#db.prepare('DELETE FROM events WHERE stream = ?').run(stream);
    this.#db.prepare('DELETE FROM streams WHERE id = ?').run(stream);
  }

  async #insertLines(stream: number, after: Position, lines: readonly string[]): Promise<void> {
    let count = 0;
    for (const line of lines) {
      this.#insert.run(stream, after + ++count, line);
      if (count % LINES_PER_TURN === 0) await yieldToEventLoop();
    }
  }

  #whileRestoring<T>(stream: number, work: () => T | Promise<T>): Promise<T> {
    return this.#transaction(() => {
      if (this.#db.prepare('SELECT 1 FROM streams WHERE id = ? AND org IS NULL').get(stream) === undefined) {
        throw new LedgerError('RESTORE_INCOMPLETE', 'A later restore of the same org took over from this one.');
      }
      return work();
    });
  }

  #transaction<T>(work: () => T | Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      await whenUnlocked(() => this.#begin.run());
      try {
        const result = await work();
        this.#commit.run();
        return result;
      } finally {
        if (this.#db.inTransaction) this.#db.exec('ROLLBACK');
      }
    });
  }

  /** Runs `work` while this connection has no transaction open. */
  inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }
}
