import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { INTEGRATION_RIGHTS, type Row, SOBJECTS } from './objects.ts';
import type { Org } from './org.ts';
import { Sessions } from './sessions.ts';
import { ApiError, parse, recordOf, type Statement } from './soql.ts';

export const FAULTS = ['html', 'cut', 'busy', 'session', 'locator', 'lostRows'] as const;
export type Fault = (typeof FAULTS)[number];

export interface Request {
  readonly method: string;
  readonly path: string;
  readonly url: string;
  /** The object of a query, or of a later page of one. */
  readonly object: string | undefined;
  readonly isLaterPage: boolean;
}

/** A reply that a test makes up. */
export interface Canned {
  readonly status: number;
  readonly body?: unknown;
  readonly headers?: Record<string, string>;
}

const URL_AND_HEADER_BYTES = 16_384;
const LIFETIME_MS = 900_000;
const BASE = '/services/data/v65.0';

/** Salesforce's REST API over an `Org`, on a free loopback port. It stops by itself if nobody closes it. */
export class StandIn {
  url: string = '';
  readonly org: Org;
  readonly sessions: Sessions = new Sessions();
  readonly requests: Request[] = [];
  readonly usage = { used: 0, allowed: 1_000_000 };
  readonly rights = new Set(INTEGRATION_RIGHTS);
  /** Objects, and columns as `Object.Column`, that this org does not have. */
  readonly lacks = new Set<string>();
  /** Salesforce gives at most 2,000 rows a page, and may give fewer. */
  pageSize: () => number = () => 2000;
  /** Runs before each request is answered. It may change the org, and may make the request fail. */
  onRequest: (request: Request) => Fault | Canned | void = () => undefined;
  readonly #cursors = new Map<string, { statement: Statement; rows: Row[] }>();
  readonly #server = createServer({ maxHeaderSize: URL_AND_HEADER_BYTES }, (request, response) => {
    this.#serve(request, response).catch((error: unknown) => response.destroy(error as Error));
  });

  constructor(org: Org) {
    this.org = org;
  }

  async start(): Promise<this> {
    this.#server.keepAliveTimeout = LIFETIME_MS;
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
    setTimeout(() => this.close(), LIFETIME_MS).unref();
    return this;
  }

  close(): void {
    this.#server.close().closeAllConnections();
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname: path, searchParams } = new URL(request.url ?? '', this.url);
    const [, locator, offset] = /\/query\/(\w+)-(\d+)$/.exec(path) ?? [];
    const soql = searchParams.get('q');
    const object = locator ? this.#cursors.get(locator)?.statement.object : / FROM (\w+)/.exec(soql ?? '')?.[1];
    const seen = {
      method: request.method ?? '',
      url: request.url ?? '',
      path,
      object,
      isLaterPage: locator !== undefined,
    };
    this.requests.push(seen);
    const fault = this.onRequest(seen);
    const send = (status: number, body: unknown, headers = {}): void => {
      const type = typeof body === 'string' ? 'text/html' : 'application/json;charset=UTF-8';
      response.writeHead(status, { 'content-type': type, date: new Date(this.org.now()).toUTCString(), ...headers });
      response.end(typeof body === 'string' ? body : JSON.stringify(body));
    };

    if (typeof fault === 'object') return send(fault.status, fault.body, fault.headers);
    if (fault === 'html') return send(503, '<html><body>We are down for maintenance.</body></html>');
    if (fault === 'cut') return void response.writeHead(200).write('{"totalSize":', () => response.destroy());
    if (fault === 'session') this.sessions.expireAll();
    if (fault === 'locator') this.#cursors.clear();
    if (path === '/services/oauth2/token') {
      const granted = this.sessions.grant(new URLSearchParams(await text(request)));
      if (!granted) return send(400, { error: 'invalid_grant', error_description: 'invalid client credentials' });
      return send(200, {
        ...granted,
        instance_url: this.url,
        id: `${this.url}/id/${this.org.id}/${this.org.admin.id}`,
      });
    }
    if (/^\/services\/data\/?$/.test(path))
      return send(200, [{ version: '9.0' }, { version: '65.0' }, { version: '64.0' }]);

    try {
      this.#admit(request, fault === 'busy');
      const answer =
        locator !== undefined
          ? this.#page(locator, Number(offset), fault === 'lostRows')
          : soql === null
            ? this.#describe(path)
            : this.#page(this.#open(parse(soql), path === `${BASE}/tooling/query`), 0, fault === 'lostRows');
      send(200, answer, { 'sforce-limit-info': `api-usage=${this.usage.used}/${this.usage.allowed}` });
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      send(error.status, [{ message: error.message, errorCode: error.errorCode }]);
    }
  }

  #admit({ method, headers }: IncomingMessage, isBusy: boolean): void {
    if (!this.sessions.accepts(headers.authorization?.replace('Bearer ', '') ?? '')) {
      throw new ApiError(401, 'INVALID_SESSION_ID', 'Session expired or invalid');
    }
    if (method !== 'GET') throw new ApiError(405, 'METHOD_NOT_ALLOWED', 'The stand-in takes no writes');
    if (isBusy) throw new ApiError(403, 'REQUEST_LIMIT_EXCEEDED', 'ConcurrentPerOrgLongTxn Limit exceeded.');
    if (this.usage.used >= this.usage.allowed)
      throw new ApiError(403, 'REQUEST_LIMIT_EXCEEDED', 'TotalRequests Limit exceeded.');
    this.usage.used++;
  }

  #columnsOf(object: string): string[] | undefined {
    const columns = this.lacks.has(object) ? undefined : SOBJECTS[object]?.columns;
    return columns?.filter((column) => !this.lacks.has(`${object}.${column}`));
  }

  #describe(path: string): unknown {
    if (path === `${BASE}/sobjects`) {
      return {
        sobjects: Object.keys(SOBJECTS).flatMap((name) => (this.#columnsOf(name) ? { name, queryable: true } : [])),
      };
    }
    const columns = this.#columnsOf(new RegExp(`^${BASE}/sobjects/(\\w+)/describe$`).exec(path)?.[1] ?? '');
    if (!columns) throw new ApiError(404, 'NOT_FOUND', 'The requested resource does not exist');
    return {
      fields: columns.map((name) => ({ name, type: /^(Permissions|Is|Has)/.test(name) ? 'boolean' : 'string' })),
    };
  }

  /** Runs a query. Its later pages show the org as it is now. */
  #open(statement: Statement, isTooling: boolean): string {
    const { object } = statement;
    const columns = this.#columnsOf(object);
    if (!columns) throw new ApiError(400, 'INVALID_TYPE', `sObject type '${object}' is not supported.`);
    const known = new Set(isTooling && !this.lacks.has('Profile.FullName') ? ['Id', 'FullName'] : columns);
    const unknown = statement.columns.find((column) => !known.has(column));
    if (unknown) throw new ApiError(400, 'INVALID_FIELD', `No such column '${unknown}' on entity '${object}'.`);

    let rows = SOBJECTS[object]?.rows(this.org).filter(statement.matches) ?? [];
    if (object === 'UserPermissionAccess')
      rows = [Object.fromEntries([...this.rights].map((name) => [`Permissions${name}`, true]))];
    // User sharing hides people without a word.
    if (object === 'User' && !this.rights.has('ViewAllUsers')) rows = rows.slice(0, 1);
    if (isTooling && rows.length > 1) throw new ApiError(400, 'MALFORMED_QUERY', 'FullName takes one row at a time.');
    const locator = this.org.newId('01g');
    this.#cursors.set(locator, { statement, rows });
    return locator;
  }

  #page(locator: string, offset: number, losesRow: boolean): unknown {
    const cursor = this.#cursors.get(locator);
    if (!cursor) throw new ApiError(400, 'INVALID_QUERY_LOCATOR', 'invalid query locator');
    const { statement, rows } = cursor;
    const end = offset + (SOBJECTS[statement.object]?.hasNoQueryMore ? 200 : this.pageSize());
    const done = end >= rows.length;
    if (!done && SOBJECTS[statement.object]?.hasNoQueryMore) {
      throw new ApiError(400, 'EXCEEDED_ID_LIMIT', `${statement.object} does not support queryMore()`);
    }
    if (done && offset === 0) this.#cursors.delete(locator);
    const records = rows.slice(offset + Number(losesRow), end).map((row) => recordOf(statement, row));
    return {
      totalSize: rows.length,
      done,
      nextRecordsUrl: done ? undefined : `${BASE}/query/${locator}-${end}`,
      records,
    };
  }
}
