import { LedgerError, quoted } from '../errors/ledger-error.ts';
import { DAY, type Instant } from './moment.ts';
import { parseDate, parseInstant } from './parse.ts';

/** Stored times have four digits for the year. */
export const LAST_INSTANT = Date.UTC(10_000, 0) - 1;

/** A date covers the whole of that UTC day, at either end of the period. */
export function instantOf(field: 'startsAt' | 'expiresAt', text: string): Instant {
  const day = parseDate(text);
  const instant = day === undefined ? parseInstant(text) : day + (field === 'expiresAt' ? DAY : 0);
  if (instant !== undefined) return Math.min(instant, LAST_INSTANT);
  const detail = `${field}: ${quoted(text)} is neither a date (2026-03-01) nor an instant with its zone (2026-03-01T09:30:00Z).`;
  throw new LedgerError('INVALID_REQUEST', detail, { field });
}
