import { LedgerError } from '@permledger/domain';

/** A refusal that names the place, in the `file:line: cause` form that editors can follow. */
export function fileError(file: string, line: number | undefined, cause: string): LedgerError {
  const place = line === undefined ? file : `${file}:${line}`;
  return new LedgerError('INVALID_FILE', `${place}: ${cause}`, { file, line });
}

/** The line, counted from 1, that holds the character at `offset`. */
export function lineAt(text: string, offset: number): number {
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  while (lineEnd.test(text) && lineEnd.lastIndex <= offset) line += 1;
  return line;
}
