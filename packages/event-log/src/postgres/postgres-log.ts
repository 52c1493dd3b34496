import { type Instant, LedgerError, messageOf, type Position } from '@permledger/domain';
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
import { Session } from './session.ts';
import { type PostgresSettings, settingsOf } from './settings.ts';
import { insertSigningKey, readSigningKeys } from './signing-keys.ts';

const UNIQUE_VIOLATION = '23505';
const DISK_FULL = '53100';
const LINES_PER_STATEMENT = 500;

const HEAD = `SELECT position, ${HASH_SQL} AS hash FROM permledger_events WHERE org = $1 ORDER BY position DESC LIMIT 1`;

const HEADS = `
  SELECT watched.org, head.hash FROM unnest($1::text[]) AS watched (org), LATERAL (
    SELECT ${HASH_SQL} AS hash FROM permledger_events WHERE org = watched.org ORDER BY position DESC LIMIT 1
  ) AS head`;

// The primary key settles races: the first writer to insert the next position wins. The EXISTS ties the lines to their
// predecessor, which rules out gaps. The commit is synchronous even if the server's default is not.
// A commit that notifies holds a server-wide lock until it ends. So while a synchronous standby is down, one commit
// waits for it, and all others give up on that lock.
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
  const failures: unknown[] = [];
  for (const settings of settingsOf(url)) {
    const log = new PostgresLog(describeServer(url), settings);
    try {
      await log.prepare();
      return log;
    } catch (error) {
      await log.close();
      failures.push(error);
    }
  }
  // That a server has no TLS is no news to someone who only preferred it.
  throw failures.find((failure) => !messageOf(failure).includes('does not support SSL')) ?? failures[0];
}

class PostgresLog implements EventLog {
  readonly location: string;
  readonly #settings: PostgresSettings;
  readonly #sessions = new WeakMap<pg.PoolClient, Session>();
  readonly #pool: pg.Pool;
  readonly #watchers = new Watchers();
  #isPooled = false;
  #listener: Listener | undefined;
  #closing: Promise<unknown> | undefined;

  constructor(location: string, settings: PostgresSettings) {
    this.location = location;
    this.#settings = settings;
    this.#pool = new pg.Pool(settings.client);
    // A lost connection already fails its query. Without a listener, its error event would also crash the process.
    this.#pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
  }

  prepare(): Promise<void> {
    return this.#withSession((session) => {
      this.#isPooled = session.isPooled;
      return session.transaction(() => ensureLayout(session.client, this.location));
    });
  }

  async clock(): Promise<Instant> {
    const [row] = await this.#rows<{ now: string }>('clock', 'SELECT extract(epoch FROM clock_timestamp()) AS now');
    return Math.round(Number(row?.now) * 1000);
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
    return this.#store((session) =>
      lines.length <= LINES_PER_STATEMENT
        ? insert(session, orgName(org), expectedPosition, lines)
        : insertAll(session, orgName(org), expectedPosition, [lines]),
    );
  }

  load(org: string, _head: Head, pages: Pages): Promise<AppendOutcome> {
    return this.#store((session) => insertAll(session, orgName(org), 0, pages));
  }

  watch(org: string, wake: () => void): () => void {
    if (this.#closing === undefined) {
      // LISTEN would stay behind on a server connection that the pooler then lends to others.
      const listening = this.#isPooled ? undefined : this.#settings.client;
      this.#listener ??= new Listener(listening, this.#watchers, (orgs) => this.#headsOf(orgs));
    }
    return this.#watchers.add(orgName(org), wake);
  }

  signingKeys(): Promise<string[]> {
    return this.#withSession(({ client }) => readSigningKeys(client));
  }

  addSigningKey(expectedCount: number, fingerprint: string): Promise<AppendOutcome> {
    return this.#withSession((session) =>
      session.transaction(() => insertSigningKey(session.client, expectedCount, fingerprint)),
    );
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
    return this.#withSession(async (session) => (await session.query<Row>(name, text, values)).rows);
  }

  #store(work: (session: Session) => Promise<AppendOutcome>): Promise<AppendOutcome> {
    return this.#withSession((session) =>
      work(session).catch((error: unknown) => {
        if (codeOf(error) === UNIQUE_VIOLATION) return 'conflict';
        throw error;
      }),
    );
  }

  /** After any error the connection is closed, not reused, which also ends its transaction. */
  async #withSession<T>(work: (session: Session) => Promise<T>): Promise<T> {
    let client: pg.PoolClient | undefined;
    try {
      client = await this.#pool.connect();
      const session =
        this.#sessions.get(client) ?? (await Session.open(client, this.location, this.#settings.timeoutMs));
      this.#sessions.set(client, session);
      const result = await work(session);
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
  session: Session,
  org: string,
  after: Position,
  lines: readonly string[],
): Promise<AppendOutcome> {
  const values = [org, after, claimedPreviousHash(lines[0] ?? ''), lines.join('\n')];
  const { rowCount } = await session.query('append', APPEND, values);
  return rowCount === 0 ? 'conflict' : 'appended';
}

/** One transaction of short statements, so that neither the event loop nor the query timeout meets a long one. */
function insertAll(session: Session, org: string, after: Position, pages: Pages): Promise<AppendOutcome> {
  return session.transaction(async () => {
    let position = after;
    for await (const page of pages) {
      for (let start = 0; start < page.length; start += LINES_PER_STATEMENT) {
        const lines = page.slice(start, start + LINES_PER_STATEMENT);
        if ((await insert(session, org, position, lines)) === 'conflict') {
          await session.client.query('ROLLBACK AND CHAIN');
          return 'conflict';
        }
        position += lines.length;
      }
    }
    return 'appended';
  });
}
