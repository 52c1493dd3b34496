import { LIMITS } from '@permledger/domain';
import { STRING_LITERAL } from '../soql/markers.ts';
import { malformedSearch, type Matcher, parseSearchTerms } from './search-terms.ts';

const MAX_OBJECTS = 20;

export interface Search {
  readonly matcher: Matcher;
  /** `all`, `name`, `email` or `phone`. */
  readonly group: string;
  /** Each part of RETURNING as the SOQL that it amounts to. Empty: the ids of every searchable object. */
  readonly returning: readonly string[];
  readonly limit: number | undefined;
}

/** Blanks out strings and all that is inside parentheses, keeping every offset, so that only the top level shows. */
function topLevel(text: string): string {
  let depth = 0;
  return text
    .replaceAll(STRING_LITERAL, (literal) => '.'.repeat(literal.length))
    .replaceAll(/[^]/g, (character) => {
      if (character === ')') depth--;
      const shown = depth === 0 ? character : '.';
      if (character === '(') depth++;
      return shown;
    });
}

function soqlOf(object: string, inside = 'Id'): string {
  const clauses = topLevel(inside).search(/\b(?:WHERE|USING|ORDER|LIMIT|OFFSET)\b|$/i);
  return `SELECT ${inside.slice(0, clauses)} FROM ${object} ${inside.slice(clauses)}`;
}

export function parseSosl(sosl: string): Search {
  if (sosl.length > LIMITS.soqlLength) throw malformedSearch(`A search can be ${LIMITS.soqlLength} characters long.`);
  const find = /^\s*FIND\s*\{((?:[^\\}]|\\[^])*)\}/i.exec(sosl);
  if (!find) throw malformedSearch('A search starts with FIND {term}.');

  const rest = sosl.slice(find[0].length);
  const outline = topLevel(rest);
  let offset = 0;
  function take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(outline.slice(offset));
    offset += match?.[0].length ?? 0;
    return match;
  }

  const group = take(/^\s*IN\s+(ALL|NAME|EMAIL|PHONE)\s+FIELDS\b/i)?.[1]?.toLowerCase() ?? 'all';
  const returning: string[] = [];
  while (take(returning.length === 0 ? /^\s*RETURNING\b/i : /^\s*,/)) {
    const object = take(/^\s*(\w+)/)?.[1];
    if (!object) throw malformedSearch('RETURNING needs the name of an object.');
    const inside = take(/^\s*\((\.*)\)/)?.[1];
    returning.push(soqlOf(object, inside && rest.slice(offset - 1 - inside.length, offset - 1)));
    if (returning.length > MAX_OBJECTS) throw malformedSearch(`RETURNING takes at most ${MAX_OBJECTS} objects.`);
  }
  const limit = take(/^\s*LIMIT\s+(\d+)/i)?.[1];
  const left = rest.slice(offset).trim();
  if (left) throw malformedSearch(`Not supported in a search: ${left.slice(0, 80)}`);
  return { matcher: parseSearchTerms(find[1] ?? ''), group, returning, limit: limit ? Number(limit) : undefined };
}
