import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { Problem } from '@permledger/api';
import { redactTokens } from '@permledger/auth';
import { LedgerError } from '@permledger/domain';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { headTooLarge, LONGEST_HEAD } from './request-head.ts';
import { STATUS_OF } from './statuses.ts';

/**
 * Any failure as an RFC 9457 document. An error other than a `LedgerError` is a bug: it is logged, and its details are
 * hidden from the caller.
 */
export function problemOf(error: unknown, request: FastifyRequest): Problem {
  return documentOf(asLedgerError(error, request));
}

function documentOf({ code, title, message, remedy, fields }: LedgerError): Problem {
  return {
    ...fields,
    type: `/docs#${code}`,
    title,
    status: STATUS_OF[code],
    code,
    detail: redactTokens(message),
    remedy,
  };
}

/** The status, and the headers that go with it. For routes that word their errors in another format. */
export function setProblemHeaders(reply: FastifyReply, problem: Problem): FastifyReply {
  // Closing on a client that is still sending would reset the connection before it has read why. The rest is discarded.
  if (problem.status === 413) reply.removeHeader('connection');
  if (problem.status === 401) reply.header('www-authenticate', 'Bearer realm="permledger"');
  if (problem.status === 429 || problem.status === 503) reply.header('retry-after', problem['retryAfterSeconds'] ?? 1);
  return reply.code(problem.status).header('cache-control', 'no-store');
}

export function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const problem = problemOf(error, request);
  void setProblemHeaders(reply, problem).type('application/problem+json; charset=utf-8').send(JSON.stringify(problem));
}

/** Answers input that Node's HTTP parser rejects before a request exists. */
export function refuseConnection(error: NodeJS.ErrnoException, socket: Socket): void {
  if (error.code === 'ECONNRESET' || !socket.writable) return void socket.destroy();
  const problem = documentOf(
    error.code === 'HPE_HEADER_OVERFLOW'
      ? headTooLarge(LONGEST_HEAD)
      : new LedgerError('INVALID_REQUEST', `The request is not whole, well-formed HTTP (${error.code}).`),
  );
  const body = JSON.stringify(problem);
  const head = [
    `HTTP/1.1 ${problem.status} ${STATUS_CODES[problem.status]}`,
    'connection: close',
    'content-type: application/problem+json; charset=utf-8',
    `content-length: ${Buffer.byteLength(body)}`,
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
}

function asLedgerError(error: unknown, request: FastifyRequest): LedgerError {
  if (error instanceof LedgerError) return error;
  const { statusCode = 500, code, message = '' } = (error ?? {}) as Partial<FastifyError>;
  if (statusCode === 413) {
    const limit = request.routeOptions.bodyLimit;
    return new LedgerError('TOO_LARGE', `The body is over this route's limit of ${limit} bytes.`, { limit });
  }
  if (statusCode === 415) return new LedgerError('UNSUPPORTED_MEDIA_TYPE', 'This route reads only application/json.');
  if (code === 'FST_ERR_BAD_URL') return new LedgerError('INVALID_REQUEST', 'The path is not properly encoded.');
  if (statusCode < 500) return new LedgerError('INVALID_REQUEST', message.slice(0, 500));
  request.server.logger.error(
    { err: error, method: request.method, route: request.routeOptions.url },
    'request failed',
  );
  return new LedgerError('INTERNAL', 'The request failed for a reason that is in the server log.');
}
