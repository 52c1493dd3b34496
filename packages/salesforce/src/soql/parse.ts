import { parseQuery, type Query } from '@jetstreamapp/soql-parser-js';
import { LIMITS, messageOf } from '@permledger/domain';
import { malformedQuery, tooComplicated } from '../errors.ts';
import { STRING_LITERAL, withMarkers, withoutMarkers } from './markers.ts';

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

/** The parser lists every token that would have fitted, over dozens of lines; what it found is the useful part. */
function explain(error: unknown): string {
  const message = withoutMarkers(messageOf(error));
  const found = /but found:? (?:--> )?'([^]*)'|expecting EOF but found: ([^]*)/.exec(message);
  if (!found) return message.slice(0, 200);
  const token = found[1] ?? found[2];
  return token ? `unexpected token: '${token.slice(0, 80)}'` : 'unexpected end of the query';
}

export function parseSoql(soql: string): Query {
  checkSize(soql);
  try {
    return parseQuery(withMarkers(soql));
  } catch (error) {
    throw malformedQuery(explain(error));
  }
}
