import { LedgerError, LIMITS } from '@permledger/domain';
import type { FastifyInstance, FastifyRequest } from 'fastify';

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** A body below this size is cheap to parse and validate, whatever it holds. */
const SMALL_BODY_BYTES = 64 * 1024;

/** Accepts only JSON bodies, and limits the total size of the large ones that are in memory at once. */
export function acceptJsonBodies(app: FastifyInstance, budgetBytes: number): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('application/json', { parseAs: 'buffer' }, (request, bytes: Buffer, done) => {
    let body: unknown;
    try {
      if (bytes.length > SMALL_BODY_BYTES) refuseTooManyValues(bytes, request.routeOptions.bodyLimit);
      body = parseJson(bytes);
    } catch (error) {
      return done(error as Error);
    }
    done(null, body);
  });

  let bufferedBytes = 0;
  const handling = new WeakMap<FastifyRequest, unknown>();
  app.addHook('onRoute', (options) => {
    if (options.method === 'GET' || options.method === 'HEAD') return;
    const { handler } = options;
    options.handler = function (request, reply) {
      const answer = handler.call(this, request, reply);
      if (isCounted(request)) handling.set(request, answer);
      return answer;
    };
    options.preParsing = [options.preParsing ?? []].flat();
    options.preParsing.push((request, reply, payload, done) => {
      if (!isCounted(request)) return done(null, payload);
      const { bodyLimit } = request.routeOptions;
      const bytes = isChunked(request) ? bodyLimit : declaredBytes(request);
      if (bytes > bodyLimit) return done(null, payload);
      if (bufferedBytes > 0 && bufferedBytes + bytes > budgetBytes) {
        return done(new LedgerError('OVERLOADED', 'Too many large requests are in progress.'));
      }
      // A response that is already closed emits no `close` event, so its bytes would never be released.
      if (!reply.raw.destroyed) {
        bufferedBytes += bytes;
        // A write stays in its queue when its sender hangs up, and holds the body until its handler ends.
        reply.raw.once(
          'close',
          () => void Promise.allSettled([handling.get(request)]).then(() => (bufferedBytes -= bytes)),
        );
      }
      done(null, payload);
    });
  });
}

export function mayBeLarge(request: FastifyRequest): boolean {
  return isChunked(request) || declaredBytes(request) > SMALL_BODY_BYTES;
}

function isCounted(request: FastifyRequest): boolean {
  return isChunked(request) || declaredBytes(request) > LIMITS.uncountedBodyBytes;
}

function isChunked(request: FastifyRequest): boolean {
  return request.headers['transfer-encoding'] !== undefined;
}

function declaredBytes(request: FastifyRequest): number {
  return Number(request.headers['content-length'] ?? 0);
}

/**
 * Estimates the number of JSON values by counting `{`, `[` and `,`. Those inside strings count too; the limit leaves
 * room for that.
 */
function refuseTooManyValues(bytes: Buffer, bodyLimit: number): void {
  const limit = Math.floor(bodyLimit / LIMITS.bodyBytesPerValue);
  if (bytes.length <= limit) return;
  let values = 0;
  for (const mark of Buffer.from('{[,')) {
    for (let at = bytes.indexOf(mark); at >= 0 && values <= limit; at = bytes.indexOf(mark, at + 1)) values += 1;
  }
  if (values > limit) throw new LedgerError('TOO_LARGE', `The body holds over ${limit} JSON values.`, { limit });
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
