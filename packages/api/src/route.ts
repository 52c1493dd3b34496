import type { z } from 'zod';

/** One entry of the route table. Its schemas give validation, the handler's and the client's types, and OpenAPI. */
export interface Route {
  readonly method: 'GET' | 'POST' | 'DELETE';
  /** With `:name` for each entry of `params`. */
  readonly path: string;
  /** The heading it stands under in the docs. */
  readonly tag: string;
  readonly summary: string;
  readonly description?: string;
  /** Who answers. A projector that runs alone forwards the command service's routes. */
  readonly service: 'command' | 'projector' | 'any';
  /** Needs no token. */
  readonly public?: true;
  /** An error is a plain message, unless the caller accepts a problem document. */
  readonly plainErrors?: true;
  readonly params?: z.ZodObject;
  /** A `z.strictObject`, so that a mistyped parameter is refused. A route without one takes no parameters. */
  readonly query?: z.ZodObject;
  readonly body?: z.ZodType;
  /** In bytes, where the usual limit on a body is too small. */
  readonly bodyLimit?: number;
  /** For a route that streams, the shape of each item. */
  readonly answer: z.ZodType;
  /** The answer is a stream of server-sent events, or of JSON Lines. */
  readonly stream?: 'events' | 'lines';
  /** The array in the answer that `limit` and `cursor` page through. */
  readonly list?: string;
}

/** Declares a route, keeping the exact types of its schemas. */
export function route<const R extends Route>(definition: R): R {
  return definition;
}

type Part = 'params' | 'query' | 'body';
type Sent<R, P extends Part> = R extends Record<P, z.ZodType> ? z.input<R[P]> : undefined;

/** A part of a request after validation, as the handler gets it. */
export type Parsed<R extends Route, P extends Part> = R extends Record<P, z.ZodType> ? z.output<R[P]> : undefined;

export type ParamsOf<R extends Route> = Sent<R, 'params'>;
export type QueryOf<R extends Route> = Sent<R, 'query'>;
export type BodyOf<R extends Route> = Sent<R, 'body'>;
export type AnswerOf<R extends Route> = z.output<R['answer']>;
