import type { Position } from '@permledger/domain';
import type { Statement } from '@permledger/sqlite';
import { HASH_SQL } from '../chain/line.ts';
import { EMPTY_HEAD, type Head } from '../event-log.ts';
import { brokenAt, describeCause } from '../failures.ts';
import { linesAt } from '../lines-at.ts';
import { type Connection, isDamage } from './database.ts';

const STREAM = '(SELECT id FROM streams WHERE org = ?)';

/** What one connection can read. */
export class Queries {
  readonly #orgs: Statement<[], string>;
  readonly #head: Statement<[string], [Position, string]>;
  readonly #page: Statement<[string, Position, number], string>;
  readonly #lines: Statement<[string, string], [Position, string]>;

  constructor(db: Connection) {
    this.#orgs = db.prepare<[], string>('SELECT org FROM streams WHERE org IS NOT NULL ORDER BY org').pluck();
    this.#head = db
      .prepare<[string], [Position, string]>(
        `SELECT position, ${HASH_SQL} FROM events WHERE stream = ${STREAM} ORDER BY position DESC LIMIT 1`,
      )
      .raw();
    this.#page = db
      .prepare<[string, Position, number], string>(
        `SELECT line FROM events WHERE stream = ${STREAM} AND position > ? ORDER BY position LIMIT ?`,
      )
      .pluck();
    this.#lines = db
      .prepare<[string, string], [Position, string]>(
        `SELECT position, line FROM events WHERE stream = ${STREAM} AND position IN (SELECT value FROM json_each(?))`,
      )
      .raw();
  }

  orgs(): string[] {
    return this.#orgs.all();
  }

  head(org: string): Head {
    const row = this.#head.get(org);
    return row === undefined ? EMPTY_HEAD : { position: row[0], hash: row[1] };
  }

  page(org: string, after: Position, limit: number): string[] {
    try {
      return this.#page.all(org, after, limit);
    } catch (error) {
      if (!isDamage(error)) throw error;
      return this.#pageBeforeDamage(org, after, limit);
    }
  }

  lines(org: string, positions: readonly Position[]): string[] {
    return linesAt(positions, new Map(this.#lines.all(org, JSON.stringify(positions))));
  }

  /** Reads row by row, so that the lines before a damaged page are returned. The next read then reports the damage. */
  #pageBeforeDamage(org: string, after: Position, limit: number): string[] {
    const lines: string[] = [];
    try {
      for (const line of this.#page.iterate(org, after, limit)) lines.push(line);
    } catch (error) {
      if (lines.length === 0) throw brokenAt(after + 1, `the database file is damaged (${describeCause(error)})`);
    }
    return lines;
  }
}
