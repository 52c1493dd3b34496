import { parseQuery, type Query, type QueryBase } from '@jetstreamapp/soql-parser-js';
import { LIMITS, messageOf } from '@permledger/domain';
import { malformedQuery, tooComplicated, unsupported } from '../errors.ts';
import { STRING_LITERAL, withMarkers, withoutMarkers } from './markers.ts';

/** The statement with its strings emptied. */
function outlineOf(soql: string): string {
  if (soql.length > LIMITS.soqlLength) {
    throw malformedQuery(`A statement can be at most ${LIMITS.soqlLength} characters long.`);
  }
  return soql.replaceAll(STRING_LITERAL, (literal, closingQuote) => {
    if (!closingQuote) throw malformedQuery(`The string ${literal.slice(0, 80)} is not closed on its line.`);
    return "''";
  });
}

/** Refuses what would exhaust the parser's stack, before it gets the chance. */
function checkSize(outline: string): void {
  let depth = 0;
  for (const [parenthesis] of outline.matchAll(/[()]/g)) {
    depth += parenthesis === '(' ? 1 : -1;
    if (depth > LIMITS.soqlDepth) throw tooComplicated(`Parentheses can nest ${LIMITS.soqlDepth} deep.`);
  }
  if ((outline.match(/\b(?:and|or|not)\b/gi)?.length ?? 0) > LIMITS.soqlConditions) {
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

function countPrefixedChildren(query: QueryBase): number {
  const children = (query.fields ?? []).flatMap((field) => (field.type === 'FieldSubquery' ? [field.subquery] : []));
  return children.reduce(
    (count, child) => count + (child.sObjectPrefix?.length ? 1 : 0) + countPrefixedChildren(child),
    0,
  );
}

/** The parser accepts these silently, but builds a tree that means something else, so they are refused here. */
function refuseMisread(outline: string, query: Query): void {
  if (/\bSELECT\s+DISTINCT\b/i.test(outline)) throw unsupported('DISTINCT, for which SOQL has GROUP BY,');
  const stray = /\b(?:WHERE|HAVING)\s+(AND|OR)\b/i.exec(outline)?.[1];
  if (stray) throw malformedQuery(`A condition is missing before ${stray}.`);
  if ((outline.match(/\bFROM\s+\w+\./gi)?.length ?? 0) > countPrefixedChildren(query)) {
    throw malformedQuery('Outside a child query, FROM takes the name of an object, without a dot.');
  }
}

export function parseSoql(soql: string): Query {
  const outline = outlineOf(soql);
  checkSize(outline);
  let query: Query;
  try {
    query = parseQuery(withMarkers(soql));
  } catch (error) {
    throw malformedQuery(explain(error));
  }
  refuseMisread(outline, query);
  return query;
}
