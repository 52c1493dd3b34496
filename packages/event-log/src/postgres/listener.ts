import pg from 'pg';
import type { Watchers } from '../watchers.ts';
import { APPEND_CHANNEL } from './layout.ts';

const POLL_MS = 1000;
const POLL_WITHOUT_NOTIFY_MS = 100;

/** The hash of the last event of each of these orgs that has one. */
type HeadsOf = (orgs: readonly string[]) => Promise<ReadonlyMap<string, string>>;

/**
 * Wakes watchers on NOTIFY. Notifications are lost while the connection is down, so it also asks every second,
 * in one query, whose heads have moved. Without a `config` to listen with, it only asks, and more often.
 */
export class Listener {
  readonly #config: pg.ClientConfig | undefined;
  readonly #watchers: Watchers;
  readonly #headsOf: HeadsOf;
  readonly #poll: NodeJS.Timeout;
  #heads: ReadonlyMap<string, string> = new Map();
  #isPolling = false;
  #client: pg.Client | undefined;

  constructor(config: pg.ClientConfig | undefined, watchers: Watchers, headsOf: HeadsOf) {
    this.#headsOf = headsOf;
    this.#config = config;
    this.#watchers = watchers;
    this.#poll = setInterval(() => this.#tick(), config ? POLL_MS : POLL_WITHOUT_NOTIFY_MS).unref();
    void this.#listen();
  }

  async close(): Promise<void> {
    clearInterval(this.#poll);
    if (this.#client !== undefined) await this.#drop(this.#client);
  }

  #tick(): void {
    if (!this.#isPolling) void this.#wakeMoved();
    if (this.#client === undefined) void this.#listen();
  }

  async #wakeMoved(): Promise<void> {
    const { orgs } = this.#watchers;
    if (orgs.length === 0) return;
    this.#isPolling = true;
    try {
      const heads = await this.#headsOf(orgs);
      for (const org of orgs) if (heads.get(org) !== this.#heads.get(org)) this.#watchers.wake(org);
      this.#heads = heads;
    } catch {
      // Wake the watchers: their next read hits the same fault, and can report it.
      this.#heads = new Map();
      this.#watchers.wakeAll();
    } finally {
      this.#isPolling = false;
    }
  }

  async #listen(): Promise<void> {
    if (this.#config === undefined) return;
    const client = new pg.Client(this.#config);
    this.#client = client;
    client.on('error', () => void this.#drop(client));
    client.on('notification', ({ payload }) => this.#watchers.wake(payload ?? ''));
    try {
      await client.connect();
      await client.query(`LISTEN ${APPEND_CHANNEL}`);
      this.#watchers.wakeAll();
    } catch {
      await this.#drop(client);
    }
  }

  async #drop(client: pg.Client): Promise<void> {
    if (this.#client === client) this.#client = undefined;
    // A graceful close would hang on a connection that no longer answers.
    const ended = client.end();
    client.connection.stream.destroy();
    await ended;
  }
}
