import type { AppendOutcome } from '../event-log.ts';
import type { Connection } from './database.ts';

// The table is made with its first row. Earlier releases ignore it, so the layout's version stays.

export function readSigningKeys(db: Connection): string[] {
  if (db.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'signing_keys'").get() === undefined) return [];
  return db.prepare<[], string>('SELECT fingerprint FROM signing_keys ORDER BY number').pluck().all();
}

/** Call it inside a transaction. */
export function insertSigningKey(db: Connection, expectedCount: number, fingerprint: string): AppendOutcome {
  if (readSigningKeys(db).length !== expectedCount) return 'conflict';
  db.exec('CREATE TABLE IF NOT EXISTS signing_keys (number INTEGER PRIMARY KEY, fingerprint TEXT NOT NULL) STRICT');
  db.prepare('INSERT INTO signing_keys VALUES (?, ?)').run(expectedCount + 1, fingerprint);
  return 'appended';
}
