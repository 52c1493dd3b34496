import { routes } from '@permledger/api';
import { LedgerError, validate } from '@permledger/domain';
import { problemOf, sendProblem, serveRoute, setProblemHeaders } from '@permledger/http';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Projector } from '../projector.ts';
import { evaluate, evaluateAll } from './evaluation.ts';
import { findActions, findResources, findSubjects, search } from './search.ts';

const REQUEST_ID = 'x-request-id';
/** AuthZEN has no other status for a request that is wrong. Limits and outages keep theirs, which clients act on. */
const KEPT_STATUSES = new Set([401, 403, 413, 429]);

/** The OpenID AuthZEN Authorization API 1.0. */
export function authzenRoutes(app: FastifyInstance, projector: Projector): void {
  void app.register((scope, _options, done) => {
    scope.setErrorHandler(sendError);
    scope.addHook('onSend', (request, reply, _payload, next) => {
      if (request.headers[REQUEST_ID] !== undefined) reply.header(REQUEST_ID, request.headers[REQUEST_ID]);
      next();
    });
    addRoutes(scope, projector);
    done();
  });
}

function addRoutes(app: FastifyInstance, projector: Projector): void {
  serveRoute(app, routes.authzenEvaluation, async ({ credential, body }) =>
    evaluate(await projector.read(credential, body.context), body),
  );

  serveRoute(app, routes.authzenEvaluations, async ({ credential, body }) => {
    if (!body.evaluations?.length) {
      const question = validate(routes.authzenEvaluation.body, body);
      return evaluate(await projector.read(credential, question.context), question);
    }
    const present = await projector.read(credential, { atLeast: body.context?.atLeast });
    return { evaluations: await evaluateAll(present, credential, body) };
  });

  serveRoute(app, routes.authzenSearchSubject, ({ credential, body }) =>
    search(projector, credential, body, 'subject', findSubjects),
  );
  serveRoute(app, routes.authzenSearchResource, ({ credential, body }) =>
    search(projector, credential, body, 'resource', findResources),
  );
  serveRoute(app, routes.authzenSearchAction, ({ credential, body }) =>
    search(projector, credential, body, 'action', findActions),
  );

  serveRoute(app, routes.authzenConfiguration, ({ request }) => {
    const origin = originOf(request);
    return {
      policy_decision_point: origin,
      access_evaluation_endpoint: origin + routes.authzenEvaluation.path,
      access_evaluations_endpoint: origin + routes.authzenEvaluations.path,
      search_subject_endpoint: origin + routes.authzenSearchSubject.path,
      search_resource_endpoint: origin + routes.authzenSearchResource.path,
      search_action_endpoint: origin + routes.authzenSearchAction.path,
    };
  });
}

/** The caller controls these headers. The answer is never cached, so a forged one affects only that caller. */
function originOf(request: FastifyRequest): string {
  const address = `${request.headers['x-forwarded-proto'] === 'https' ? 'https' : 'http'}://${request.host}`;
  if (!URL.canParse(address)) throw new LedgerError('INVALID_REQUEST', 'The Host header is not a host name.');
  return new URL(address).origin;
}

/** AuthZEN's errors are a message. A caller who asks for a problem document gets one, as on every other route. */
function sendError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  if (request.headers.accept?.includes('application/problem+json')) return sendProblem(error, request, reply);
  const problem = problemOf(error, request);
  const status = problem.status >= 500 || KEPT_STATUSES.has(problem.status) ? problem.status : 400;
  void setProblemHeaders(reply, { ...problem, status })
    .header('x-content-type-options', 'nosniff')
    .type('text/plain; charset=utf-8')
    .send(`${problem.code}: ${problem.detail} ${problem.remedy}`);
}
