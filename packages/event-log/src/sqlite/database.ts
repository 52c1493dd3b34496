import { setTimeout as sleep } from 'node:timers/promises';
import { LedgerError } from '@permledger/domain';
import { type Database, openDatabase } from '@permledger/sqlite';
import { codeOf, describeCause, isOutOfRoom, newerFormat, storageFull, unavailable } from '../failures.ts';

export type Connection = Database;

const LAYOUT_VERSION = 1;
/** "PLog", so that another program's database is never taken for an empty log. */
const APPLICATION_ID = 0x504c6f67;
const LOCK_PATIENCE_MS = 60_000;

// A stream that is being restored has no org yet, which hides it from every reader and lets it be discarded.
const LAYOUT = `
  CREATE TABLE streams (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    org TEXT UNIQUE,
    restoring TEXT,
    CHECK ((org IS NULL) <> (restoring IS NULL))
  ) STRICT;
  CREATE TABLE events (
    stream INTEGER NOT NULL,
    position INTEGER NOT NULL,
    line TEXT NOT NULL,
    UNIQUE (stream, position)
  ) STRICT;
  CREATE TRIGGER events_no_update BEFORE UPDATE ON events
    BEGIN SELECT RAISE(ABORT, 'the event log is append-only'); END;
  CREATE TRIGGER events_no_delete BEFORE DELETE ON events
    WHEN (SELECT org FROM streams WHERE id = OLD.stream) IS NOT NULL
    BEGIN SELECT RAISE(ABORT, 'the event log is append-only'); END;
  CREATE TRIGGER streams_no_update BEFORE UPDATE ON streams WHEN OLD.org IS NOT NULL
    BEGIN SELECT RAISE(ABORT, 'the event log is append-only'); END;
  CREATE TRIGGER streams_no_delete BEFORE DELETE ON streams WHEN OLD.org IS NOT NULL
    BEGIN SELECT RAISE(ABORT, 'the event log is append-only'); END;
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${LAYOUT_VERSION};
`;

/** Opens the connection that writes, and lays out a new database. An exclusive one needs no `-shm` file. */
export async function connectWriter(
  path: string,
  locking: 'NORMAL' | 'EXCLUSIVE' = 'NORMAL',
  { fileMustExist = false }: { fileMustExist?: boolean } = {},
): Promise<Connection> {
  const db = openDatabase(path, { timeout: 0, fileMustExist });
  try {
    await whenUnlocked(() => {
      db.pragma(`locking_mode = ${locking}`);
      const isNew = db.transaction(() => needsLayout(db, path))();
      db.pragma('journal_mode = WAL');
      db.pragma('synchronous = FULL');
      // Without it, macOS reports a sync while the data is still in the drive's cache.
      db.pragma('fullfsync = ON');
      db.pragma(`journal_size_limit = ${64 * 2 ** 20}`);
      if (isNew) db.transaction(() => needsLayout(db, path) && db.exec(LAYOUT)).immediate();
    });
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** In WAL mode a reader waits only while another process recovers or removes the WAL. */
export function connectReader(path: string): Connection {
  return openDatabase(path, { timeout: 5000, fileMustExist: true });
}

function needsLayout(db: Connection, path: string): boolean {
  if (db.prepare('SELECT 1 FROM sqlite_schema').get() === undefined) return true;
  if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new LedgerError('INVALID_CONFIGURATION', `${path} is a SQLite database, but not a permledger log.`);
  }
  const version = Number(db.pragma('user_version', { simple: true }));
  if (version > LAYOUT_VERSION) throw newerFormat(`The log at ${path}`, version, LAYOUT_VERSION);
  return false;
}

/**
 * Retries while another process holds the write lock. SQLite's own busy timeout would block the event loop, and so
 * every check.
 */
export async function whenUnlocked(attempt: () => unknown): Promise<void> {
  const deadline = performance.now() + LOCK_PATIENCE_MS;
  for (;;) {
    try {
      attempt();
      return;
    } catch (error) {
      if (!codeOf(error).startsWith('SQLITE_BUSY') || performance.now() > deadline) throw error;
      await sleep(1 + Math.random() * 4);
    }
  }
}

export function isDamage(error: unknown): boolean {
  return /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error));
}

/** The first process to open a database creates its `-shm` file, which takes room on the disk. */
export function lacksSharedMemory(error: unknown): boolean {
  return codeOf(error).startsWith('SQLITE_IOERR_SHM');
}

export function explainSqliteError(error: unknown, path: string): LedgerError {
  if (error instanceof LedgerError) return error;
  const code = codeOf(error);
  // A quota or a file size limit reaches us as a failed write; no commit record follows one, so nothing was stored.
  if (/^SQLITE_(FULL|IOERR_WRITE)$/.test(code) || isOutOfRoom(error)) {
    return storageFull(path, error);
  }
  // This error can occur after the commit record was written, so the outcome is unknown.
  if (code === 'SQLITE_IOERR_SHMSIZE') return unavailable(path, 'its index cannot grow, so the disk may be full');
  if (isDamage(error)) {
    return new LedgerError('CHAIN_BROKEN', `The log at ${path} is damaged: ${describeCause(error)}.`);
  }
  return unavailable(path, error);
}
