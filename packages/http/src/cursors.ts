import { LedgerError } from '@permledger/domain';
import type { z } from 'zod';

/** Cursors hold no secret and give no right: each page is authorised by itself. */
export function encodeCursor(content: unknown): string {
  return Buffer.from(JSON.stringify(content)).toString('base64url');
}

export function decodeCursor<T>(cursor: string, schema: z.ZodType<T>): T {
  try {
    return schema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw new LedgerError('INVALID_CURSOR', 'The cursor is not one that this route gave out.');
  }
}
