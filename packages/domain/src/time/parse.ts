import type { Instant } from './moment.ts';

const DATE = /^\d{4}-\d{2}-\d{2}$/;
// A space stands for the plus sign too, because that is what an unescaped one becomes in a URL.
const INSTANT =
  /^(\d{4}-\d{2}-\d{2})[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,9}))?)?(?:Z|([+ -])([01]\d|2[0-3])(?::?([0-5]\d))?)$/i;

/** The first instant of a UTC day. Unlike Date.parse, it does not take 30 February for a day in March. */
export function parseDate(text: string): Instant | undefined {
  if (!DATE.test(text)) return undefined;
  const start = Date.parse(text);
  return !Number.isNaN(start) && new Date(start).toISOString().startsWith(text) ? start : undefined;
}

/** An ISO 8601 instant. One without a zone is refused: it would mean different things on different machines. */
export function parseInstant(text: string): Instant | undefined {
  const match = INSTANT.exec(text);
  if (!match) return undefined;
  const [, date = '', hours, minutes, seconds = '0', fraction = '', sign, zoneHours = '0', zoneMinutes = '0'] = match;
  const day = parseDate(date);
  if (day === undefined) return undefined;
  const zone = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  const millis = Number(fraction.padEnd(3, '0').slice(0, 3));
  return day + ((Number(hours) * 60 + Number(minutes) - zone) * 60 + Number(seconds)) * 1000 + millis;
}
