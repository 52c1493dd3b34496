import type { BearerCredential, Credential, JwtVerifier } from '@permledger/auth';
import { LedgerError, LIMITS } from '@permledger/domain';
import Fastify, { type FastifyBaseLogger, type FastifyInstance, type FastifyRequest, LogController } from 'fastify';
import { acceptJsonBodies } from './bodies.ts';
import { allowOrigins } from './cors.ts';
import { CredentialReader } from './credentials.ts';
import { requireMomentHonoured, withMomentInPath } from './past-moment.ts';
import { refuseConnection, sendProblem } from './problems.ts';
import { RateLimit } from './rate-limit.ts';
import { LONGEST_HEAD, requireShortHead } from './request-head.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** A route needs a token unless it says this. */
    public?: boolean;
    /** A query parameter that may carry the token, for clients that send it no other way. */
    tokenParameter?: string;
    /** Its URL may hold a whole statement of SOQL. */
    longUrl?: boolean;
  }
  interface FastifyInstance {
    /** Use this instead of Fastify's `log`, which is enabled only at level debug. */
    logger: FastifyBaseLogger;
  }
  interface FastifyRequest {
    credential: Credential | null;
    /** By `performance.now()`. */
    arrivedAt: number;
    /** The same as `routeOptions.config`, which Fastify works out anew each time. */
    config: FastifyRequest['routeOptions']['config'] | null;
  }
}

export interface AppOptions {
  /**
   * Throws `UNAUTHENTICATED` for a token that the org does not have. It runs before the body is read, and may use stale
   * state, because the handler checks the token again against the current state.
   */
  readonly screen: (credential: BearerCredential) => void | Promise<void>;
  /** Without it, only the ledger's own tokens are accepted. */
  readonly jwts?: JwtVerifier | undefined;
  readonly logger?: FastifyBaseLogger | undefined;
  /** For each token. */
  readonly requestsPerSecond?: number | undefined;
  /** The origins whose pages may call the API from a browser. Default: none. */
  readonly corsOrigins?: readonly string[] | undefined;
}

/** A Fastify app on which every route takes a token, keeps to the limits and fails with a problem document. */
export function createApp(options: AppOptions): FastifyInstance {
  const app = Fastify({
    // With a logger, Fastify watches the end of every response, which costs more than a check does.
    loggerInstance: options.logger?.level === 'debug' ? options.logger : undefined,
    logController: new LogController({ disableRequestLogging: true }),
    http: { maxHeaderSize: LONGEST_HEAD },
    bodyLimit: LIMITS.bodyBytes,
    requestTimeout: LIMITS.requestMs,
    exposeHeadRoutes: false,
    // Requests that arrive on open connections during a drain are answered, and their connections then closed.
    return503OnClosing: false,
    // The sf CLI doubles the leading slash.
    routerOptions: { ignoreDuplicateSlashes: true, maxParamLength: 1000 },
    rewriteUrl: withMomentInPath,
    frameworkErrors: sendProblem,
    clientErrorHandler: refuseConnection,
  });
  app.decorate('logger', options.logger ?? app.log);
  app.setErrorHandler(sendProblem);
  acceptJsonBodies(app, LIMITS.bodyBytesInHand);
  allowOrigins(app, options.corsOrigins ?? []);
  requireCredentials(app, options);
  return app;
}

export function credentialOf(request: FastifyRequest): Credential {
  if (request.credential === null) throw new Error('A public route has no credential');
  return request.credential;
}

function requireCredentials(app: FastifyInstance, { screen, jwts, requestsPerSecond }: AppOptions): void {
  const reader = new CredentialReader(jwts);
  const rateLimit = new RateLimit(requestsPerSecond ?? LIMITS.requestsPerSecond);
  app.decorateRequest('credential', null);
  app.decorateRequest('arrivedAt', 0);
  app.decorateRequest('config', null);

  // Only screened tokens get a bucket, so made-up ones take no memory.
  const admit = (request: FastifyRequest, credential: Credential | Promise<Credential>): Promise<void> | undefined => {
    if (credential instanceof Promise) return credential.then((verified) => admit(request, verified));
    request.credential = credential;
    if (credential.kind === 'local') return undefined;
    // An account's tokens share a bucket, since its provider gives it as many as it asks for.
    const bucket = credential.kind === 'jwt' ? credential.key : credential.hash;
    const screening = screen(credential);
    if (screening) return screening.then(() => rateLimit.take(bucket, performance.now()));
    rateLimit.take(bucket, request.arrivedAt);
    return undefined;
  };

  app.addHook('onRequest', (request, _reply, done) => {
    request.arrivedAt = performance.now();
    const config = (request.config = request.routeOptions.config);
    if (request.is404) throw noSuchRoute(request);
    requireShortHead(request, config.longUrl);
    if (!config.public) requireMomentHonoured(request);
    const admission = config.public ? undefined : admit(request, reader.read(request));
    if (admission) admission.then(() => done(), done);
    else done();
  });
}

function noSuchRoute(request: FastifyRequest): LedgerError {
  const [path = ''] = request.url.split('?');
  return new LedgerError('ROUTE_NOT_FOUND', `This server has no route ${request.method} ${path.slice(0, 200)}.`);
}
