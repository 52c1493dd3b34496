import { LedgerError, type Position } from '@permledger/domain';
import pg from 'pg';
import { claimedPreviousHash, HASH_SQL } from '../chain/line.ts';
import { type AppendOutcome, EMPTY_HEAD, type EventLog, type Head, type Pages } from '../event-log.ts';
import { codeOf, storageFull, unavailable } from '../failures.ts';
import { linesAt } from '../lines-at.ts';
import { orgName } from '../org-name.ts';
import { describeServer } from '../server-url.ts';
import { Watchers } from '../watchers.ts';
import { APPEND_CHANNEL, ensureLayout } from './layout.ts';
import { Listener } from './listener.ts';
import { insertSigningKey, readSigningKeys } from './signing-keys.ts';

const UNIQUE_VIOLATION = '23505';
const DISK_FULL = '53100';
const LINES_PER_STATEMENT = 500;

/** Each of these can be overridden by a parameter of the same name in the URL. */
const DEFAULTS: pg.ClientConfig = {
  application_name: 'permledger',
  query_timeout: 10_000,
};

const HEAD = `SELECT position, ${HASH_SQL} AS hash FROM permledger_events WHERE org = $1 ORDER BY position DESC LIMIT 1`;

const HEADS = `
  SELECT watched.org, head.hash FROM unnest($1::text[]) AS watched (org), LATERAL (
    SELECT ${HASH_SQL} AS hash FROM permledger_events WHERE org = watched.org ORDER BY position DESC LIMIT 1
  ) AS head`;

// The primary key settles races: the first writer to insert the next position wins. The EXISTS ties the lines to their
// predecessor, which rules out gaps. The commit is synchronous even if the server's default is not.
const APPEND = `
  WITH stored AS (
    INSERT INTO permledger_events (org, position, line)
    SELECT $1, $2::bigint + number, line
    FROM unnest(string_to_array($4, E'\\n')) WITH ORDINALITY AS batch (line, number)
    WHERE $2 = 0 OR EXISTS (SELECT FROM permledger_events WHERE org = $1 AND position = $2 AND ${HASH_SQL} = $3)
    RETURNING 1
  )
  SELECT
    pg_notify('${APPEND_CHANNEL}', $1),
    CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END
  FROM (SELECT FROM stored LIMIT 1) AS any_stored`;

export async function openPostgresLog(url: string): Promise<EventLog> {
  const log = new PostgresLog(url);
  try {
    await log.prepare();
    return log;
  } catch (error) {
    await log.close();
    throw error;
  }
}

class PostgresLog implements EventLog {
  readonly location: string;
  readonly #config: pg.ClientConfig;
  readonly #pool: pg.Pool;
  readonly #watchers = new Watchers();
  #listener: Listener | undefined;
  #closing: Promise<unknown> | undefined;

  constructor(url: string) {
    this.location = describeServer(url);
    this.#config = { ...DEFAULTS, connectionString: url, connectionTimeoutMillis: 5000, keepAlive: true };
    this.#pool = new pg.Pool(this.#config);
    // A lost connection already fails its query. Without a listener, its error event would also crash the process.
    this.#pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
  }

  prepare(): Promise<void> {
    return this.#withClient((client) => ensureLayout(client, this.location));
  }

  async orgs(): Promise<string[]> {
    const rows = await this.#rows<{ org: string }>(
      'orgs',
      'SELECT org FROM permledger_events WHERE position = 1 ORDER BY org',
    );
    return rows.map((row) => row.org);
  }

  async head(org: string): Promise<Head> {
    const [row] = await this.#rows<{ position: string; hash: string }>('head', HEAD, [orgName(org)]);
    return row === undefined ? EMPTY_HEAD : { position: Number(row.position), hash: row.hash };
  }

  async read(org: string, after: Position, limit: number): Promise<string[]> {
    const rows = await this.#rows<{ line: string }>(
      'read',
      'SELECT line FROM permledger_events WHERE org = $1 AND position > $2 ORDER BY position LIMIT $3',
      [orgName(org), after, limit],
    );
    return rows.map((row) => row.line);
  }

  async readAt(org: string, positions: readonly Position[]): Promise<string[]> {
    const rows = await this.#rows<{ position: string; line: string }>(
      'readAt',
      'SELECT position, line FROM permledger_events WHERE org = $1 AND position = ANY ($2)',
      [orgName(org), positions],
    );
    return linesAt(positions, new Map(rows.map((row) => [Number(row.position), row.line])));
  }

  append(org: string, expectedPosition: Position, lines: readonly string[]): Promise<AppendOutcome> {
    return this.#withClient((client) =>
      lines.length <= LINES_PER_STATEMENT
        ? insert(client, orgName(org), expectedPosition, lines)
        : insertAll(client, orgName(org), expectedPosition, [lines]),
    );
  }

  load(org: string, _head: Head, pages: Pages): Promise<AppendOutcome> {
    return this.#withClient((client) => insertAll(client, orgName(org), 0, pages));
  }

  watch(org: string, wake: () => void): () => void {
    if (this.#closing === undefined)
      this.#listener ??= new Listener(this.#config, this.#watchers, (orgs) => this.#headsOf(orgs));
    return this.#watchers.add(orgName(org), wake);
  }

  signingKeys(): Promise<string[]> {
    return this.#withClient(readSigningKeys);
  }

  addSigningKey(expectedCount: number, fingerprint: string): Promise<AppendOutcome> {
    return this.#withClient((client) => insertSigningKey(client, expectedCount, fingerprint));
  }

  async close(): Promise<void> {
    this.#watchers.clear();
    await (this.#closing ??= Promise.all([this.#listener?.close(), this.#pool.end()]));
  }

  async #headsOf(orgs: readonly string[]): Promise<Map<string, string>> {
    const rows = await this.#rows<{ org: string; hash: string }>('heads', HEADS, [orgs]);
    return new Map(rows.map(({ org, hash }) => [org, hash]));
  }

  #rows<Row extends pg.QueryResultRow>(name: string, text: string, values: unknown[] = []): Promise<Row[]> {
    return this.#withClient(async (client) => (await client.query<Row>({ name, text, values })).rows);
  }

  /** After any error the connection is closed, not reused, which also ends its transaction. */
  async #withClient<T>(work: (client: pg.PoolClient) => Promise<T>): Promise<T> {
    let client: pg.PoolClient | undefined;
    try {
      client = await this.#pool.connect();
      const result = await work(client);
      client.release();
      return result;
    } catch (error) {
      client?.release(true);
      if (error instanceof LedgerError) throw error;
      throw codeOf(error) === DISK_FULL ? storageFull(this.location, error) : unavailable(this.location, error);
    }
  }
}

async function insert(
  client: pg.PoolClient,
  org: string,
  after: Position,
  lines: readonly string[],
): Promise<AppendOutcome> {
  const values = [org, after, claimedPreviousHash(lines[0] ?? ''), lines.join('\n')];
  try {
    const { rowCount } = await client.query({ name: 'append', text: APPEND, values });
    return rowCount === 0 ? 'conflict' : 'appended';
  } catch (error) {
    if (codeOf(error) === UNIQUE_VIOLATION) return 'conflict';
    throw error;
  }
}

/** Inserts in one transaction of short statements, so that none blocks the event loop or exceeds the query timeout. */
async function insertAll(client: pg.PoolClient, org: string, after: Position, pages: Pages): Promise<AppendOutcome> {
  // The timeout frees the positions held by a writer that vanishes half way.
  await client.query("BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '60s'");
  let position = after;
  for await (const page of pages) {
    for (let start = 0; start < page.length; start += LINES_PER_STATEMENT) {
      const lines = page.slice(start, start + LINES_PER_STATEMENT);
      if ((await insert(client, org, position, lines)) === 'conflict') {
        await client.query('ROLLBACK');
        return 'conflict';
      }
      position += lines.length;
    }
  }
  await client.query('COMMIT');
  return 'appended';
}
