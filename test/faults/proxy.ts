import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { LOOPBACK } from '@permledger/infra/servers';

/** The network between two processes on loopback, which a test can break. */
export class Proxy {
  /** Where connections lead. */
  target = 0;
  /** `deaf` delivers requests and drops their answers; `down` refuses connections. */
  #mode: 'up' | 'deaf' | 'down' = 'up';
  readonly #sockets = new Set<Socket>();
  readonly #server = createServer({ noDelay: true }, (client) => this.#relay(client));

  static async open(target = 0): Promise<Proxy> {
    const proxy = new Proxy();
    proxy.target = target;
    await once(proxy.#server.listen(0, LOOPBACK), 'listening');
    return proxy;
  }

  get port(): number {
    return (this.#server.address() as AddressInfo).port;
  }

  dropAnswers(): void {
    this.#mode = 'deaf';
  }

  /** Breaks every connection, and takes none until `mend`. */
  cut(): void {
    this.#mode = 'down';
    for (const socket of this.#sockets) socket.destroy();
  }

  mend(): void {
    this.#mode = 'up';
  }

  /** The address now belongs to another server, as after a failover. */
  moveTo(target: number): void {
    this.target = target;
    for (const socket of this.#sockets) socket.destroy();
  }

  close(): void {
    this.cut();
    this.#server.close();
  }

  #relay(client: Socket): void {
    if (this.#mode === 'down') return void client.destroy();
    const server = connect({ host: LOOPBACK, port: this.target, noDelay: true });
    for (const [socket, other] of [
      [client, server],
      [server, client],
    ] as const) {
      this.#sockets.add(socket);
      socket.on('error', () => {});
      socket.on('close', () => {
        this.#sockets.delete(socket);
        other.destroy();
      });
    }
    client.pipe(server);
    server.on('data', (bytes) => this.#mode === 'up' && client.write(bytes));
  }
}
