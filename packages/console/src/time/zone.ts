export const DAY = 86_400_000;

export const LOCAL_ZONE: string = new Intl.DateTimeFormat().resolvedOptions().timeZone;

/** Reads and writes times in one IANA time zone. */
export class Zone {
  readonly name: string;
  readonly #wall: Intl.DateTimeFormat;
  readonly #offset: Intl.DateTimeFormat;

  /** A zone that this browser does not know falls back to UTC; the time control always names the zone in use. */
  constructor(name: string) {
    this.name = isZone(name) ? name : 'UTC';
    const timeZone = this.name;
    // Swedish is the locale that writes dates and times in ISO 8601's order.
    this.#wall = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
    this.#offset = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  }

  /** `2026-03-03 14:05:09`: the same for every reader, whichever way round they write days and months. */
  dateTime(time: string | number): string {
    return this.#wall.format(new Date(time));
  }

  date(time: string | number): string {
    return this.dateTime(time).slice(0, -9);
  }

  /** `UTC+01:00`, as it was at that time. */
  offset(time: string | number): string {
    const part = this.#offset.formatToParts(new Date(time)).find(({ type }) => type === 'timeZoneName');
    return (part?.value ?? 'GMT').replace('GMT', 'UTC').replace('+00:00', '');
  }

  /** The value of a `datetime-local` input that shows this time. */
  toInput(time: string | number): string {
    return this.dateTime(time).replace(' ', 'T');
  }

  /**
   * The instant at which this zone's clocks showed a `datetime-local` value. Where they showed it twice, the first;
   * where they skipped it, as far past the change as it would have been.
   */
  fromInput(value: string): number | undefined {
    const wall = Date.parse(`${value}Z`);
    if (Number.isNaN(wall)) return undefined;
    const earlier = wall - this.#offsetAt(wall - DAY);
    const later = wall - this.#offsetAt(wall + DAY);
    const instant = [earlier, later].find((candidate) => candidate + this.#offsetAt(candidate) === wall) ?? earlier;
    return Number.isNaN(instant) ? undefined : instant;
  }

  #offsetAt(time: number): number {
    return Number.isNaN(time) ? time : Date.parse(`${this.toInput(time)}Z`) - time;
  }
}

function isZone(timeZone: string): boolean {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone !== '';
  } catch {
    return false;
  }
}

const RELATIVE = new Intl.RelativeTimeFormat('en');
const UNITS: readonly (readonly [Intl.RelativeTimeFormatUnit, number])[] = [
  ['year', 365.25 * DAY],
  ['month', 30.44 * DAY],
  ['day', DAY],
  ['hour', 3_600_000],
  ['minute', 60_000],
];

/** `3 months ago` or `in 5 days`. */
export function relativeTime(time: string, now: string): string {
  const distance = Date.parse(time) - Date.parse(now);
  const unit = UNITS.find(([, length]) => Math.abs(distance) >= length);
  if (unit === undefined) return distance > 0 ? 'in under a minute' : 'under a minute ago';
  return RELATIVE.format(Math.trunc(distance / unit[1]), unit[0]);
}
