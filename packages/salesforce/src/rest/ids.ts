import { normalizeId } from '@permledger/domain';
import { SalesforceError } from '../errors.ts';

/** The 18-character form of an id that a request gave. */
export function requireId(text: unknown, field = 'Id'): string {
  const id = typeof text === 'string' ? normalizeId(text) : undefined;
  if (id) return id;
  throw new SalesforceError('MALFORMED_ID', `${field}: malformed id ${JSON.stringify(text)?.slice(0, 80)}`, [field]);
}
