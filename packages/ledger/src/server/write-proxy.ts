import type { IncomingHttpHeaders } from 'node:http';
import replyFrom from '@fastify/reply-from';
import { ROUTE_TABLE } from '@permledger/api';
import { LedgerError, LIMITS, messageOf } from '@permledger/domain';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

const REQUEST_HEADERS = /^(?:authorization|accept|content-(?:type|length)|(?:sforce|permledger)-.*)$/;
const RESPONSE_HEADERS =
  /^(?:content-(?:type|length)|cache-control|location|retry-after|www-authenticate|(?:sforce|permledger)-.*)$/;

/**
 * Lets a projector that runs alone take writes, by passing them to the command service byte for byte and with the
 * caller's own token. It never retries: only the caller knows whether a request has an id that makes that safe.
 */
export async function proxyWrites(app: FastifyInstance, commandUrl: string | undefined): Promise<void> {
  const base = commandUrl === undefined ? undefined : baseOf(commandUrl);
  await app.register(async (scope) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) => done(null, bytes));
    await scope.register(replyFrom, {
      base,
      retryMethods: [],
      destroyAgent: true,
      disableCache: true,
      // By default the plugin accepts any certificate, and queues requests behind 128 connections without a limit.
      undici: { connect: { rejectUnauthorized: true }, connections: null },
    });

    const handler = base === undefined ? refuse : forwardTo(base);
    for (const [, { service, method, path, bodyLimit }] of ROUTE_TABLE) {
      if (service === 'command') scope.route({ method, url: path, bodyLimit, handler });
    }
    // The projector's own routes under this prefix are more specific, so they take precedence.
    scope.route({ method: ['POST', 'PATCH', 'PUT', 'DELETE'], url: '/services/data/*', handler });
  });
}

function baseOf(commandUrl: string): string {
  const url = URL.canParse(commandUrl) ? new URL(commandUrl) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new LedgerError('INVALID_CONFIGURATION', '--command-url must be an http:// or https:// address.');
  }
  return url.origin + url.pathname.replace(/\/?$/, '/');
}

function refuse(): never {
  throw new LedgerError('ROUTE_NOT_FOUND', 'This projector takes no writes: it has no --command-url.');
}

function forwardTo(base: string): (request: FastifyRequest, reply: FastifyReply) => FastifyReply {
  return (request, reply) => {
    const path = request.url.replace(/\?.*/, '');
    // The plugin refuses these too, but without saying what is wrong.
    if (/\/\.\.|\.\.\//.test(decodeURIComponent(path))) {
      const detail =
        'A projector forwards no path that has ".." next to a slash. Send this write to the command service.';
      throw new LedgerError('INVALID_REQUEST', detail);
    }
    return reply.from(base + path.replace(/^\/+/, ''), {
      // Given a content type, the plugin sends the body as it is.
      body: request.body,
      contentType: request.headers['content-type'] ?? 'application/octet-stream',
      timeout: LIMITS.requestMs,
      rewriteRequestHeaders: (_request, headers) => only(REQUEST_HEADERS, headers),
      rewriteHeaders: (headers) => only(RESPONSE_HEADERS, headers),
      onError: (_reply, { error }) => {
        const cause = messageOf(error.cause ?? error);
        const detail = `The command service failed (${cause}). The write may or may not have been made.`;
        reply.send(new LedgerError('SERVER_UNREACHABLE', detail));
      },
    });
  };
}

function only(names: RegExp, headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => names.test(name)));
}
