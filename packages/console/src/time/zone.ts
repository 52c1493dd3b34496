import { Temporal } from 'temporal-polyfill';

export const DAY = 86_400_000;

export const LOCAL_ZONE: string = new Intl.DateTimeFormat().resolvedOptions().timeZone;

/** A browser reports a date whose year is still being typed as the year 2, 20 or 202. */
const FIRST_WHOLE_YEAR = 1000;

/** Reads and writes times in one IANA time zone. */
export class Zone {
  readonly name: string;

  /** A zone that this browser does not know falls back to UTC; the time control always names the zone in use. */
  constructor(name: string) {
    this.name = unlessInvalid(() => new Temporal.ZonedDateTime(0n, name)) ? name : 'UTC';
  }

  /** `2026-03-03 14:05:09`: the same for every reader, whichever way round they write days and months. */
  dateTime(time: string | number): string {
    return this.toInput(time).replace('T', ' ');
  }

  date(time: string | number): string {
    return this.#at(time).toPlainDate().toString();
  }

  /** `UTC+01:00`, as it was at that time. */
  offset(time: string | number): string {
    return `UTC${this.#at(time).offset}`.replace(/\+00:00$/, '');
  }

  /** The value of a `datetime-local` input that shows this time. */
  toInput(time: string | number): string {
    return this.#at(time).toPlainDateTime().toString({ smallestUnit: 'second' });
  }

  /**
   * The instant at which this zone's clocks showed a `datetime-local` value. A time that occurred twice means the first
   * occurrence. A time that the clocks skipped is moved forward by the length of the gap.
   */
  fromInput(value: string): number | undefined {
    const wall = unlessInvalid(() => Temporal.PlainDateTime.from(value));
    if (wall === undefined || wall.year < FIRST_WHOLE_YEAR) return undefined;
    return wall.toZonedDateTime(this.name).epochMilliseconds;
  }

  #at(time: string | number): Temporal.ZonedDateTime {
    return Temporal.Instant.fromEpochMilliseconds(new Date(time).getTime()).toZonedDateTimeISO(this.name);
  }
}

function unlessInvalid<Value>(parse: () => Value): Value | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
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
