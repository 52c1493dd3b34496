import { problem, type Route, ROUTE_TABLE } from '@permledger/api';
import { z } from 'zod';

export type Schema = z.core.JSONSchema.JSONSchema;

export interface Parameter {
  readonly name: string;
  readonly in: 'path' | 'query';
  readonly required: boolean;
  readonly description: string | undefined;
  readonly schema: Schema;
}

export const INTRODUCTION =
  'Who may do what, at any moment, and who allowed it. Send "Authorization: Bearer TOKEN": the token names the org. ' +
  'Every answer names the position and the instant that it is for, and errors outside AuthZEN are RFC 9457 problem documents.';

const MEDIA_TYPES = { events: 'text/event-stream', lines: 'application/jsonl', whole: 'application/json' };

export function jsonSchemaOf(schema: z.ZodType, io: 'input' | 'output'): Schema {
  const { $schema: _dialect, ...rest } = z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override: ({ jsonSchema }) => {
      // Answers may gain members, so a client that is generated from them must not refuse any.
      if (io === 'output' && jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
    },
  });
  return rest;
}

export function parametersOf(route: Route): Parameter[] {
  const describe = (place: Parameter['in'], object: z.ZodObject | undefined): Parameter[] =>
    Object.entries<z.ZodType>(object?.shape ?? {}).map(([name, field]) => {
      // On the wire every parameter is text; what a reader wants to know is what it is read as.
      const { description, ...schema } = jsonSchemaOf(field, 'output');
      return { name, in: place, required: !field.safeParse(undefined).success, description, schema };
    });
  return [...describe('path', route.params), ...describe('query', route.query)];
}

export function mediaTypeOf(route: Route): string {
  return MEDIA_TYPES[route.stream ?? 'whole'];
}

export function openApiDocument(): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const [name, route] of ROUTE_TABLE) {
    (paths[route.path.replaceAll(/:(\w+)/g, '{$1}')] ??= {})[route.method.toLowerCase()] = operationOf(name, route);
  }
  return {
    openapi: '3.1.0',
    info: { title: 'permledger', version: '1', description: INTRODUCTION, license: { name: 'MIT', identifier: 'MIT' } },
    servers: [{ url: '/' }],
    security: [{ bearer: [] }],
    paths,
    components: {
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
      schemas: { Problem: jsonSchemaOf(problem, 'output') },
    },
  };
}

function operationOf(name: string, route: Route): object {
  return {
    operationId: name,
    tags: [route.tag],
    summary: route.summary,
    description: route.description,
    security: route.public && [],
    parameters: parametersOf(route),
    requestBody: route.body && {
      required: true,
      content: { 'application/json': { schema: jsonSchemaOf(route.body, 'input') } },
    },
    responses: {
      200: {
        description: route.stream ? 'A stream of these items' : 'The answer',
        content: { [mediaTypeOf(route)]: { schema: jsonSchemaOf(route.answer, 'output') } },
      },
      default: {
        description: route.plainErrors ? 'A message, or a problem if the Accept header asks for one' : 'A problem',
        content: {
          ...(route.plainErrors && { 'text/plain': { schema: { type: 'string' } } }),
          'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } },
        },
      },
    },
  };
}
