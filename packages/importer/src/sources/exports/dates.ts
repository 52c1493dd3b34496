import { LedgerError, parseInstant, quoted } from '@permledger/domain';
import { DateTime, FixedOffsetZone, IANAZone, Info, type Zone } from 'luxon';
import { BadCell } from './bad-cell.ts';

type DateOrder = 'dmy' | 'mdy';

export interface DateOptions {
  /** Settles dates such as 01/02/2027. */
  readonly dateOrder?: DateOrder | undefined;
  /** For dates and times that name no zone. */
  readonly timeZone?: string | undefined;
}

const DAY = /^([a-z]{3,9}|\d{1,4})[-/., ]{1,2}([a-z]{3,9}|\d{1,2})[-/., ]{1,2}(\d{1,4})(?:$|[T, ]+(.*))/i;
/** 27-03-04 is 4 March 2027 in Sweden, and 27 March 2004 in the Netherlands. */
const YEAR_MAY_LEAD = /^\d\d-\d\d-\d\d(?!\d)/;
const TIME = /^(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?([ap]m)? ?(Z|UTC|GMT)?([+-]\d\d:?\d\d)?$/i;

function monthNumber(text: string): number {
  if (/^\d/.test(text)) return Number(text);
  const months = Info.months('long', { locale: 'en' });
  return months.findIndex((month) => month.toLowerCase().startsWith(text.toLowerCase())) + 1;
}

/** The order that a date proves by itself, as 25/03/2027 does. */
function evidentOrder(text: string): DateOrder | undefined {
  const [, first, second] = /^(\d\d?)[-/. ]+(\d\d?)[-/. ]/.exec(text) ?? [];
  return Number(first) > 12 ? 'dmy' : Number(second) > 12 ? 'mdy' : undefined;
}

export function zoneNamed(name: string | undefined): Zone | undefined {
  const zone = name === undefined ? undefined : IANAZone.create(name);
  if (zone?.isValid !== false) return zone;
  const detail = `${quoted(zone.name)} is not a time zone. Give one such as UTC or Europe/Oslo.`;
  throw new LedgerError('INVALID_CONFIGURATION', detail);
}

/** Reads the dates of one column, in the spellings that exports and spreadsheets use. It never guesses. */
export class DateColumn {
  readonly #order: DateOrder | undefined;
  readonly #isOrderGiven: boolean;
  readonly #zone: Zone | undefined;

  constructor(cells: readonly string[], options: DateOptions) {
    const proven = new Set(cells.flatMap((cell) => evidentOrder(cell) ?? []));
    this.#order = options.dateOrder ?? (proven.size === 1 ? [...proven][0] : undefined);
    this.#isOrderGiven = options.dateOrder !== undefined;
    this.#zone = zoneNamed(options.timeZone);
  }

  /** An ISO instant. A date without a time means the end of that day, or its start. */
  read(text: string, edge: 'start' | 'end' = 'end'): string {
    const instant = parseInstant(text) ?? this.#readLoosely(text.replace(/\s+/g, ' '), edge);
    const iso = Number.isNaN(instant) ? '' : new Date(instant).toISOString();
    if (/^\d{4}-/.test(iso)) return iso;
    throw new BadCell(`${quoted(text)} is not a date. Write it like 2027-03-01T09:30:00Z`);
  }

  #readLoosely(text: string, edge: 'start' | 'end'): number {
    const [, first, second, third, clock] = DAY.exec(text) ?? [];
    if (first === undefined || second === undefined || third === undefined) return NaN;
    const day = this.#day(text, first, second, third);
    if (day === undefined) return NaN;
    if (!clock)
      return DateTime.fromObject(day, { zone: this.#zone ?? 'utc' })
        .plus({ days: edge === 'end' ? 1 : 0 })
        .toMillis();

    const [, hours, minutes, seconds = '0', fraction = '', half, utc, offset] = TIME.exec(clock) ?? [];
    if (hours === undefined || (half !== undefined && Number(hours) > 12)) return NaN;
    const stated = FixedOffsetZone.parseSpecifier(`UTC${offset?.replace(/:?(\d\d)$/, ':$1') ?? ''}`);
    const zone = (utc ?? offset) === undefined ? this.#zone : stated;
    if (zone === undefined) {
      throw new BadCell(`${quoted(text)} names no time zone. Say which it is in, as in --time-zone UTC`);
    }
    const time = {
      hour: half === undefined ? Number(hours) : (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0),
      minute: Number(minutes),
      second: Number(seconds),
      millisecond: Number(fraction.padEnd(3, '0').slice(0, 3)),
    };
    return DateTime.fromObject({ ...day, ...time }, { zone }).toMillis();
  }

  #day(text: string, first: string, second: string, third: string): Record<string, number> | undefined {
    if (/^\d{4}$/.test(first)) return { year: Number(first), month: monthNumber(second), day: Number(third) };
    if (YEAR_MAY_LEAD.test(text) && !this.#isOrderGiven) {
      throw new BadCell(
        `${quoted(text)} could have the year first. Write the year in full, or add --date-order if it is last`,
      );
    }
    const named = /^\D/.test(first) ? 'mdy' : /^\D/.test(second) ? 'dmy' : undefined;
    const order = named ?? this.#order ?? (Number(first) === Number(second) ? 'dmy' : undefined);
    if (order === undefined) {
      throw new BadCell(
        `${quoted(text)} could have the day or the month first. Add --date-order dmy or --date-order mdy`,
      );
    }
    const [day, month] = order === 'dmy' ? [first, second] : [second, first];
    if (/^\D/.test(day) || third.length % 2 === 1) return undefined;
    return { year: Number(third) + (third.length === 2 ? 2000 : 0), month: monthNumber(month), day: Number(day) };
  }
}

/** Whether a cell holds a day, in any of the spellings that are read. */
export function looksLikeDate(text: string): boolean {
  const [, first = '', second = '', third = ''] = DAY.exec(text) ?? [];
  const isMonthOrNumber = (part: string): boolean => monthNumber(part) > 0;
  return third !== '' && isMonthOrNumber(first) && isMonthOrNumber(second);
}
