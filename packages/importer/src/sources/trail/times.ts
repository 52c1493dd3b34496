import { DAY, type Instant, parseInstant, quoted } from '@permledger/domain';
import type { Zone } from 'luxon';
import { BadCell } from '../exports/bad-cell.ts';
import { DateColumn, type DateOptions, zoneNamed } from '../exports/dates.ts';
import { readZoneLabel } from './zones.ts';

const MINUTE = 60_000;
const MORNING = String.raw`a\.? ?m\.?|午前|上午|오전|vorm\.`;
const AFTERNOON = String.raw`p\.? ?m\.?|午後|下午|오후|nachm\.`;
const HALF = `(?:(${MORNING})|(${AFTERNOON}))`;
const CLOCK = String.raw`(\d\d?)[:.](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?`;
/** A day, a time of day and a zone label, as Salesforce writes them in each user's locale. */
const STAMP = new RegExp(
  String.raw`^(\S+?[-/., 年] ?\S+?[-/., 月]{1,2}\d+)[.日]?(?:,? |T)(?:(?:at|à|um|kl\.|klo) )?${HALF}? ?${CLOCK} ?(?:${HALF}(?!\p{L}))? ?(.*)$`,
  'iu',
);

/** A time as it is written, before its date order and zone are settled. */
interface Stamp {
  readonly day: string;
  readonly sinceMidnight: number;
  readonly label: string;
}

function stampOf(text: string): Stamp | undefined {
  const plain = text.replace(/[\u200e\u200f]/g, '').replace(/\s+/g, ' ');
  const [, day, morningFirst, afternoonFirst, hours, minutes, seconds = '0', morning, afternoon, label = ''] =
    STAMP.exec(plain) ?? [];
  if (day === undefined) return undefined;
  const isAfternoon = (afternoonFirst ?? afternoon) !== undefined;
  const hasHalf = isAfternoon || (morningFirst ?? morning) !== undefined;
  if (Number(hours) > (hasHalf ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const hour = hasHalf ? (Number(hours) % 12) + (isAfternoon ? 12 : 0) : Number(hours);
  return {
    day: day.replace(/[年月]/g, '/'),
    sinceMidnight: ((hour * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000,
    label: label.replace('\u2212', '-').toUpperCase(),
  };
}

function midnightOf(column: DateColumn, day: string): Instant {
  return Date.parse(column.read(day)) - DAY;
}

/** A trail holds nothing later than the day on which it was downloaded, which often leaves one order of day and month. */
function dayColumn(days: readonly string[], { dateOrder }: DateOptions, latest: Instant): DateColumn {
  const possible = (dateOrder ? [] : (['dmy', 'mdy'] as const)).filter((order) => {
    const column = new DateColumn(days, { dateOrder: order });
    try {
      return days.every((day) => !/^\d\d-\d\d-\d\d$/.test(day) && midnightOf(column, day) <= latest + DAY);
    } catch (error) {
      if (error instanceof BadCell) return false;
      throw error;
    }
  });
  return new DateColumn(days, { dateOrder: possible.length === 1 ? possible[0] : dateOrder });
}

/** Reads the times of one trail file. It never guesses a date order or a zone. */
export class TrailTimes {
  readonly #stamps = new Map<string, Stamp | Instant | undefined>();
  readonly #days: DateColumn;
  readonly #midnights = new Map<string, Instant>();
  readonly #labels: ReadonlySet<string>;
  readonly #zone: Zone | undefined;
  readonly #zoneOffsets = new Map<Instant, number>();

  /** `latest` is when the file was downloaded, or else the present. */
  constructor(cells: readonly string[], options: DateOptions, latest: Instant) {
    for (const cell of cells) this.#stamps.set(cell, parseInstant(cell) ?? stampOf(cell));
    const stamps = [...this.#stamps.values()].filter((stamp) => typeof stamp === 'object');
    this.#days = dayColumn([...new Set(stamps.map(({ day }) => day))], options, latest);
    this.#labels = new Set(stamps.map(({ label }) => label));
    this.#zone = zoneNamed(options.timeZone);
  }

  read(cell: string): Instant {
    const stamp = this.#stamps.get(cell);
    if (typeof stamp === 'number') return stamp;
    if (!stamp) throw new BadCell(`${quoted(cell)} is not a date with a time. Write it like 2027-03-01T09:30:00Z`);
    let midnight = this.#midnights.get(stamp.day);
    if (midnight === undefined) this.#midnights.set(stamp.day, (midnight = midnightOf(this.#days, stamp.day)));
    const wallTime = midnight + stamp.sinceMidnight;
    return wallTime - this.#offset(cell, stamp.label, wallTime) * MINUTE;
  }

  /** A label that can mean only one offset wins over `--time-zone`, which may be there for other files. */
  #offset(cell: string, label: string, wallTime: Instant): number {
    const { usual, possible } = readZoneLabel(label, this.#labels);
    if (usual !== undefined && possible.length === 1) return usual;
    const inZone = this.#offsetsAt(wallTime).find((offset) => possible.length === 0 || possible.includes(offset));
    const offset = inZone ?? usual;
    if (offset !== undefined) return offset;
    if (this.#zone) {
      throw new BadCell(`${quoted(cell)} is not a time in ${this.#zone.name}. Give its zone with --time-zone`);
    }
    const fault = label === '' ? 'names no time zone' : `is in the zone ${quoted(label)}, which could be several`;
    throw new BadCell(`${quoted(cell)} ${fault}. Say which it is in, as in --time-zone America/Chicago`);
  }

  /** The offsets under which the zone's clocks showed this time: two in the hour after they went back. */
  #offsetsAt(wallTime: Instant): number[] {
    const zone = this.#zone;
    if (!zone) return [];
    const day = wallTime - (wallTime % DAY);
    const [before = 0, after = 0] = [day - DAY, day + 2 * DAY].map((instant) => {
      if (!this.#zoneOffsets.has(instant)) this.#zoneOffsets.set(instant, zone.offset(instant));
      return this.#zoneOffsets.get(instant);
    });
    return before === after
      ? [before]
      : [before, after].filter((offset) => zone.offset(wallTime - offset * MINUTE) === offset);
  }
}
