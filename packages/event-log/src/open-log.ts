import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LedgerError } from '@permledger/domain';
import type { EventLog } from './event-log.ts';
import { IN_MEMORY, openSqliteLog } from './sqlite/sqlite-log.ts';

/** The URL of the SQLite log in a data folder. */
export function logUrlIn(dataFolder: string): string {
  return `sqlite:${join(dataFolder, 'log.sqlite')}`;
}

/**
 * Opens the log at a URL, creating what is missing: `sqlite:PATH` (or `file:`, or a bare path), `:memory:`,
 * `postgres://…` or `esdb://…`. A driver is loaded only when its store is asked for.
 */
export async function openLog(url: string): Promise<EventLog> {
  const scheme = schemeOf(url);
  switch (scheme) {
    case undefined:
    case 'sqlite':
      return openSqliteLog(sqlitePath(url));
    case 'file':
      return openSqliteLog(fileURLToPath(url));
    case 'postgres':
    case 'postgresql':
      return (await import('./postgres/postgres-log.ts')).openPostgresLog(url);
    case 'esdb':
    case 'esdb+discover':
    case 'kurrentdb':
    case 'kurrentdb+discover':
      return (await import('./eventstoredb/eventstoredb-log.ts')).openEventStoreDbLog(
        url.replace(/^kurrentdb/i, 'esdb'),
      );
    default:
      throw new LedgerError(
        'INVALID_CONFIGURATION',
        `A log URL starts with sqlite:, postgres:// or esdb://, not "${scheme}:".`,
      );
  }
}

/** False if `openLog` would create a SQLite file for this URL, which a mere read must not do. */
export function logExists(url: string): boolean {
  const scheme = schemeOf(url);
  if (scheme === 'file') return existsSync(fileURLToPath(url));
  return scheme === undefined || scheme === 'sqlite' ? existsSync(sqlitePath(url)) : true;
}

function schemeOf(url: string): string | undefined {
  // Two letters or more, so that a Windows drive is a path.
  return /^([a-z][a-z0-9+.-]+):/i.exec(url)?.[1]?.toLowerCase();
}

function sqlitePath(url: string): string {
  const path = url.replace(/^sqlite:(\/\/)?/i, '');
  if (path === '') throw new LedgerError('INVALID_CONFIGURATION', 'The log URL names no file.');
  return path === IN_MEMORY ? path : resolve(path);
}
