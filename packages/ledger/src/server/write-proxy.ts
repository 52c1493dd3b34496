import { request as httpRequest, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { ROUTE_TABLE } from '@permledger/api';
import { LedgerError, LIMITS, messageOf } from '@permledger/domain';
import type { FastifyInstance, FastifyRequest } from 'fastify';

const PASSED_ON = /^(?:authorization|accept|content-(?:type|length)|(?:sforce|permledger)-.*)$/;
const PASSED_BACK =
  /^(?:content-(?:type|length)|cache-control|location|retry-after|www-authenticate|(?:sforce|permledger)-.*)$/;

/**
 * Lets a projector that runs alone take writes, by passing them to the command service byte for byte and with the
 * caller's own token. It never retries: only the caller knows whether a request has an id that makes that safe.
 */
export async function forwardWrites(app: FastifyInstance, commandUrl: string | undefined): Promise<void> {
  const target = commandUrl === undefined ? undefined : parseTarget(commandUrl);
  await app.register(async (scope) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) => done(null, bytes));
    const forward = (method: string | string[], url: string, bodyLimit?: number): void => {
      scope.route({
        method,
        url,
        bodyLimit,
        handler: async (request, reply) => {
          if (target === undefined) {
            throw new LedgerError('ROUTE_NOT_FOUND', 'This projector takes no writes: it has no --command-url.');
          }
          const answer = await send(target, request);
          return reply
            .code(answer.statusCode ?? 502)
            .headers(only(PASSED_BACK, answer.headers))
            .send(answer);
        },
      });
    };
    for (const [, route] of ROUTE_TABLE) {
      if (route.service === 'command') forward(route.method, route.path, route.bodyLimit);
    }
    // The projector's own routes under this prefix are more specific, and win.
    forward(['POST', 'PATCH', 'PUT', 'DELETE'], '/services/data/*');
  });
}

function parseTarget(commandUrl: string): URL {
  const url = URL.canParse(commandUrl) ? new URL(commandUrl) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new LedgerError('INVALID_CONFIGURATION', '--command-url must be an http:// or https:// address.');
  }
  return url;
}

function send(target: URL, request: FastifyRequest): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    // The caller's text goes only into the path, so it can never choose the host.
    const outgoing = (target.protocol === 'https:' ? httpsRequest : httpRequest)(target, {
      method: request.method,
      path: target.pathname.replace(/\/$/, '') + request.url,
      headers: only(PASSED_ON, request.headers),
      timeout: LIMITS.requestMs,
    });
    outgoing.on('response', resolve);
    outgoing.on('timeout', () => outgoing.destroy(new Error('it did not answer in time')));
    outgoing.on('error', (error) => {
      const detail = `The command service failed (${messageOf(error)}). The write may or may not have been made.`;
      reject(new LedgerError('SERVER_UNREACHABLE', detail));
    });
    outgoing.end(request.body);
  });
}

function only(names: RegExp, headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => names.test(name)));
}
