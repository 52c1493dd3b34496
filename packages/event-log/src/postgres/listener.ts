import pg from 'pg';
import type { Watchers } from '../watchers.ts';
import { APPEND_CHANNEL } from './layout.ts';

const POLL_MS = 1000;

/**
 * Wakes watchers on NOTIFY. Notifications are lost while the connection is down, and some poolers never pass them on,
 * so it also wakes them every second.
 */
export class Listener {
  readonly #config: pg.ClientConfig;
  readonly #watchers: Watchers;
  readonly #poll: NodeJS.Timeout;
  #client: pg.Client | undefined;

  constructor(config: pg.ClientConfig, watchers: Watchers) {
    this.#config = config;
    this.#watchers = watchers;
    this.#poll = setInterval(() => this.#tick(), POLL_MS).unref();
    void this.#listen();
  }

  async close(): Promise<void> {
    clearInterval(this.#poll);
    if (this.#client !== undefined) await this.#drop(this.#client);
  }

  #tick(): void {
    this.#watchers.wakeAll();
    if (this.#client === undefined) void this.#listen();
  }

  async #listen(): Promise<void> {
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
    // Saying goodbye would wait for ever on a connection that has gone silent.
    const ended = client.end();
    client.connection.stream.destroy();
    await ended;
  }
}
