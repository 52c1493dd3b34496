import { foldName } from '@permledger/domain';
import { SalesforceError } from '../errors.ts';

const MAX_TERMS = 200;
const NOT_A_WORD = /[^\p{L}\p{M}\p{N}]+/u;
const NOT_A_PATTERN = /[^\p{L}\p{M}\p{N}*?]+/u;
const TOKEN = /[()]|"(?:[^"\\]|\\[^])*"|(?:[^\s()"\\]|\\[^])+|\S/g;

/** Tells whether the fields of a record, each as its list of words, satisfy a search. */
export type Matcher = (fields: readonly (readonly string[])[]) => boolean;

export function malformedSearch(message: string): SalesforceError {
  return new SalesforceError('MALFORMED_SEARCH', message);
}

/** Punctuation separates words, so `Merch_Admin` is found by `admin` and `ada@example.com` by `ada`. */
export function wordsOf(text: string): string[] {
  return foldName(text).split(NOT_A_WORD).filter(Boolean);
}

/** `*` and `?` by a greedy walk: a regular expression could backtrack for ever on a hostile pattern. */
function fits(pattern: string, word: string): boolean {
  let [inPattern, inWord, star, resume] = [0, 0, -1, 0];
  while (inWord < word.length) {
    if (pattern[inPattern] === '*') [star, resume] = [inPattern++, inWord];
    else if (pattern[inPattern] === '?' || pattern[inPattern] === word[inWord])
      [inPattern, inWord] = [inPattern + 1, inWord + 1];
    else if (star >= 0) [inPattern, inWord] = [star + 1, ++resume];
    else return false;
  }
  return /^\**$/.test(pattern.slice(inPattern));
}

function phrase(token: string): Matcher {
  const text = token.replaceAll(/\\([^])/g, (_, escaped: string) => ('*?'.includes(escaped) ? ' ' : escaped));
  const patterns = foldName(text).split(NOT_A_PATTERN).filter(Boolean);
  if (!/^[^*?]/.test(patterns[0] ?? '')) {
    throw malformedSearch(`${token} is not a search term: it needs a letter or digit before any * or ?.`);
  }
  const startsAt = (words: readonly string[], start: number): boolean =>
    start + patterns.length <= words.length && patterns.every((pattern, i) => fits(pattern, words[start + i] ?? ''));
  return (fields) => fields.some((words) => words.some((_, start) => startsAt(words, start)));
}

/** What stands between the braces of FIND: words, "phrases", AND, OR, AND NOT and parentheses. */
export function parseSearchTerms(text: string): Matcher {
  const tokens = text.match(TOKEN) ?? [];
  if (tokens.length > MAX_TERMS) throw malformedSearch(`A search can hold at most ${MAX_TERMS} terms.`);
  let next = 0;
  const peek = (): string | undefined => tokens[next]?.toUpperCase();
  const accept = (keyword: string): boolean => peek() === keyword && ++next > 0;

  function term(): Matcher {
    if (accept('(')) {
      const inner = anyOf();
      if (!accept(')')) throw malformedSearch('A parenthesis in the search term is never closed.');
      return inner;
    }
    const token = tokens[next++];
    if (token === undefined || /^(?:AND|OR|NOT|\))$/i.test(token)) {
      throw malformedSearch(`A search term is missing before ${token ?? 'the closing brace'}.`);
    }
    return phrase(token);
  }

  function allOf(): Matcher {
    const [wanted, unwanted] = [[term()], [] as Matcher[]];
    while (next < tokens.length && peek() !== 'OR' && peek() !== ')') {
      accept('AND');
      (accept('NOT') ? unwanted : wanted).push(term());
    }
    return (fields) => wanted.every((matches) => matches(fields)) && !unwanted.some((matches) => matches(fields));
  }

  function anyOf(): Matcher {
    const options = [allOf()];
    while (accept('OR')) options.push(allOf());
    return (fields) => options.some((matches) => matches(fields));
  }

  const matcher = anyOf();
  if (next < tokens.length) throw malformedSearch('A parenthesis in the search term is never opened.');
  return matcher;
}
