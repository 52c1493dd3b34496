import { LedgerError } from '@permledger/domain';
import type { PoolClient } from 'pg';
import type { AppendOutcome } from '../event-log.ts';
import { codeOf } from '../failures.ts';

// The table is made with its first row. Earlier releases ignore it, so the layout's version stays.

const INSUFFICIENT_PRIVILEGE = '42501';

async function hasTable(client: PoolClient): Promise<boolean> {
  const { rowCount } = await client.query(
    "SELECT 1 FROM pg_tables WHERE tablename = 'permledger_signing_keys' AND schemaname = ANY (current_schemas(false))",
  );
  return rowCount !== 0;
}

export async function readSigningKeys(client: PoolClient): Promise<string[]> {
  if (!(await hasTable(client))) return [];
  const { rows } = await client
    .query<{ fingerprint: string }>('SELECT fingerprint FROM permledger_signing_keys ORDER BY number')
    .catch(explainRefusal);
  return rows.map((row) => row.fingerprint);
}

/** Call it in a transaction. */
export async function insertSigningKey(
  client: PoolClient,
  expectedCount: number,
  fingerprint: string,
): Promise<AppendOutcome> {
  await client.query("SELECT pg_advisory_xact_lock(hashtext('permledger keys'))");
  const isNext = (await readSigningKeys(client)).length === expectedCount;
  if (isNext) await insert(client, expectedCount + 1, fingerprint).catch(explainRefusal);
  return isNext ? 'appended' : 'conflict';
}

async function insert(client: PoolClient, number: number, fingerprint: string): Promise<void> {
  if (!(await hasTable(client))) {
    await client.query('CREATE TABLE permledger_signing_keys (number integer PRIMARY KEY, fingerprint text NOT NULL)');
  }
  await client.query('INSERT INTO permledger_signing_keys VALUES ($1, $2)', [number, fingerprint]);
}

function explainRefusal(error: unknown): never {
  if (codeOf(error) !== INSUFFICIENT_PRIVILEGE) throw error;
  const detail =
    'This database role may not use the table permledger_signing_keys. Run `permledger init` as the owner of the ' +
    'tables, and then GRANT SELECT ON permledger_signing_keys to this role.';
  throw new LedgerError('INVALID_CONFIGURATION', detail, {}, { cause: error });
}
