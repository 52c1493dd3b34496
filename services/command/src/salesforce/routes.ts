import { authenticate } from '@permledger/auth';
import { formatInstant, validate } from '@permledger/domain';
import type { Draft } from '@permledger/domain/commits';
import { credentialOf, formatErrors } from '@permledger/http';
import {
  baseOf,
  deleteCollection,
  failureOf,
  notFound,
  objectInPath,
  runSessionAction,
  SalesforceError,
  saveCollection,
  Saver,
  upsertCollection,
} from '@permledger/salesforce';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Commands } from '../commands-port.ts';
import { writeOptionsIn } from './write-options.ts';

type Request = FastifyRequest<{ Params: Record<'version' | 'object' | 'id' | 'value' | 'action', string> }>;

/** The result of the operation, which a retry with the same request id is given again. */
interface Answer {
  readonly status: number;
  readonly body?: object;
  /** The path of a new record, below the versioned root. */
  readonly location?: string;
}

const NO_CONTENT: Answer = { status: 204 };
const deletion = z.object({ ids: z.string(), allOrNone: z.stringbool().default(false) });

function create(draft: Draft, { params, body }: Request): Answer {
  const object = objectInPath(params.object);
  const result = new Saver(draft).create(object, body);
  return { status: 201, body: result, location: `/sobjects/${object.name}/${result.id}` };
}

/** The segment after the object is a record's id in an update, and the name of the key here. */
function upsert(draft: Draft, { params, body }: Request): Answer {
  const result = new Saver(draft).upsert(objectInPath(params.object), params.id, body, params.value || undefined);
  if (result.created) return { status: 201, body: result };
  return params.version < 'v46.0' ? NO_CONTENT : { status: 200, body: result };
}

/** A token is the nearest thing to a login session that the ledger has, so its id names the caller's session. A provider's
 * tokens change too often for that, and their identity's id is used. */
function sessionAction(draft: Draft, request: Request): Answer {
  const { tokenId, identityId } = authenticate(draft.state, credentialOf(request), draft.before);
  const results = runSessionAction(draft, request.params.action, tokenId ?? identityId ?? 'local', request.body);
  return { status: results.some(({ isSuccess }) => isSuccess) ? 200 : 400, body: results };
}

const ok = (body: object): Answer => ({ status: 200, body });

const WRITES: readonly [method: string, path: string, decide: (draft: Draft, request: Request) => Answer][] = [
  ['POST', '/sobjects/:object', create],
  [
    'PATCH',
    '/sobjects/:object/:id',
    (draft, { params, body }) => {
      new Saver(draft).update(objectInPath(params.object), body, params.id);
      return NO_CONTENT;
    },
  ],
  [
    'DELETE',
    '/sobjects/:object/:id',
    (draft, { params }) => {
      new Saver(draft).delete(objectInPath(params.object), params.id);
      return NO_CONTENT;
    },
  ],
  ['PATCH', '/sobjects/:object/:id/:value', upsert],
  [
    'POST',
    '/sobjects/:object/:id',
    (draft, request) => {
      if (request.params.id.toLowerCase() === 'id') return upsert(draft, request);
      throw new SalesforceError('METHOD_NOT_ALLOWED', 'A record takes GET, PATCH and DELETE.');
    },
  ],
  ['POST', '/composite/sobjects', (draft, { body }) => ok(saveCollection(draft, 'create', body))],
  ['PATCH', '/composite/sobjects', (draft, { body }) => ok(saveCollection(draft, 'update', body))],
  [
    'PATCH',
    '/composite/sobjects/:object/:id',
    (draft, { params, body }) => ok(upsertCollection(draft, objectInPath(params.object), params.id, body)),
  ],
  [
    'DELETE',
    '/composite/sobjects',
    (draft, { query }) => {
      const { ids, allOrNone } = validate(deletion, query);
      return ok(deleteCollection(draft, ids.split(','), allOrNone));
    },
  ],
  ['POST', '/actions/standard/:action', sessionAction],
];

/** The writing half of Salesforce's REST API. Each request is one operation, and so one commit or nothing. */
export function salesforceRoutes(app: FastifyInstance, commands: Commands): void {
  void app.register(async (scope) => {
    formatErrors(scope, failureOf);
    for (const [method, path, decide] of WRITES) {
      // Clients differ on the trailing slash.
      for (const url of path.endsWith(':id') ? [path] : [path, `${path}/`]) {
        scope.route<{ Params: Request['params'] }>({
          method,
          url: `/services/data/:version${url}`,
          handler: async (request, reply) => {
            const { version, ...params } = request.params;
            const base = baseOf(version);
            const { result, position, time } = await commands.submit(credentialOf(request), {
              ...writeOptionsIn(request.headers),
              content: { method, path, params, query: { ...(request.query as object) }, body: request.body },
              decide: (draft) => decide(draft, request),
            });
            reply.headers({ 'permledger-position': position, 'permledger-instant': formatInstant(time) });
            if (result.location) reply.header('location', base + result.location);
            return reply.code(result.status).send(result.body);
          },
        });
      }
    }
    scope.route({
      method: ['POST', 'PATCH', 'PUT', 'DELETE'],
      url: '/services/data/*',
      handler: ({ method, url }) => {
        const isKnown = /\/v\d+\.0\/+(?:sobjects|query|queryAll|search|composite\/sobjects)\b/.test(url);
        if (isKnown) throw new SalesforceError('METHOD_NOT_ALLOWED', `HTTP Method '${method}' not allowed here.`);
        throw notFound('docs/salesforce.md lists the calls that the ledger answers.');
      },
    });
  });
}
