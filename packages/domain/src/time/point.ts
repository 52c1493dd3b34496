import { LedgerError, quoted } from '../errors/ledger-error.ts';
import type { Commits } from './commits.ts';
import { DAY, formatInstant, type Instant, type Moment, type Position } from './moment.ts';
import { parseDate, parseInstant } from './parse.ts';

/** How callers name a moment: a position, an ISO 8601 instant, a date, or "now". */
export type Point = string | number | Date;

/** A date means the end of that UTC day (now, if that is today), unless it opens a period. */
export function resolvePoint(
  commits: Commits,
  point: Point | undefined,
  clock: Instant,
  dateMeans: 'start' | 'end' = 'end',
): Moment {
  if (typeof point === 'number') return momentOfPosition(commits, point);
  const present = commits.present(clock);
  if (point === undefined || point === 'now') return present;
  if (typeof point === 'string' && /^\d+$/.test(point)) return momentOfPosition(commits, Number(point));

  const day = typeof point === 'string' ? parseDate(point) : undefined;
  const instant = day ?? (typeof point === 'string' ? parseInstant(point) : point.getTime());
  if (instant === undefined || Number.isNaN(instant)) {
    throw new LedgerError('INVALID_POINT', `${quoted(String(point))} is not a position, a date or an instant.`);
  }
  if (instant > present.instant) {
    const now = formatInstant(present.instant);
    throw new LedgerError('POINT_IN_FUTURE', `${formatInstant(instant)} lies ahead: it is now ${now}.`, { now });
  }
  const endOfDay = day !== undefined && dateMeans === 'end';
  return commits.atInstant(endOfDay ? Math.min(instant + DAY - 1, present.instant) : instant);
}

function momentOfPosition(commits: Commits, position: Position): Moment {
  const { head } = commits;
  if (position > head) {
    throw new LedgerError('POINT_IN_FUTURE', `Position ${position} is past the last event, ${head}.`, { head });
  }
  if (!Number.isInteger(position) || position < 0) {
    throw new LedgerError('INVALID_POINT', `A position is a whole number from 0, not ${position}.`);
  }
  return commits.atPosition(position);
}
