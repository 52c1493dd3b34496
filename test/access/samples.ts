import { ADA, addUser, assign, BOB, READ } from '@permledger/ledger/testing';

export interface Sample {
  readonly path: string;
  readonly query?: Record<string, string>;
  readonly body?: unknown;
  /** Any good token may ask it. What it then tells is the caller's own, or the same for every org. */
  readonly needsNoRight?: true;
  /** The route exists to refuse. */
  readonly neverSucceeds?: true;
}

export const PUBLIC = [
  'GET /',
  'GET /.well-known/authzen-configuration',
  'GET /docs',
  'GET /docs/swagger-ui-bundle.js',
  'GET /docs/swagger-ui.css',
  'GET /healthz',
  'GET /openapi.json',
  'GET /readyz',
  'GET /v1/sign-in',
];

const SALESFORCE = '/services/data/:version';

/** For each route, a request about Bob that succeeds for the administrator. Ada, who has no rights, will try it too. */
export function samplesFor({ orgId, adminId, bobId, setId, assignmentId, tokenId, position }): Map<string, Sample> {
  const question = { user: BOB, permission: READ };
  const evaluation = {
    subject: { type: 'user', id: BOB },
    action: { name: 'read' },
    resource: { type: 'object', id: 'Account' },
  };
  const set = {
    kind: 'set',
    name: 'Imported',
    overlay: false,
    enabled: [READ],
    disabled: [],
    settings: [],
    members: [],
  };
  const newSet = { Name: 'Made', Label: 'Made' };
  const records = (record) => ({ allOrNone: true, records: [{ attributes: { type: 'PermissionSet' }, ...record }] });
  const soql = { query: { q: 'SELECT Assignee.Username, PermissionSet.Label FROM PermissionSetAssignment' } };
  const own = { needsNoRight: true };
  const refusing = { neverSucceeds: true };

  const samples = {
    'GET /v1/check': { query: question },
    'POST /v1/check': { body: { checks: [question] } },
    'GET /v1/explain': { query: question },
    'GET /v1/access': { query: { user: BOB } },
    'GET /v1/who-can': { query: { permission: READ } },
    'GET /v1/history': {},
    'GET /v1/events': { query: { after: '0' } },
    'GET /v1/diff': { query: { from: '1' } },
    'GET /v1/review': {},
    'GET /v1/me': own,
    'GET /metrics': own,
    'POST /v1/replay': {},

    'GET /v1/search': { query: { q: 's' } },
    'GET /v1/timeline': {},
    'GET /v1/coverage': {},
    'GET /v1/compare': { query: { first: 'admin@permledger.local', second: 'admin@permledger.local' } },
    'POST /v1/impact': { body: { metadata: { sets: [set], customPermissions: [] } } },
    'GET /v1/changes': {},
    'GET /v1/changes/stream': {},
    'GET /v1/policies': {},
    'GET /v1/violations': {},
    'GET /v1/users': {},
    'GET /v1/user/assignments': { query: { user: BOB } },
    'GET /v1/permission-sets': {},
    'GET /v1/permission-set/contents': { query: { permissionSet: 'Sales' } },
    'GET /v1/permission-set/holders': { query: { permissionSet: 'Sales' } },

    'GET /v1/verify': {},
    'POST /v1/verify': { body: { checkpoint: 'not a checkpoint' }, ...refusing },
    'POST /v1/checkpoint': {},
    'POST /v1/proof': { body: { position: 1 } },
    'POST /v1/evidence': { body: { from: 1 } },
    'GET /v1/export': {},

    'POST /v1/commands': { body: { commands: [assign(ADA), addUser('cy@example.com')] } },
    'POST /v1/revert': { body: { commit: position } },
    'POST /v1/imports': { body: { metadata: { sets: [set], customPermissions: [] } } },
    'POST /v1/imports/steps': {
      body: {
        late: 'record',
        steps: [{ time: '2020-01-01T00:00:00Z', metadata: { sets: [set], customPermissions: [] } }],
      },
    },
    'GET /v1/imports/git': {},
    'GET /v1/imports/names': {},
    'POST /v1/imports/parts': { body: { table: { object: 'User', file: 'User', faults: [], rows: [] } } },
    'GET /v1/imports/sync': {},
    'POST /v1/imports/sync': {
      body: {
        salesforceOrgId: '00D5g0000000001EAA',
        readFrom: '2020-01-01T00:00:00Z',
        readTo: '2020-01-02T00:00:00Z',
        isFull: true,
        apiCalls: 1,
        follows: null,
      },
    },
    'POST /v1/tokens': { body: { user: BOB } },
    'GET /v1/delegations': { query: { user: BOB } },
    'GET /v1/identities': { query: { user: BOB } },
    'GET /v1/tokens': { query: { user: BOB } },
    'POST /v1/tokens/:id/rotate': { id: tokenId, body: {} },
    'DELETE /v1/tokens/:id': { id: tokenId },

    'POST /access/v1/evaluation': { body: evaluation },
    'POST /access/v1/evaluations': { body: evaluation },
    'POST /access/v1/search/subject': { body: evaluation },
    'POST /access/v1/search/resource': { body: evaluation },
    'POST /access/v1/search/action': { body: evaluation },

    'GET /services/data': own,
    'GET /services/oauth2/userinfo': own,
    'GET /id/:org/:user': { org: orgId, user: adminId },
    'GET /services/*': { '*': 'other', ...refusing },
    [`GET ${SALESFORCE}`]: own,
    [`GET ${SALESFORCE}/sobjects`]: own,
    [`GET ${SALESFORCE}/sobjects/:object`]: {},
    [`GET ${SALESFORCE}/sobjects/:object/describe`]: {},
    [`GET ${SALESFORCE}/sobjects/:object/:id`]: {},
    [`GET ${SALESFORCE}/composite/sobjects/:object`]: { query: { ids: setId, fields: 'Label' } },
    [`POST ${SALESFORCE}/composite/sobjects/:object`]: { body: { ids: [setId], fields: ['Label'] } },
    [`GET ${SALESFORCE}/search`]: { query: { q: 'FIND {Sales} RETURNING PermissionSet(Label)' } },
    [`POST ${SALESFORCE}/sobjects/:object`]: { body: newSet },
    [`POST ${SALESFORCE}/sobjects/:object/:id`]: { id: 'Id', body: newSet },
    [`PATCH ${SALESFORCE}/sobjects/:object/:id`]: { body: { Label: 'Changed' } },
    [`PATCH ${SALESFORCE}/sobjects/:object/:id/:value`]: { id: 'Id', value: setId, body: { Label: 'Changed' } },
    [`DELETE ${SALESFORCE}/sobjects/:object/:id`]: { object: 'PermissionSetAssignment', id: assignmentId },
    [`POST ${SALESFORCE}/composite/sobjects`]: { body: records(newSet) },
    [`PATCH ${SALESFORCE}/composite/sobjects`]: { body: records({ Id: setId, Label: 'Changed' }) },
    [`PATCH ${SALESFORCE}/composite/sobjects/:object/:id`]: {
      id: 'Id',
      body: records({ Id: setId, Label: 'Changed' }),
    },
    [`DELETE ${SALESFORCE}/composite/sobjects`]: { query: { ids: assignmentId } },
    [`POST ${SALESFORCE}/actions/standard/:action`]: {
      action: 'activateSessionPermSet',
      body: { inputs: [{ PermSetName: 'Sales', AssigneeId: bobId }] },
      ...refusing,
    },
  };
  for (const resource of ['query', 'queryAll', 'tooling/query']) {
    samples[`GET ${SALESFORCE}/${resource}`] = soql;
    samples[`GET ${SALESFORCE}/${resource}/*`] = { '*': 'no-such-locator', ...refusing };
  }
  for (const [route, sample] of Object.entries(samples)) {
    if (
      /^GET \/(services|id)\/|^POST .*sobjects\/:object$/.test(route) &&
      !route.startsWith(`POST ${SALESFORCE}/sobjects`)
    ) {
      samples[route.replace(' ', ' /at/:point')] = sample;
    }
  }
  for (const method of ['POST', 'PATCH', 'PUT', 'DELETE']) {
    samples[`${method} /services/data/*`] = { '*': 'v62.0/other', ...refusing };
    samples[`${method} /at/:point/*`] = { '*': 'services/data/v62.0/sobjects/User', ...refusing };
  }

  const usual = { version: 'v62.0', point: position, object: 'PermissionSet', id: setId };
  return new Map(
    Object.entries(samples).map(([route, sample]) => {
      const path = route.split(' ')[1].replaceAll(/:(\w+)|\*/g, (all, name) => ({ ...usual, ...sample })[name ?? all]);
      return [route, { ...sample, path }];
    }),
  );
}
