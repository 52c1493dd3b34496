import { LedgerError } from '@permledger/domain';

export function placeOf(file: string, line: number | undefined): string {
  return line === undefined ? file : `${file}:${line}`;
}

/** A refusal that names the place, in the `file:line: cause` form that editors can follow. */
export function fileError(file: string, line: number | undefined, cause: string): LedgerError {
  return new LedgerError('INVALID_FILE', `${placeOf(file, line)}: ${cause}`, { file, line });
}

/** The line, counted from 1, that holds the character at `offset`. */
export function lineAt(text: string, offset: number): number {
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  while (lineEnd.test(text) && lineEnd.lastIndex <= offset) line += 1;
  return line;
}
