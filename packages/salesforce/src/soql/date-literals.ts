import { DAY, parseDate, parseInstant } from '@permledger/domain';
import { SalesforceError, unsupported } from '../errors.ts';

/** Milliseconds from `start` up to, and not including, `end`. */
export interface Period {
  readonly start: number;
  readonly end: number;
}

const SYNONYMS = new Map([
  ['YESTERDAY', 'N_DAYS_AGO:1'],
  ['TODAY', 'N_DAYS_AGO:0'],
  ['TOMORROW', 'NEXT_N_DAYS:1'],
  ['LAST_90_DAYS', 'LAST_N_DAYS:90'],
  ['NEXT_90_DAYS', 'NEXT_N_DAYS:90'],
]);
const UNIT = '(?<unit>DAY|WEEK|MONTH|QUARTER|YEAR)';
const FORMS = [
  new RegExp(`^(?<way>LAST|THIS|NEXT)_${UNIT}$`),
  new RegExp(`^(?<way>LAST|NEXT)_N_${UNIT}S:(?<n>\\d{1,5})$`),
  new RegExp(`^N_${UNIT}S_(?<way>AGO):(?<n>\\d{1,5})$`),
];

/** The start of the unit that lies `steps` units from the one that holds `now`. UTC; weeks start on Sunday. */
function startOf(unit: string, now: Date, steps: number): number {
  const [year, month, day] = [now.getUTCFullYear(), now.getUTCMonth(), now.getUTCDate()];
  if (unit === 'DAY') return Date.UTC(year, month, day + steps);
  if (unit === 'WEEK') return Date.UTC(year, month, day - now.getUTCDay() + 7 * steps);
  const months = unit === 'MONTH' ? 1 : unit === 'QUARTER' ? 3 : 12;
  return new Date(Date.UTC(year, 0)).setUTCMonth(month - (month % months) + months * steps);
}

/** The first unit of the range and the one after its last, counted from the present unit. */
function span(way: string, unit: string, n: number): [number, number] {
  if (way === 'THIS') return [0, 1];
  if (way === 'AGO') return [-n, 1 - n];
  if (way === 'NEXT') return [1, n + 1];
  return [-n, unit === 'DAY' ? 1 : 0]; // LAST_N_DAYS alone includes the present unit.
}

function relativePeriod(literal: string, instant: number): Period | undefined {
  const name = literal.toUpperCase().replaceAll(/\s/g, '');
  if (name.includes('FISCAL')) throw unsupported(`The ledger has no fiscal calendar, so ${literal}`);
  const groups = FORMS.map((form) => form.exec(SYNONYMS.get(name) ?? name)?.groups).find(Boolean);
  if (!groups) return undefined;
  const { way = '', unit = '', n = '1' } = groups;
  const [first, afterLast] = span(way, unit, Number(n));
  const now = new Date(instant);
  return { start: startOf(unit, now, first), end: startOf(unit, now, afterLast) };
}

function absolutePeriod(literal: string): Period | undefined {
  const day = parseDate(literal);
  const start = day ?? parseInstant(literal);
  if (start === undefined) return undefined;
  return { start, end: start + (day === undefined ? 1 : DAY) };
}

/** What a date, a date and time, or a literal such as LAST_N_DAYS:7 covers, when asked at `instant`. */
export function periodOf(literal: string, instant: number): Period {
  const period = literal.startsWith("'") ? undefined : (absolutePeriod(literal) ?? relativePeriod(literal, instant));
  if (period) return period;
  const forms = '2026-01-31, 2026-01-31T09:30:00Z or LAST_N_DAYS:7';
  throw new SalesforceError('INVALID_FIELD', `${literal} is not a date. Write it without quotes, as in ${forms}.`);
}
