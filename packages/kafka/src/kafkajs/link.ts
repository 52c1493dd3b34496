import { connect, isIP, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import kafkajs, { type ISocketFactoryArgs, type Kafka, type RetryOptions, type SASLOptions } from 'kafkajs';
import type { Connection } from '../connection.ts';

/** These retries cover a change of partition leader. After a longer outage the `Supervisor` restarts the work. */
export const RETRY: RetryOptions = { retries: 4, initialRetryTime: 100, maxRetryTime: 1000 };

const KEEP_ALIVE_MS = 10_000;

/**
 * A kafkajs client and the sockets that it has opened. kafkajs cannot be told to give up: its `disconnect` waits for
 * requests in flight, and its retries connect again afterwards. A link that is severed stays severed.
 */
export class Link {
  readonly kafka: Kafka;
  readonly #sockets = new Set<Socket>();
  #severed = false;

  constructor(connection: Connection) {
    this.kafka = new kafkajs.Kafka({
      clientId: 'permledger',
      brokers: connection.brokers,
      ssl: connection.tls,
      sasl: connection.sasl as SASLOptions | undefined,
      connectionTimeout: 10_000,
      // A join is answered only once the sessions of dead members have run out.
      requestTimeout: connection.sessionTimeoutMs + 25_000,
      retry: RETRY,
      // Failures reach the caller, which reports each once.
      logLevel: kafkajs.logLevel.NOTHING,
      socketFactory: (args) => this.#open(args),
    });
  }

  sever(): void {
    this.#severed = true;
    for (const socket of this.#sockets) socket.destroy(new Error('closed by this client'));
  }

  #open({ host, port, ssl, onConnect }: ISocketFactoryArgs): Socket {
    if (this.#severed) throw new Error('closed by this client');
    const socket = ssl
      ? connectTls({ host, port, servername: isIP(host) ? undefined : host, ...ssl }, onConnect)
      : connect({ host, port }, onConnect);
    this.#sockets.add(socket);
    socket.on('close', () => this.#sockets.delete(socket));
    return socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_MS);
  }
}

interface Client {
  connect(): Promise<void>;
  disconnect(): Promise<void>;
}

/** A producer or an admin client that connects when first used, and is replaced after any failure. */
export class ReconnectingClient<C extends Client> {
  readonly #connection: Connection;
  readonly #create: (kafka: Kafka) => C;
  #current: { link: Link; client: C; connected: Promise<void>; users: number } | undefined;
  readonly #links = new Map<Link, C>();
  #closed = false;

  constructor(connection: Connection, create: (kafka: Kafka) => C) {
    this.#connection = connection;
    this.#create = create;
  }

  async use<T>(work: (client: C) => Promise<T>): Promise<T> {
    if (this.#closed) throw new Error('closed by this client');
    if (!this.#current) {
      const link = new Link(this.#connection);
      const client = this.#create(link.kafka);
      this.#links.set(link, client);
      this.#current = { link, client, connected: client.connect(), users: 0 };
    }
    const used = this.#current;
    used.users += 1;
    try {
      await used.connected;
      return await work(used.client);
    } catch (error) {
      if (this.#current === used) this.#current = undefined;
      throw error;
    } finally {
      // One org's refused send must not cut off another's.
      used.users -= 1;
      if (used.users === 0 && this.#current !== used) this.#release(used.link);
    }
  }

  close(): void {
    this.#closed = true;
    for (const link of this.#links.keys()) this.#release(link);
  }

  #release(link: Link): void {
    link.sever();
    // This clears the client's timers.
    this.#links.get(link)?.disconnect().catch(ignore);
    this.#links.delete(link);
  }
}

export function ignore(): void {}
