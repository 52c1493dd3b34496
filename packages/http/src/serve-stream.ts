import { Readable } from 'node:stream';
import type { AnswerOf, Problem, Route } from '@permledger/api';
import { LedgerError, LIMITS } from '@permledger/domain';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { problemOf } from './problems.ts';
import { type Call, register } from './serve-route.ts';

/** Without `data` it only tells the client where to resume, which also keeps an idle connection open. */
export interface ServerSentEvent<T> {
  readonly id: number | string;
  readonly data?: T;
}

/** A string is JSON Lines already, and is sent byte for byte. */
type Item<R extends Route> = R['stream'] extends 'events' ? ServerSentEvent<AnswerOf<R>> : AnswerOf<R> | string;

interface Format {
  readonly contentType: string;
  item(item: unknown): string;
  problem(problem: Problem): string;
}

const FORMATS: Record<'events' | 'lines', Format> = {
  events: {
    contentType: 'text/event-stream; charset=utf-8',
    item: ({ id, data }: ServerSentEvent<unknown>) =>
      data === undefined ? `id: ${id}\n\n` : `id: ${id}\ndata: ${JSON.stringify(data)}\n\n`,
    problem: (problem) => `event: problem\ndata: ${JSON.stringify(problem)}\n\n`,
  },
  lines: {
    contentType: 'application/jsonl; charset=utf-8',
    item: (item) => `${typeof item === 'string' ? item : JSON.stringify(item)}\n`,
    problem: (problem) => `${JSON.stringify(problem)}\n`,
  },
};

/**
 * Serves a route that streams. What `open` throws is an ordinary problem answer; what its items throw is sent as the
 * last item. Items are drawn only as fast as the client reads. `signal` aborts when the client leaves or the app closes.
 */
export function serveStream<R extends Route & { stream: 'events' | 'lines' }>(
  app: FastifyInstance,
  route: R,
  open: (call: Call<R>, signal: AbortSignal) => Promise<AsyncIterable<Item<R>>>,
): void {
  const format = FORMATS[route.stream];
  const streams = new Set<AbortController>();
  app.addHook('preClose', (done) => {
    for (const stream of streams) stream.abort();
    done();
  });

  register(app, route, async (call, reply) => {
    if (streams.size >= LIMITS.openStreams) {
      throw new LedgerError('OVERLOADED', `This server already has ${LIMITS.openStreams} streams open.`);
    }
    const stream = new AbortController();
    const end = (): void => {
      streams.delete(stream);
      stream.abort();
    };
    streams.add(stream);
    if (reply.raw.destroyed) end();
    else reply.raw.once('close', end);
    const items = await open(call, stream.signal);
    // Proxies must pass each item on at once, and the connection must not hold up a drain after its stream has ended.
    reply.headers({ 'content-type': format.contentType, 'x-accel-buffering': 'no', connection: 'close' });
    return Readable.from(encode(items, format, call.request), { objectMode: false });
  });
}

async function* encode(items: AsyncIterable<unknown>, format: Format, request: FastifyRequest): AsyncGenerator<string> {
  try {
    for await (const item of items) yield format.item(item);
  } catch (error) {
    yield format.problem(problemOf(error, request));
  }
}
