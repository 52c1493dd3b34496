import { join } from 'node:path';
import type { Moment } from '@permledger/domain';
import { makePrivateFile } from '@permledger/event-log';
import { type Database, openDatabase } from '@permledger/sqlite';
import { type Alert, type Message, messagesOf } from './alert.ts';
import type { Destination } from './settings.ts';

/** How far an org has been looked at. The hash tells whether the log still has that history. */
export interface Progress extends Moment {
  readonly hash: string;
}

/** A condition of an org that begins, with what is needed to tell of its end, or with `isOpen` false ends. */
export interface Transition {
  readonly key: string;
  readonly isOpen: boolean;
  readonly alert?: Alert | undefined;
}

const LAYOUT = `
  CREATE TABLE IF NOT EXISTS progress (org TEXT PRIMARY KEY, position INTEGER, instant INTEGER, hash TEXT);
  CREATE TABLE IF NOT EXISTS conditions (org TEXT, key TEXT, PRIMARY KEY (org, key)) WITHOUT ROWID;
  CREATE TABLE IF NOT EXISTS messages (number INTEGER PRIMARY KEY AUTOINCREMENT, destination TEXT, id TEXT, body TEXT);
  CREATE INDEX IF NOT EXISTS by_destination ON messages (destination, number);`;

/**
 * What has been noticed and not yet delivered. Noticing a thing and queueing its messages is one transaction, so a
 * kill at any point loses none, and at worst sends one again.
 */
export class Outbox {
  readonly #database: Database;
  readonly #destinations: readonly Destination[];
  readonly #onQueued: () => void;

  constructor(folder: string, destinations: readonly Destination[], onQueued: () => void) {
    const file = join(folder, 'alerts.sqlite');
    makePrivateFile(file);
    this.#database = openDatabase(file);
    this.#database.pragma('journal_mode = WAL');
    this.#database.pragma('synchronous = NORMAL');
    this.#database.exec(LAYOUT);
    this.#destinations = destinations;
    this.#onQueued = onQueued;
  }

  progressOf(org: string): Progress | undefined {
    return this.#database
      .prepare<[string], Progress>('SELECT position, instant, hash FROM progress WHERE org = ?')
      .get(org);
  }

  conditionsOf(org: string): Set<string> {
    return new Set(
      this.#database.prepare<[string], string>('SELECT key FROM conditions WHERE org = ?').pluck().all(org),
    );
  }

  /** A transition that has been recorded already, before a restart or by another process, queues nothing. */
  record(org: string, transitions: readonly Transition[], progress?: Progress): void {
    const database = this.#database;
    const open = database.prepare('INSERT OR IGNORE INTO conditions VALUES (?, ?)');
    const end = database.prepare('DELETE FROM conditions WHERE org = ? AND key = ?');
    const queue = database.prepare('INSERT INTO messages (destination, id, body) VALUES (?, ?, ?)');
    database
      .transaction(() => {
        const alerts = transitions.flatMap(
          ({ key, isOpen, alert }) => ((isOpen ? open : end).run(org, key).changes > 0 && alert) || [],
        );
        for (const { name, format, orgs, types } of this.#destinations) {
          const wanted = alerts.filter(
            ({ type }) => (orgs?.includes(org) ?? true) && (types?.some((each) => each === type) ?? true),
          );
          for (const { id, body } of messagesOf(wanted, format)) queue.run(name, id, body);
        }
        if (!progress) return;
        database
          .prepare('REPLACE INTO progress VALUES (?, ?, ?, ?)')
          .run(org, progress.position, progress.instant, progress.hash);
      })
      .immediate();
    if (transitions.length > 0) this.#onQueued();
  }

  oldest(destination: string): (Message & { number: number }) | undefined {
    const query = 'SELECT number, id, body FROM messages WHERE destination = ? ORDER BY number LIMIT 1';
    return this.#database.prepare<[string], Message & { number: number }>(query).get(destination);
  }

  remove(number: number): void {
    this.#database.prepare('DELETE FROM messages WHERE number = ?').run(number);
  }

  waiting(destination: string): number {
    return (
      this.#database
        .prepare<[string], number>('SELECT count(*) FROM messages WHERE destination = ?')
        .pluck()
        .get(destination) ?? 0
    );
  }

  close(): void {
    this.#database.close();
  }
}
