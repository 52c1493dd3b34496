import { routes, type Route } from '@permledger/api';
import { RequestError } from './errors.ts';
import { newRequestId, requestFor, takesRequestId, type Fields } from './request.ts';
import { query, queryColumns, queryPages } from './soql.ts';
import { jsonLines, lines, serverSentEvents, type StreamOptions } from './streams.ts';
import { Transport, type CallOptions, type ClientOptions } from './transport.ts';
import type { Client, RouteName, SoqlOptions } from './types.ts';

async function call(transport: Transport, route: Route, fields: Fields, options: CallOptions): Promise<Fields> {
  const writes = takesRequestId(route) && fields.dryRun !== true;
  // Request ids stay in the log for ever, so one is generated only when retries are enabled.
  const needsId = writes && fields.id === undefined && transport.retriesFor(options) > 0;
  const sent = needsId ? { ...fields, id: newRequestId() } : fields;
  try {
    return await transport.json(requestFor(route, sent), options);
  } catch (error) {
    if (writes && error instanceof RequestError && typeof sent.id === 'string') error.requestId = sent.id;
    throw error;
  }
}

async function* follow(transport: Transport, route: Route, fields: Fields, options: StreamOptions): AsyncGenerator {
  // Resolve the starting position first. Otherwise a reconnect before the first event would skip the events written
  // meanwhile.
  const after = fields.after ?? (await call(transport, routes.me, {}, options)).position;
  yield* serverSentEvents(transport, route, { ...fields, after }, options);
}

async function* pages(
  transport: Transport,
  route: Route,
  fields: Fields,
  options: CallOptions,
): AsyncGenerator<Fields> {
  let page = await call(transport, route, fields, options);
  yield page;
  // History has a cursor even on its last page, and says with `more` whether to use it now.
  while (page.more ?? page.cursor !== undefined) {
    page = await call(transport, route, { ...fields, cursor: page.cursor }, options);
    yield page;
  }
}

function listOf(route: Route, page: Fields): unknown[] {
  return page[route.list ?? ''] as unknown[];
}

async function joined(route: Route, all: AsyncIterable<Fields>): Promise<Fields> {
  const lists: unknown[][] = [];
  let answer: Fields = {};
  for await (const page of all) {
    const { cursor: _, ...earlier } = answer;
    answer = { ...earlier, ...page };
    lists.push(listOf(route, page));
  }
  return { ...answer, [route.list ?? '']: lists.flat() };
}

function methodFor(transport: Transport, route: Route): (fields?: Fields, options?: StreamOptions) => unknown {
  return (fields = {}, options = {}) => {
    if (route.stream === 'events') return follow(transport, route, fields, options);
    if (route.stream === 'lines') return jsonLines(transport, requestFor(route, fields), options);
    return call(transport, route, fields, options);
  };
}

/** A client for one org of one server. It holds no connection, so there is nothing to close. */
export function createClient(clientOptions: ClientOptions): Client {
  const transport = new Transport(clientOptions);
  const table: Readonly<Record<RouteName, Route>> = routes;
  const pagesOf = (name: RouteName, fields: Fields = {}, options: CallOptions = {}): AsyncGenerator<Fields> =>
    pages(transport, table[name], fields, options);

  // The types come from the route table, and one untyped implementation stands behind them all.
  const client: object = {
    ...Object.fromEntries(Object.entries(table).map(([name, route]) => [name, methodFor(transport, route)])),
    pages: pagesOf,
    async *items(name: RouteName, fields?: Fields, options?: CallOptions) {
      for await (const page of pagesOf(name, fields, options)) yield* listOf(table[name], page);
    },
    all: (name: RouteName, fields?: Fields, options?: CallOptions) =>
      joined(table[name], pagesOf(name, fields, options)),
    lines: (name: RouteName, fields: Fields = {}, options: CallOptions = {}) =>
      lines(transport, requestFor(table[name], fields), options),
    queryPages: (soql: string, options: SoqlOptions = {}) => queryPages(transport, soql, options),
    query: (soql: string, options: SoqlOptions = {}) => query(transport, soql, options),
    queryColumns: (soql: string, options: SoqlOptions = {}) => queryColumns(transport, soql, options),
    get: (path: string, options: CallOptions = {}) =>
      transport.json({ method: 'GET', path, repeatable: true }, options),
  };
  return client as Client;
}
