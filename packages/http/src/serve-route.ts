import type { AnswerOf, Parsed, Route } from '@permledger/api';
import type { Credential } from '@permledger/auth';
import { validate } from '@permledger/domain';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { credentialOf } from './app.ts';
import { mayBeLarge } from './bodies.ts';
import { withLongList } from './long-lists.ts';

/** A request that has passed its route's schemas. */
export interface Call<R extends Route> {
  readonly credential: R extends { public: true } ? undefined : Credential;
  readonly params: Parsed<R, 'params'>;
  readonly query: Parsed<R, 'query'>;
  readonly body: Parsed<R, 'body'>;
  readonly request: FastifyRequest;
}

const NO_PARAMETERS = z.strictObject({});

export function serveRoute<R extends Route>(
  app: FastifyInstance,
  route: R,
  answer: (call: Call<R>) => AnswerOf<R> | Promise<AnswerOf<R>>,
): void {
  const { list } = route;
  if (list === undefined) register(app, route, answer);
  else register(app, route, async (call, reply) => withLongList(await answer(call), list, reply));
}

export function register<R extends Route>(
  app: FastifyInstance,
  route: R,
  respond: (call: Call<R>, reply: FastifyReply) => unknown,
): void {
  app.route({
    method: route.method,
    url: route.path,
    bodyLimit: route.bodyLimit,
    // Some load balancers probe with HEAD.
    exposeHeadRoute: route.public,
    config: { public: route.public },
    handler: (request, reply) => {
      // A cache could otherwise keep answering "allowed" after a revoke.
      reply.header('cache-control', 'no-store');
      const call = {
        credential: route.public ? undefined : credentialOf(request),
        params: route.params && validate(route.params, request.params),
        query: validate(route.query ?? NO_PARAMETERS, request.query),
        body: route.body && validate(route.body, request.body, mayBeLarge(request) ? 'first' : 'all'),
        request,
      };
      // Validation made a copy, and an import is too large to hold twice.
      if (route.body) request.body = call.body;
      return respond(call as Call<R>, reply);
    },
  });
}
