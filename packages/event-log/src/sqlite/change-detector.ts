import type { Statement } from '@permledger/sqlite';
import type { Connection } from './database.ts';

/** Tells which orgs other connections have written to, at a cost that does not depend on the number of orgs. */
export class ChangeDetector {
  readonly #dataVersion: Statement<[], number>;
  readonly #lastRow: Statement<[], number | null>;
  readonly #orgsBetween: Statement<[number, number], string | null>;
  #seenVersion: number | undefined;
  #seenRow: number | undefined;

  constructor(db: Connection) {
    this.#dataVersion = db.prepare<[], number>('PRAGMA data_version').pluck();
    this.#lastRow = db.prepare<[], number | null>('SELECT max(rowid) FROM events').pluck();
    this.#orgsBetween = db
      .prepare<[number, number], string | null>(
        'SELECT org FROM streams WHERE id IN (SELECT stream FROM events WHERE rowid > ? AND rowid <= ?)',
      )
      .pluck();
  }

  /** Since the last call. `unknown` if something other than an append happened, such as a step of a restore. */
  changedOrgs(): string[] | 'unknown' {
    const version = this.#dataVersion.get();
    if (version === this.#seenVersion) return [];
    const [from, to] = [this.#seenRow, this.#lastRow.get() ?? 0];
    const orgs = from === undefined ? [] : this.#orgsBetween.all(from, to);
    [this.#seenVersion, this.#seenRow] = [version, to];
    return orgs.length > 0 && orgs.every((org) => org !== null) ? orgs : 'unknown';
  }
}
