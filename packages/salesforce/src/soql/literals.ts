import { malformedQuery } from '../errors.ts';

const ESCAPES = new Map(
  Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', '"': '"', "'": "'", '\\': '\\' }),
);
const ESCAPE = /\\(?:u[\da-f]{4}|[^])/gi;

function unescape(sequence: string): string {
  if (sequence.length === 6) return String.fromCharCode(Number.parseInt(sequence.slice(2), 16));
  const character = ESCAPES.get(sequence.slice(1).toLowerCase());
  if (character === undefined) throw malformedQuery(`Invalid string literal: illegal character sequence ${sequence}.`);
  return character;
}

/** The text that a quoted literal stands for. */
export function stringOf(literal: string): string {
  return literal.slice(1, -1).replaceAll(ESCAPE, unescape);
}

/** A quoted LIKE pattern as SQL takes it, with a backslash as the escape. */
export function patternOf(literal: string): string {
  return literal.slice(1, -1).replaceAll(ESCAPE, (sequence) => {
    if (sequence === '\\%' || sequence === '\\_') return sequence;
    return unescape(sequence).replace(/[%_\\]/, '\\$&');
  });
}
