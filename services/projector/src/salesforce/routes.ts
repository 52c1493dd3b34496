import { normalizeId } from '@permledger/domain';
import { formatErrors } from '@permledger/http';
import {
  describeGlobal,
  describeObject,
  failureOf,
  identity,
  notFound,
  objectInPath,
  requireReader,
  resources,
  SalesforceError,
  summarizeObject,
  userInfo,
  versions,
} from '@permledger/salesforce';
import type { FastifyContextConfig, FastifyInstance } from 'fastify';
import type { Projector } from '../projector.ts';
import { query, retrieveMany, retrieveOne } from './queries.ts';
import { SalesforceRead } from './salesforce-read.ts';

const BASE = '/services/data/:version';
const HOLDS_STATEMENT = { longUrl: true };

function describe(read: SalesforceRead, inFull: boolean): object {
  const object = objectInPath(read.path('object'));
  requireReader(read.reader, object);
  if (inFull) return describeObject(read.schema, object, read.base);
  return { objectDescribe: summarizeObject(object, read.base), recentItems: [] };
}

function ownIdentity(read: SalesforceRead): object {
  const { login } = read;
  if (normalizeId(read.path('org')) === login.orgId && normalizeId(read.path('user')) === login.user.id)
    return identity(login);
  throw new SalesforceError('INSUFFICIENT_ACCESS', "The identity URL answers only for the token's own user.");
}

function readRoutes(app: FastifyInstance, projector: Projector, prefix: string): void {
  const serve = (
    method: string | string[],
    path: string,
    answer: (read: SalesforceRead) => unknown,
    config?: FastifyContextConfig,
  ): void => {
    // Clients differ on the trailing slash.
    for (const url of path.endsWith('*') ? [path] : [path, `${path}/`]) {
      app.route({
        method,
        url: prefix + url,
        config,
        handler: async (request, reply) => answer(await SalesforceRead.begin(projector, request, reply)),
      });
    }
  };

  serve('GET', '/services/data', versions);
  serve('GET', BASE, (read) => resources(read.base, read.login));
  serve('GET', '/services/oauth2/userinfo', (read) => userInfo(read.login));
  serve('GET', '/id/:org/:user', ownIdentity, { tokenParameter: 'oauth_token' });

  serve('GET', `${BASE}/sobjects`, (read) => describeGlobal(read.reader, read.base));
  serve('GET', `${BASE}/sobjects/:object`, (read) => describe(read, false));
  serve('GET', `${BASE}/sobjects/:object/describe`, (read) => describe(read, true));
  serve('GET', `${BASE}/sobjects/:object/:id`, retrieveOne);
  serve(['GET', 'POST'], `${BASE}/composite/sobjects/:object`, retrieveMany);
  serve(
    'GET',
    `${BASE}/search`,
    (read) => read.ask({ kind: 'search', sosl: read.requiredParameter('q') }),
    HOLDS_STATEMENT,
  );
  for (const resource of ['query', 'queryAll', 'tooling/query']) {
    const handler = (read: SalesforceRead): Promise<Buffer> => query(read, resource === 'queryAll');
    serve('GET', `${BASE}/${resource}`, handler, HOLDS_STATEMENT);
    serve('GET', `${BASE}/${resource}/*`, handler, HOLDS_STATEMENT);
  }
  serve('GET', '/services/*', () => {
    throw notFound('docs/salesforce.md lists the calls that the ledger answers.');
  });
}

/** The reading half of Salesforce's REST API, for the present and, under `/at/POINT`, for any past moment. */
export function salesforceRoutes(app: FastifyInstance, projector: Projector): void {
  void app.register(async (scope) => {
    formatErrors(scope, failureOf);
    for (const prefix of ['', '/at/:point']) readRoutes(scope, projector, prefix);
    scope.route({
      method: ['POST', 'PATCH', 'PUT', 'DELETE'],
      url: '/at/:point/*',
      handler: (_request, reply) => {
        reply.header('allow', 'GET');
        throw new SalesforceError(
          'METHOD_NOT_ALLOWED',
          'The past is read-only. Write without /at/POINT in the URL or the Permledger-At header.',
        );
      },
    });
  });
}
