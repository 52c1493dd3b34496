import { once } from 'node:events';
import { connect } from 'node:net';

export interface Request {
  readonly bytes: Buffer | string;
  /** Text that the answer must hold. */
  readonly expected: string;
}

export interface Load {
  readonly perSecond: number;
  readonly latencies: number[];
}

export function httpRequest(path: string, token: string, json?: unknown): string {
  const head = `${path} HTTP/1.1\r\nhost: localhost\r\nauthorization: Bearer ${token}\r\n`;
  if (json === undefined) return `GET ${head}\r\n`;
  const body = JSON.stringify(json);
  return `POST ${head}content-type: application/json\r\ncontent-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

/**
 * Keeps one request in flight on each connection until `until` settles, and checks every answer. It speaks just enough
 * HTTP to be cheaper than the fastest server here: a general client would be the bottleneck, and flatter every ratio.
 */
export async function load(
  url: string,
  clients: number,
  next: (client: number) => Request,
  until: Promise<unknown>,
): Promise<Load> {
  const { hostname, port } = new URL(url);
  const latencies: number[] = [];
  let isOver = false;
  const over = until.finally(() => (isOver = true));
  const start = performance.now();

  async function run(client: number): Promise<void> {
    const socket = connect({ host: hostname, port: Number(port), noDelay: true });
    let request: Request;
    let sentAt = 0;
    let received = '';
    const send = (): void => {
      request = next(client);
      sentAt = performance.now();
      socket.write(request.bytes);
    };
    socket.on('connect', send).on('data', (chunk: Buffer) => {
      received += chunk.toString('latin1');
      if (!received.endsWith('}')) return;
      latencies.push(performance.now() - sentAt);
      if (!received.startsWith('HTTP/1.1 200') || !received.includes(request.expected)) {
        socket.destroy(new Error(`Expected ${request.expected} for\n${String(request.bytes)}\nbut got\n${received}`));
      } else if (isOver) socket.end();
      else send();
      received = '';
    });
    await once(socket, 'close');
  }

  await Promise.all([over, ...Array.from({ length: clients }, (_, client) => run(client))]);
  return { perSecond: (latencies.length * 1000) / (performance.now() - start), latencies };
}

export function cycle<Item>(items: readonly Item[]): () => Item {
  let index = 0;
  return () => items[index++ % items.length] as Item;
}
