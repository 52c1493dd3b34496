import { hash } from 'node:crypto';
import { LedgerError, type Moment } from '@permledger/domain';
import { z } from 'zod';

// Cursors need no signature: they hold no secret, and each page is authorised separately.

/** A list's validated query: these parameters, and those that say what is listed. */
export interface Paging {
  readonly limit: number;
  readonly cursor?: string | undefined;
  readonly at?: unknown;
  readonly atLeast?: unknown;
}

export interface Page<Item> {
  readonly items: Item[];
  readonly cursor: string | undefined;
}

const LAST_INSTANT = Date.UTC(9999, 11, 31);
const count = z.int().min(0);

const place = z.strictObject({
  /** The moment of the first page. */
  moment: z.strictObject({ position: count, instant: z.int().min(-LAST_INSTANT).max(LAST_INSTANT) }).optional(),
  /** How far the list has come: items given, or for events the last position given. */
  after: count,
  /** For a list that is computed in chunks: how many items of the chunk at `after` were already returned. */
  skip: count.optional(),
  /** For events given newest first. */
  before: count.optional(),
});
type CursorState = z.infer<typeof place>;

export function encodeCursor(paging: Paging, reached: CursorState): string {
  return Buffer.from(JSON.stringify([fingerprintOf(paging), reached])).toString('base64url');
}

export function decodeCursor(paging: Paging): CursorState | undefined {
  if (paging.cursor === undefined) return undefined;
  const [fingerprint, reached] = parse(paging.cursor);
  if (fingerprint !== fingerprintOf(paging)) {
    throw new LedgerError('INVALID_CURSOR', 'The cursor was given out for a request with other parameters.');
  }
  return reached;
}

/** The moment that a later page must be read at. */
export function pinnedMoment(paging: Paging): Moment | undefined {
  return decodeCursor(paging)?.moment;
}

/**
 * A list never changes for a given moment, so a cursor of moment and offset never expires and works on any projector.
 */
export function pageOf<Item>(list: readonly Item[], paging: Paging, moment: Moment): Page<Item> {
  const start = decodeCursor(paging)?.after ?? 0;
  const end = start + paging.limit;
  const cursor = end < list.length ? encodeCursor(paging, { moment, after: end }) : undefined;
  return { items: list.slice(start, end), cursor };
}

const content = z.tuple([z.string(), place]);

function parse(cursor: string): z.infer<typeof content> {
  try {
    return content.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw new LedgerError('INVALID_CURSOR', 'The cursor is not one that this service gave out.');
  }
}

function fingerprintOf({ limit: _limit, cursor: _cursor, at: _at, atLeast: _atLeast, ...question }: Paging): string {
  return hash('sha256', JSON.stringify(question), 'base64url').slice(0, 8);
}
