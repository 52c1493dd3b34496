import { LedgerError, quoted } from '../errors/ledger-error.ts';
import type { Commits } from './commits.ts';
import { DAY, formatInstant, type Instant, type Moment, type Position } from './moment.ts';
import { parseDate, parseInstant } from './parse.ts';

/** How callers name a moment: a position, an ISO 8601 instant, a date, or "now". */
export type Point = string | number | Date;

/** What a point is for: one moment, the start of a period, or its end. A period that ends in the future runs up to now. */
export type PointRole = 'at' | 'start' | 'until';

/** A date means the end of that UTC day (now, if that is today), unless it opens a period. */
export function resolvePoint(
  commits: Commits,
  point: Point | undefined,
  now: Instant | Moment,
  role: PointRole = 'at',
): Moment {
  const present = typeof now === 'number' ? commits.present(now) : { ...now, ...commits.present(now.instant) };
  if (point === undefined || point === 'now') return present;
  if (typeof point === 'number' || (typeof point === 'string' && /^\d+$/.test(point))) {
    const moment = momentOfPosition(commits, Number(point));
    // Nothing starts early, even at a commit that is dated ahead.
    return moment.instant > present.instant
      ? { ...moment, instant: present.instant, expiredBy: moment.instant }
      : moment;
  }

  const day = typeof point === 'string' ? parseDate(point) : undefined;
  const instant = day ?? (typeof point === 'string' ? parseInstant(point) : point.getTime());
  if (instant === undefined || Number.isNaN(instant)) {
    throw new LedgerError('INVALID_POINT', `${quoted(String(point))} is not a position, a date or an instant.`);
  }
  if (instant > present.instant) {
    if (role === 'until') return present;
    const shown = formatInstant(present.instant);
    const detail = `${formatInstant(instant)} lies ahead: it is now ${shown}.`;
    throw new LedgerError('POINT_IN_FUTURE', detail, { now: shown });
  }
  const endOfDay = day !== undefined && role !== 'start';
  if (endOfDay && instant + DAY > present.instant) return present;
  const moment = commits.atInstant(endOfDay ? instant + DAY - 1 : instant);
  // Commits that are dated ahead were really made at some time since the last that is not. Today's answers see them.
  const isToday = role !== 'start' && instant >= present.instant - (present.instant % DAY);
  const isBeforeFuture =
    commits.headTime > present.instant && moment.position === commits.atInstant(present.instant).position;
  return isToday && isBeforeFuture ? { ...present, instant } : moment;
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
