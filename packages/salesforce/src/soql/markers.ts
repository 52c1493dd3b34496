import { randomBytes } from 'node:crypto';

// The parser has two weak spots. It gives up on a long run of opening parentheses, and it drops parentheses around one
// NOT that follows another. So it is shown neither: each NOT, and each break in a long run, reaches it as a comparison
// on a made-up field followed by AND, and is turned back when the tree is built.

/** A quoted string, so that parentheses and keywords inside one can be stepped over. It captures the closing quote. */
export const STRING_LITERAL = /'(?:[^'\\\r\n]|\\[^])*('?)/g;

const UNGUESSABLE = randomBytes(6).toString('hex');
export const NOT_MARKER = `x${UNGUESSABLE}n`;
export const BREAK_MARKER = `x${UNGUESSABLE}b`;

const WEAK_SPOT = new RegExp(`${STRING_LITERAL.source}|(?:\\(\\s*){3}(?=\\()|(?<![\\w.])NOT\\b(?!\\s+IN\\b)`, 'gi');

export function withMarkers(soql: string): string {
  return soql.replaceAll(WEAK_SPOT, (match) => {
    if (match.startsWith("'")) return match;
    return match.startsWith('(') ? `${match}${BREAK_MARKER} = 0 AND ` : ` ${NOT_MARKER} = 0 AND `;
  });
}

/** For a message from the parser. */
export function withoutMarkers(text: string): string {
  return text.replaceAll(NOT_MARKER, 'NOT').replaceAll(BREAK_MARKER, '(');
}
