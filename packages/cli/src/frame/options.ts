import { InvalidArgumentError, Option } from '@commander-js/extra-typings';

export function wholeNumber(min: number, max: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= min && value <= max) return value;
    const range = max === Number.MAX_SAFE_INTEGER ? `from ${min}` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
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
