import { InvalidArgumentError, Option } from '@commander-js/extra-typings';

export function wholeNumber(min: number, max: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= min && value <= max) return value;
    const range = max === Number.MAX_SAFE_INTEGER ? `from ${min}` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

const UNIT_MS: Readonly<Record<string, number>> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** A length of time such as 30s, 5m, 6h or 1d, in milliseconds. */
export function duration(text: string): number {
  const [, amount, unit = ''] = /^(\d{1,6})\s*([smhd])$/.exec(text.trim()) ?? [];
  const milliseconds = Number(amount) * (UNIT_MS[unit] ?? NaN);
  if (milliseconds > 0) return milliseconds;
  throw new InvalidArgumentError('Give a length of time with its unit, such as 30s, 5m, 6h or 1d.');
}

/** Gathers a flag that may be given several times. */
export function repeated(value: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), value];
}

export function atOption(): Option<'--at <point>'> {
  return new Option('--at <point>', 'a position, an ISO 8601 instant, or a date (the end of that day in UTC)');
}

export function sessionOption(): Option<'--session <id>'> {
  return new Option('--session <id>', 'also count the session-based sets activated in this session');
}

/** On an update, an empty value clears the detail. */
export function cleared(value: string | undefined): string | null | undefined {
  return value === '' ? null : value;
}

export function notEmpty(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It is empty.');
  return text;
}
