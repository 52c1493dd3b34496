import { parseQuery, type Query } from '@jetstreamapp/soql-parser-js';
import { LIMITS } from '@permledger/domain';
import { malformedQuery, tooComplicated } from '../errors.ts';

/** A quoted string, so that parentheses and keywords inside one can be stepped over. */
export const STRING_LITERAL = /'(?:[^'\\]|\\[^])*'/g;

const STRING_OR_THREE_PARENTHESES = new RegExp(`${STRING_LITERAL.source}|(?:\\(\\s*){3}(?=\\()`, 'g');

/** Refuses what would exhaust the parser's stack, before it gets the chance. */
function checkSize(soql: string): void {
  if (soql.length > LIMITS.soqlLength) {
    throw malformedQuery(`A statement can be at most ${LIMITS.soqlLength} characters long.`);
  }
  const bare = soql.replaceAll(STRING_LITERAL, "''");
  let depth = 0;
  for (const [parenthesis] of bare.matchAll(/[()]/g)) {
    depth += parenthesis === '(' ? 1 : -1;
    if (depth > LIMITS.soqlDepth) throw tooComplicated(`Parentheses can nest ${LIMITS.soqlDepth} deep.`);
  }
  if ((bare.match(/\b(?:and|or|not)\b/gi)?.length ?? 0) > LIMITS.soqlConditions) {
    throw tooComplicated(`A statement can hold ${LIMITS.soqlConditions} of AND, OR and NOT.`);
  }
}

/**
 * The parser looks only a few tokens ahead to tell `(((NOT` from `(((field`, and gives up on a longer run of
 * parentheses. A double negation breaks the run without changing what the condition means.
 */
function breakLongRuns(soql: string): string {
  return soql.replaceAll(STRING_OR_THREE_PARENTHESES, (match) => (match.startsWith('(') ? `${match}NOT NOT ` : match));
}

/** The parser lists every token that would have fitted, over dozens of lines; what it found is the useful part. */
function explain(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const found = /but found:? (?:--> )?'([^]*)'|expecting EOF but found: ([^]*)/.exec(message);
  if (!found) return message.slice(0, 200);
  const token = found[1] ?? found[2];
  return token ? `unexpected token: '${token.slice(0, 80)}'` : 'unexpected end of the query';
}

export function parseSoql(soql: string): Query {
  checkSize(soql);
  try {
    return parseQuery(breakLongRuns(soql));
  } catch (error) {
    throw malformedQuery(explain(error));
  }
}
