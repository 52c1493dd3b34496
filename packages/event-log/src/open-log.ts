import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LedgerError } from '@permledger/domain';
import type { EventLog } from './event-log.ts';
import { IN_MEMORY, type OpenOptions, openSqliteLog } from './sqlite/sqlite-log.ts';

/** The URL of the SQLite log in a data folder. */
export function logUrlIn(dataFolder: string): string {
  return `sqlite:${join(dataFolder, 'log.sqlite')}`;
}

/**
 * Opens the log at a URL, creating what is missing: `sqlite:PATH` (or `file:`, or a bare path), `:memory:`,
 * `postgres://…` or `esdb://…`. A driver is loaded only when its store is asked for.
 */
export async function openLog(url: string, options?: OpenOptions): Promise<EventLog> {
  const path = sqlitePathOf(url);
  if (path !== undefined) return openSqliteLog(path, options);
  if (/^postgres(ql)?:\/\//i.test(url)) return (await import('./postgres/postgres-log.ts')).openPostgresLog(url);
  if (/^(esdb|kurrentdb)(\+discover)?:\/\//i.test(url)) {
    const { openEventStoreDbLog } = await import('./eventstoredb/eventstoredb-log.ts');
    return openEventStoreDbLog(url.replace(/^[a-z]+/i, 'esdb'));
  }
  throw badUrl();
}

/** False if `openLog` would create a SQLite file for this URL, which a mere read must not do. */
export function logExists(url: string): boolean {
  const path = sqlitePathOf(url);
  return path === undefined || existsSync(path);
}

/** Nothing if the URL is a server's. */
export function sqlitePathOf(url: string): string | undefined {
  if (/^file:/i.test(url)) {
    try {
      return fileURLToPath(url);
    } catch {
      throw badUrl();
    }
  }
  // Text with a colon, an @ or an = before its first slash is a server's address, however mistyped, and must not
  // quietly become a new, empty ledger. A Windows drive is the exception.
  if (!/^sqlite:/i.test(url) && /^(?!:memory:$|[a-z]:[\\/])[^\\/]*[:@=]/i.test(url)) return undefined;
  const path = url.replace(/^sqlite:(\/\/)?/i, '');
  if (path === '') throw badUrl();
  return path === IN_MEMORY ? path : resolve(path);
}

/** It does not quote the URL, which may hold a password. */
function badUrl(): LedgerError {
  const detail = 'The log URL is not sqlite:PATH, postgres://HOST/DATABASE or esdb://HOST:PORT.';
  return new LedgerError('INVALID_CONFIGURATION', detail);
}
