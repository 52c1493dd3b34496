import { LedgerError, LIMITS } from '@permledger/domain';
import type { FastifyRequest } from 'fastify';

/** What Node reads of any request's URL and headers: room for the longest statement, all of it percent-encoded. */
export const LONGEST_HEAD: number = LIMITS.headerBytes + 3 * LIMITS.soqlLength;

export function headTooLarge(limit: number): LedgerError {
  return new LedgerError('TOO_LARGE', `The URL and the headers together are over ${limit} bytes.`, { limit });
}

/** Only routes with `longUrl` may use the full limit, so that queued requests take little memory. */
export function requireShortHead({ raw, url }: FastifyRequest, longUrl = false): void {
  let size = longUrl ? 0 : url.length;
  for (const text of raw.rawHeaders) size += text.length;
  if (size > LIMITS.headerBytes) throw headTooLarge(LIMITS.headerBytes);
}
