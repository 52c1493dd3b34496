import { redactTokens } from '@permledger/auth';
import type { FastifyInstance } from 'fastify';
import { type DestinationStream, destination, type Logger, pino, stdTimeFunctions } from 'pino';
import type { LogLevel } from '../../settings.ts';

/** JSON lines, on stderr unless told otherwise. Whatever looks like a token is removed from each finished line. */
export function createLogger(level: LogLevel, stream: DestinationStream = destination(2)): Logger {
  return pino(
    {
      level,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      hooks: { streamWrite: redactTokens },
    },
    stream,
  );
}

/** One line a request, at level debug. It names the route, never the URL, whose query may hold a token. */
export function logRequests(app: FastifyInstance, logger: Logger): void {
  if (!logger.isLevelEnabled('debug')) return;
  app.addHook('onResponse', (request, reply, done) => {
    const { method, routeOptions, credential } = request;
    const ms = Math.round(reply.elapsedTime * 10) / 10;
    logger.debug({ method, route: routeOptions.url, org: credential?.org, status: reply.statusCode, ms }, 'request');
    done();
  });
}
