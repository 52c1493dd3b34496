import type { Route } from '@permledger/api';
import type { Outgoing } from './transport.ts';

export type Fields = Readonly<Record<string, unknown>>;

function asText(value: unknown): string {
  return value instanceof Date ? value.toISOString() : String(value);
}

function hasField(schema: object | undefined, name: string): boolean {
  return schema !== undefined && 'shape' in schema && Object.hasOwn(schema.shape as object, name);
}

/** Whether the route takes a request id, which makes a write safe to repeat. */
export function takesRequestId(route: Route): boolean {
  return route.service === 'command' && hasField(route.body, 'id');
}

export function newRequestId(): string {
  // Not randomUUID, which browsers withhold from pages served over plain HTTP.
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** JSON turns an invalid Date into null, which as an expiry would mean "never". */
function requireValidDates(name: string, value: unknown, depth: number): void {
  if (value instanceof Date && Number.isNaN(value.getTime())) throw new TypeError(`${name} is an invalid Date.`);
  if (depth === 0 || typeof value !== 'object' || value === null) return;
  for (const [key, member] of Object.entries(value)) requireValidDates(key, member, depth - 1);
}

/** An instant lies no deeper than `evaluations[0].context.at`. */
const DEPTH_OF_DATES = 4;

/** Puts each field where the route takes it. Unknown fields are sent too, for the server to refuse. */
export function requestFor(route: Route, fields: Fields): Outgoing {
  // The rows of an import are many, and hold only text.
  requireValidDates('input', { ...fields, tables: undefined, table: undefined }, DEPTH_OF_DATES);
  const query = new URLSearchParams();
  const body = new Map<string, unknown>();
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined || hasField(route.params, name)) continue;
    if (route.body && !hasField(route.query, name)) body.set(name, value);
    else for (const item of [value].flat()) query.append(name, asText(item));
  }
  const path = route.path.replace(/:(\w+)/g, (_, name: string) => pathSegment(name, fields[name]));
  const reads = route.method === 'GET' || (route.service === 'projector' && !route.stream);
  return {
    method: route.method,
    path: query.size > 0 ? `${path}?${query.toString()}` : path,
    body: route.body && Object.fromEntries(body),
    repeatable: reads || body.get('dryRun') === true || (takesRequestId(route) && body.has('id')),
  };
}

export function pathSegment(name: string, value: unknown): string {
  const text = asText(value ?? '');
  // URLs resolve these values as path syntax even when they are escaped, which would call another route.
  if (/^\.{0,2}$/.test(text)) throw new TypeError(`"${text}" is not a valid ${name}.`);
  return encodeURIComponent(text);
}
