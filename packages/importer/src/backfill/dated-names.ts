import { type Instant, LedgerError, parseInstant, quoted } from '@permledger/domain';
import { DateTime, type Zone } from 'luxon';
import { BadCell } from '../sources/exports/bad-cell.ts';
import { DateColumn, type DateOptions, zoneNamed } from '../sources/exports/dates.ts';

/** The instants that a date can stand for: a whole day, a minute or a second. Both ends are included. */
export interface Span {
  readonly from: Instant;
  readonly to: Instant;
}

const SEPARATOR = String.raw`[-_. ]`;
const MONTH = String.raw`(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*`;
const CLOCK = String.raw`(?:(?:T|[-_ ]|[ _]at[ _])([01]\d|2[0-3])[-_.:h]?([0-5]\d)(?:[-_.:]?([0-5]\d)(?:\.\d+)?)?(Z|\+\d\d:?\d\d|(?<=T\d\d:?\d\d:?\d\d)-\d\d:?\d\d)?)?`;
const YEAR_FIRST = new RegExp(String.raw`(?<!\d)(20\d\d)(${SEPARATOR}|/|)(\d\d)\2(\d\d)${CLOCK}(?!\d)`, 'gi');
const YEAR_LAST = new RegExp(
  String.raw`(?:(?<!\d)(\d\d?)${SEPARATOR}(\d\d?)${SEPARATOR}|(?<!\d)(\d\d?)${SEPARATOR}?(${MONTH})${SEPARATOR}?|(?<![a-z])(${MONTH})${SEPARATOR}(\d\d?),?${SEPARATOR})(20\d\d)(?!\d)`,
  'gi',
);
/** Salesforce names its downloads like SetupAuditTrail1782900000000.csv and report1782900000000.csv. */
const MILLISECONDS = /(?<!\d)[12]\d{12}(?!\d)/g;

function dayOf(parts: { year: number; month: number; day: number }, zone: Zone | 'utc'): Span | undefined {
  const start = DateTime.fromObject(parts, { zone });
  return start.isValid ? { from: start.toMillis(), to: start.plus({ days: 1 }).toMillis() - 1 } : undefined;
}

/** Finds the dates in the names of files and folders. Where the day and the month could be swapped, it asks. */
export class DatedNames {
  readonly #zone: Zone | 'utc';
  readonly #yearLast: DateColumn;

  /** `names` are all those of the run, since one such as 25-03-2026 settles the order for the others. */
  constructor(names: readonly string[], { dateOrder, timeZone }: DateOptions) {
    this.#zone = zoneNamed(timeZone) ?? 'utc';
    this.#yearLast = new DateColumn(names.flatMap(yearLastDates), { dateOrder });
  }

  /** Each different date in a name. A long number counts only in a file's name, where Salesforce puts one. */
  datesIn(name: string, isFile: boolean): Span[] {
    const spans = [
      ...Array.from(name.matchAll(YEAR_FIRST), (match) => this.#yearFirst(match)),
      ...yearLastDates(name).map((date) => this.#day(name, date)),
      ...Array.from(isFile ? name.matchAll(MILLISECONDS) : [], ([digits]) => ({
        from: Number(digits),
        to: Number(digits),
      })),
    ].filter((span) => span !== undefined);
    return spans.filter((span, index) => spans.findIndex(({ from }) => from === span.from) === index);
  }

  #yearFirst([, year, , month, day, hour, minute, second, offset]: RegExpExecArray): Span | undefined {
    const date = { year: Number(year), month: Number(month), day: Number(day) };
    if (hour === undefined) return dayOf(date, this.#zone);
    const from = offset
      ? parseInstant(`${year}-${month}-${day}T${hour}:${minute}:${second ?? '00'}${offset}`)
      : DateTime.fromObject(
          { ...date, hour: +hour, minute: Number(minute), second: Number(second ?? 0) },
          { zone: this.#zone },
        ).toMillis();
    return from === undefined || Number.isNaN(from) ? undefined : { from, to: from };
  }

  #day(name: string, date: string): Span | undefined {
    try {
      const { year, month, day } = DateTime.fromISO(this.#yearLast.read(date, 'start'), { zone: 'utc' });
      return dayOf({ year, month, day }, this.#zone);
    } catch (error) {
      if (!(error instanceof BadCell)) throw error;
      throw new LedgerError('INVALID_FILE', `The date in the name ${quoted(name)} cannot be read: ${error.cause}.`);
    }
  }
}

function yearLastDates(name: string): string[] {
  return Array.from(name.replace(YEAR_FIRST, ' ').matchAll(YEAR_LAST), ([, ...parts]) =>
    parts.filter(Boolean).join('-'),
  );
}

/** The instant that `--as-of` means. A day means its end, or the present if it is today. */
export function instantOfAsOf(text: string, options: DateOptions, now: Instant): Instant {
  if (text === 'now') return now;
  try {
    const column = new DateColumn([text], options);
    const [from, end] = [Date.parse(column.read(text, 'start')), Date.parse(column.read(text, 'end'))];
    return from === end || from > now ? from : Math.min(end - 1, now);
  } catch (error) {
    if (!(error instanceof BadCell)) throw error;
    throw new LedgerError('INVALID_CONFIGURATION', `--as-of ${error.cause}.`);
  }
}
