import type { Zone } from './zone.ts';

/** A day, a minute or a second is a stretch of time. A period opens at its start; anything else means its end. */
export type Edge = 'start' | 'end';

const WALL_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ]+(\d\d?):(\d\d)(?::(\d\d))?)?$/i;
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d)$/i;

/** An instant as the server writes it. It is captured, so that `split` keeps it. */
export const INSTANT_IN_TEXT =
  /(\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z)/g;

/**
 * The API's name for a moment that someone typed: a date or a time on the zone's clocks, an instant or a position.
 * The empty string is the present, and undefined is text that names no moment.
 */
export function readMoment(typed: string, zone: Zone, edge: Edge, now: number): string | undefined {
  const text = typed.trim();
  if (/^(now)?$/i.test(text)) return '';
  if (/^\d+$/.test(text)) return text;
  if (INSTANT.test(text)) return Number.isNaN(Date.parse(text)) ? undefined : text.toUpperCase();

  const [, date, hour, minute, second] = WALL_TIME.exec(text) ?? [];
  // Date.parse takes 30 February for 2 March.
  if (date === undefined || new Date(date).toJSON()?.slice(0, 10) !== date) return undefined;
  const hh = hour?.padStart(2, '0');
  const start = zone.fromInput(`${date}T${hh ?? '00'}:${minute ?? '00'}:${second ?? '00'}`);
  const lastSecond = zone.fromInput(`${date}T${hh ?? '23'}:${minute ?? '59'}:${second ?? '59'}`);
  if (start === undefined || lastSecond === undefined) return undefined;
  if (edge === 'start') return new Date(start).toISOString();
  const end = lastSecond + 999;
  return start <= now && now <= end ? '' : new Date(end).toISOString();
}

/** How an input shows a moment that the URL holds. */
export function writeMoment(point: string, zone: Zone): string {
  return INSTANT.test(point) && !Number.isNaN(Date.parse(point)) ? zone.dateTime(point) : point;
}
