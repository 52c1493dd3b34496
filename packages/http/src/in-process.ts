import { randomUUID } from 'node:crypto';
import { Socket } from 'node:net';
import { Readable } from 'node:stream';
import type { LocalCredential } from '@permledger/auth';
import type { FastifyInstance, FastifyRequest, InjectOptions } from 'fastify';

const TICKET_HEADER = 'x-permledger-ticket';
const tickets = new Map<string, LocalCredential>();

/**
 * A network request cannot pose as a local one: tickets are random and stay in this process, and a request on a socket
 * is never checked for one.
 */
export function localCredentialOf(request: FastifyRequest): LocalCredential | undefined {
  const ticket = request.headers[TICKET_HEADER];
  return typeof ticket !== 'string' || request.raw.socket instanceof Socket ? undefined : tickets.get(ticket);
}

/**
 * A `fetch` that calls the app without a socket, and ignores the URL's origin. A request that has no Authorization
 * header runs as the administrator of `principal.org`.
 */
export function inProcessFetch(app: FastifyInstance, principal: Omit<LocalCredential, 'kind'>): typeof fetch {
  return async (input, init) => {
    // A request would copy a text several times, and that of an import has megabytes.
    const text = typeof init?.body === 'string' ? init.body : undefined;
    const request = new Request(input, text === undefined ? init : { ...init, body: '' });
    const { pathname, search } = new URL(request.url);
    const read = text === undefined && request.body !== null ? Buffer.from(await request.arrayBuffer()) : undefined;
    const ticket = randomUUID();
    tickets.set(ticket, { kind: 'local', ...principal });
    try {
      const reply = await app.inject({
        method: request.method as InjectOptions['method'],
        url: pathname + search,
        headers: { ...Object.fromEntries(request.headers), [TICKET_HEADER]: ticket },
        payload: text === undefined ? read : Buffer.from(text),
        payloadAsStream: true,
      });
      const stream = reply.stream();
      // Simulates a dropped connection, so that a streaming route stops.
      stream.once('close', () => reply.raw.res.destroy());
      const abort = (): void => void stream.destroy(request.signal.reason as Error);
      const body = Readable.toWeb(stream) as ReadableStream<Uint8Array>;
      if (request.signal.aborted) abort();
      init?.signal?.addEventListener('abort', abort, { once: true });
      stream.once('close', () => init?.signal?.removeEventListener('abort', abort));
      const headers = Object.entries(reply.headers).map(([name, value]): [string, string] => [name, String(value)]);
      const isEmpty = reply.statusCode === 204 || reply.statusCode === 304;
      return new Response(isEmpty ? null : body, { status: reply.statusCode, headers });
    } finally {
      tickets.delete(ticket);
    }
  };
}
