import { createRequire } from 'node:module';
import { LedgerError, messageOf } from '@permledger/domain';
import type Sqlite from 'better-sqlite3';

export type Database = Sqlite.Database;
export type Statement<Parameters extends unknown[] | object = unknown[], Row = unknown> = Sqlite.Statement<
  Parameters,
  Row
>;

/**
 * No one version of the driver serves every Node. Version 13 crashes without Node-API 10, which came with Node 22.14.
 * Version 12, when it is compiled for Node 24.19 or later, aborts the process as a statement is collected.
 */
export const DRIVER: string = Number(process.versions.napi) >= 10 ? 'better-sqlite3' : 'better-sqlite3-12';

const load = createRequire(import.meta.url);

export function openDatabase(path: string, options?: Sqlite.Options): Database {
  try {
    return new (load(DRIVER) as typeof Sqlite)(path, options);
  } catch (error) {
    throw isDriverMissing(error) ? driverMissing(error) : error;
  }
}

/** Such as `SQLITE_BUSY`. Empty for an error that is not SQLite's. */
export function sqliteCodeOf(error: unknown): string {
  return error instanceof Error && error.name === 'SqliteError' && 'code' in error ? String(error.code) : '';
}

/** Both versions are optional, so that either may be left out, and an install succeeds even if it could not build one. */
function isDriverMissing(error: unknown): boolean {
  return /Cannot find module|Could not locate the bindings|NODE_MODULE_VERSION/.test(messageOf(error));
}

function driverMissing(cause: unknown): LedgerError {
  const detail =
    `The SQLite driver ${DRIVER} is not installed for Node ${process.versions.node}. Install permledger again with ` +
    'this Node, and with optional dependencies. Before Node 22.14 that can take Python and a C++ compiler.';
  return new LedgerError('INVALID_CONFIGURATION', detail, {}, { cause });
}
