import { normalizeId } from '@permledger/domain';
import { SalesforceError } from '../errors.ts';
import { IMPLIED_PREFIX } from '../records/record-ids.ts';
import type { Field, SObject } from '../schema/declare.ts';
import { declaredObject } from '../schema/schema.ts';

/** The 18-character form of an id that a request gave. */
export function requireId(text: unknown, field = 'Id'): string {
  const id = typeof text === 'string' ? normalizeId(text) : undefined;
  if (id) return id;
  throw new SalesforceError('MALFORMED_ID', `${field}: malformed id ${JSON.stringify(text)?.slice(0, 80)}`, [field]);
}

function ofIncorrectType(id: string, what: string, field: string): SalesforceError {
  return new SalesforceError('MALFORMED_ID', `${what}: id value of incorrect type: ${id}`, [field]);
}

/** The id of the record that a call is aimed at. */
export function requireIdOf(object: SObject, text: unknown): string {
  const id = requireId(text);
  if (id.startsWith(object.keyPrefix) || id.startsWith(IMPLIED_PREFIX)) return id;
  throw ofIncorrectType(id, `${object.name} ID`, 'Id');
}

/** The value of a reference field. */
export function requireReference({ name, referenceTo = [] }: Field, text: string): string {
  const id = requireId(text, name);
  if (referenceTo.some((object) => id.startsWith(declaredObject(object).keyPrefix))) return id;
  throw ofIncorrectType(id, name, name);
}
