import { type SearchMatch, searchText } from '@permledger/api';
import { isMentioned, type Position } from '@permledger/domain';
import { type OrgReader, SET_KINDS } from '@permledger/domain/org';
import { inSlices } from '@permledger/scheduler';
import { fullName } from './users.ts';

interface Candidate {
  readonly match: SearchMatch;
  /** Other text that matches it: a label, or a permission's object or field. */
  readonly alias: string | undefined;
}

/** Longer than any name, so that a better rank always beats a shorter name. */
const RANK_WEIGHT = 1000;

/** The best matches first, and among equals the shortest. */
export async function search(
  state: OrgReader,
  position: Position,
  text: string,
  kinds: readonly SearchMatch['kind'][] | undefined,
): Promise<SearchMatch[]> {
  const phrase = searchText(text.trim());
  const words = phrase.split(/\s+/);
  // Matches are filed by score as they are found: sorting every permission of an org would hold up checks.
  const byScore = new Map<number, SearchMatch[]>();
  await inSlices(candidates(state, position, kinds), ({ match, alias }) => {
    const rank = rankOf([searchText(match.name), searchText(alias ?? match.name)], phrase, words);
    if (rank === undefined) return;
    const score = rank * RANK_WEIGHT + match.name.length;
    const equals = byScore.get(score);
    if (equals) equals.push(match);
    else byScore.set(score, [match]);
  });
  return [...byScore].sort(([a], [b]) => a - b).flatMap(([, matches]) => matches);
}

function* candidates(
  state: OrgReader,
  position: Position,
  kinds?: readonly SearchMatch['kind'][],
): Generator<Candidate> {
  const wanted = (kind: SearchMatch['kind']): boolean => kinds?.includes(kind) ?? true;
  for (const user of wanted('user') ? state.users.all : []) {
    const details = user.details.at(position);
    if (!details) continue;
    const label = fullName(details);
    yield { match: { kind: 'user', name: details.name, label }, alias: label };
  }
  for (const kind of SET_KINDS.filter(wanted)) {
    for (const set of state.sets[kind].all) {
      const details = set.details.at(position);
      if (details) yield { match: { kind, name: details.name, label: details.label }, alias: details.label };
    }
  }
  for (const permission of wanted('permission') ? state.permissions.all : []) {
    if (isMentioned(permission, position)) {
      yield { match: { kind: 'permission', name: permission.text }, alias: permission.name };
    }
  }
}

function rankOf(names: readonly string[], phrase: string, words: readonly string[]): number | undefined {
  if (!words.every((word) => names.some((name) => name.includes(word)))) return undefined;
  if (names[0] === phrase) return 0;
  if (names.includes(phrase)) return 1;
  if (names.some((name) => name.startsWith(phrase))) return 2;
  const parts = names.flatMap((name) => name.split(/[^\p{L}\p{N}]+/u));
  return words.every((word) => parts.some((part) => part.startsWith(word))) ? 3 : 4;
}
