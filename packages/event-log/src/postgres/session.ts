import { LedgerError } from '@permledger/domain';
import pg from 'pg';

/** Frees the positions held by a writer that vanishes in the middle of a transaction. */
const IDLE_IN_TRANSACTION = '60s';

interface Backend {
  readonly pid: number;
  readonly standby: boolean;
}

const BACKEND = 'SELECT pg_backend_pid() AS pid, pg_is_in_recovery() AS standby';

/**
 * One connection, on which no statement reaches a standby and none outlasts its time limit on the server.
 *
 * A direct connection stays with one server, so it is checked and given its limits once. A pooler such as PgBouncer
 * may send each transaction to another server, so there every statement gets a transaction that does both.
 */
export class Session {
  readonly client: pg.PoolClient;
  readonly #location: string;
  readonly #timeoutMs: number;
  #isPooled = false;
  #isInTransaction = false;

  private constructor(client: pg.PoolClient, location: string, timeoutMs: number) {
    this.client = client;
    this.#location = location;
    this.#timeoutMs = timeoutMs;
  }

  static async open(client: pg.PoolClient, location: string, timeoutMs: number): Promise<Session> {
    const session = new Session(client, location, timeoutMs);
    const [backend] = (await client.query<Backend>(BACKEND)).rows;
    session.#refuseStandby(backend);
    // A pooler makes up the process id that it announces when a client connects.
    session.#isPooled = backend?.pid !== (client as { processID?: number }).processID;
    if (!session.#isPooled) await client.query(session.#limits('SESSION'));
    return session;
  }

  get isPooled(): boolean {
    return this.#isPooled;
  }

  /** `name` is that of the prepared statement, which a pooler would lose. */
  query<Row extends pg.QueryResultRow>(name: string, text: string, values: unknown[]): Promise<pg.QueryResult<Row>> {
    if (!this.#isPooled) return this.client.query<Row>({ name, text, values });
    const run = (): Promise<pg.QueryResult<Row>> => this.client.query<Row>(text, values);
    return this.#isInTransaction ? run() : this.transaction(run);
  }

  /** Commits if `work` returns. After an error that is not the server's own, the connection must be closed. */
  async transaction<Result>(work: () => Promise<Result>): Promise<Result> {
    const opening = [
      'BEGIN ISOLATION LEVEL READ COMMITTED',
      `SET LOCAL idle_in_transaction_session_timeout = '${IDLE_IN_TRANSACTION}'`,
      this.#limits('LOCAL'),
      BACKEND,
    ];
    // The driver gives one result for each statement, which its types do not say.
    const results = (await this.client.query(opening.join('; '))) as unknown as pg.QueryResult<Backend>[];
    this.#refuseStandby(results.at(-1)?.rows[0]);
    this.#isInTransaction = true;
    try {
      const result = await work();
      await this.client.query('COMMIT');
      return result;
    } catch (error) {
      if (error instanceof pg.DatabaseError) await this.client.query('ROLLBACK').catch(() => undefined);
      throw error;
    } finally {
      this.#isInTransaction = false;
    }
  }

  /** A commit is past the reach of statement_timeout, so its wait for a lock needs lock_timeout. */
  #limits(scope: 'SESSION' | 'LOCAL'): string {
    const settings = this.#timeoutMs === 0 ? [] : ['statement_timeout', 'lock_timeout'];
    return settings.map((setting) => `SET ${scope} ${setting} = ${this.#timeoutMs}`).join('; ');
  }

  #refuseStandby(backend: Backend | undefined): void {
    if (backend?.standby === false) return;
    const detail = `${this.#location} is a standby, which may not have seen a revoke yet. Use the primary.`;
    throw new LedgerError('LOG_UNAVAILABLE', detail);
  }
}
