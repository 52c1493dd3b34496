import { hash } from 'node:crypto';
import type { Operation } from '../operation.ts';

/**
 * Tells a retry from another request with the same id. Digests are stored, so this may never change. It leaves out
 * the caller and the source: a request that came over HTTP may be retried through Kafka.
 */
export function digestOf({ content, reason, onBehalfOf, expectedPosition }: Operation<unknown>): string {
  return hash('sha256', canonical({ content, reason, onBehalfOf, expectedPosition }), 'base64url');
}

/** JSON with sorted keys. */
function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  let members = '';
  for (const key of Object.keys(value).sort()) {
    const member = (value as Record<string, unknown>)[key];
    if (member !== undefined) members += `,${JSON.stringify(key)}:${canonical(member)}`;
  }
  return `{${members.slice(1)}}`;
}
