import { LedgerError } from '@permledger/domain';
import type { FastifyInstance } from 'fastify';

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** Smaller bodies cost no more than the connection that brings them, and are not counted. */
const SMALL_BODY_BYTES = 64 * 1024;

/** Takes JSON and nothing else, and bounds the bytes of all the large bodies that are in hand at once. */
export function acceptJsonBodies(app: FastifyInstance, budgetBytes: number): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('application/json', { parseAs: 'buffer' }, async (_: unknown, bytes: Buffer) =>
    parseJson(bytes),
  );

  let inHand = 0;
  app.addHook('onRoute', (options) => {
    if (options.method === 'GET' || options.method === 'HEAD') return;
    options.preParsing = [options.preParsing ?? []].flat();
    options.preParsing.push((request, reply, payload, done) => {
      const { bodyLimit } = request.routeOptions;
      const isChunked = request.headers['transfer-encoding'] !== undefined;
      const bytes = isChunked ? bodyLimit : Number(request.headers['content-length'] ?? 0);
      if (bytes <= SMALL_BODY_BYTES || bytes > bodyLimit) return done(null, payload);
      if (inHand > 0 && inHand + bytes > budgetBytes) {
        return done(new LedgerError('OVERLOADED', 'Too many large requests are in progress.'));
      }
      // A response that has closed already will not say so again.
      if (!reply.raw.destroyed) {
        inHand += bytes;
        reply.raw.once('close', () => (inHand -= bytes));
      }
      done(null, payload);
    });
  });
}

/** `JSON.parse` makes `__proto__` an ordinary member, which the route's schema then refuses like any unknown one. */
function parseJson(bytes: Buffer): unknown {
  if (bytes.length === 0) return undefined;
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch (error) {
    const cause = error instanceof SyntaxError ? `is not JSON: ${error.message}` : 'is not UTF-8';
    throw new LedgerError('INVALID_REQUEST', `The body ${cause}.`);
  }
}
