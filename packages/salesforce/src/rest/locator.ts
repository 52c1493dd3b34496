import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { LIMITS } from '@permledger/domain';
import { z } from 'zod';
import { SalesforceError } from '../errors.ts';

export const MIN_BATCH_SIZE = 200;
export const MAX_BATCH_SIZE = 2000;

const FAR_OFF = Date.UTC(9999, 0);

const cursor = z.object({
  soql: z.string(),
  all: z.boolean(),
  batchSize: z.int().min(MIN_BATCH_SIZE).max(MAX_BATCH_SIZE),
  totalSize: z.int().min(0),
  position: z.int().min(0),
  instant: z.int().min(-FAR_OFF).max(FAR_OFF),
});

export type Cursor = z.infer<typeof cursor>;

/**
 * A locator holds its whole query and moment, so it never expires and any projector can go on from it. It needs no
 * signature: each page is checked against the rights of whoever asks for it.
 */
export function encodeLocator(query: Cursor, start: number): string {
  // Clients split a locator at its hyphen.
  return `01g${deflateRawSync(JSON.stringify(query)).toString('base64url').replaceAll('-', '.')}-${start}`;
}

export function invalidLocator(): SalesforceError {
  return new SalesforceError('INVALID_QUERY_LOCATOR', 'invalid query locator: pass nextRecordsUrl back unchanged');
}

export function decodeLocator(locator: string): Cursor & { start: number } {
  const [, packed = '', start] = /^01g([\w.]+)-(\d{1,10})$/.exec(locator) ?? [];
  try {
    const bytes = Buffer.from(packed.replaceAll('.', '-'), 'base64url');
    const json = inflateRawSync(bytes, { maxOutputLength: 8 * LIMITS.soqlLength }).toString();
    return { ...cursor.parse(JSON.parse(json)), start: Number(start) };
  } catch {
    throw invalidLocator();
  }
}
