import { LedgerError } from '@permledger/domain';
import type { PoolClient } from 'pg';
import { newerFormat } from '../failures.ts';

const LAYOUT_VERSION = 1;

export const APPEND_CHANNEL = 'permledger_appended';

// Lines are text, not jsonb, which would rewrite the hashed bytes. ENABLE ALWAYS keeps the guard on for sessions
// that set session_replication_role.
const LAYOUT = `
  CREATE TABLE permledger_format (version integer NOT NULL);
  INSERT INTO permledger_format VALUES (${LAYOUT_VERSION});

  CREATE TABLE permledger_events (
    org text COLLATE "C" NOT NULL,
    position bigint NOT NULL CHECK (position > 0),
    line text NOT NULL,
    PRIMARY KEY (org, position)
  );
  CREATE INDEX permledger_orgs ON permledger_events (org) WHERE position = 1;

  CREATE FUNCTION permledger_refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN RAISE EXCEPTION 'the event log is append-only: % is refused', TG_OP; END
  $$;
  CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON permledger_events
    FOR EACH STATEMENT EXECUTE FUNCTION permledger_refuse_change();
  ALTER TABLE permledger_events ENABLE ALWAYS TRIGGER append_only;
`;

/** Creates the tables on first use, in the caller's transaction. After that a role needs only SELECT, and INSERT to write. */
export async function ensureLayout(client: PoolClient, location: string): Promise<void> {
  await requireUtf8(client, location);
  await client.query("SELECT pg_advisory_xact_lock(hashtext('permledger layout'))");
  const tables = await client.query(
    "SELECT 1 FROM pg_tables WHERE tablename = 'permledger_format' AND schemaname = ANY (current_schemas(false))",
  );
  if (tables.rowCount === 0) await client.query(LAYOUT);
  const { rows } = await client.query<{ version: number }>('SELECT max(version) AS version FROM permledger_format');
  const version = rows[0]?.version ?? LAYOUT_VERSION;
  if (version > LAYOUT_VERSION) throw newerFormat(`The log at ${location}`, version, LAYOUT_VERSION);
}

async function requireUtf8(client: PoolClient, location: string): Promise<void> {
  const { rows } = await client.query<{ encoding: string }>("SELECT current_setting('server_encoding') AS encoding");
  const encoding = rows[0]?.encoding;
  if (encoding === 'UTF8' || encoding === 'SQL_ASCII') return;
  throw new LedgerError('INVALID_CONFIGURATION', `The database at ${location} is in ${encoding}; the log needs UTF8.`);
}
