import { formatPermission, parsePermission, type SearchMatch } from '@permledger/api';
import type { Kind } from '../names/kinds.ts';

/** The permission that this text spells out, if it does. One can ask about it even if the org never mentioned it. */
export function typedPermission(text: string, kinds: readonly Kind[] | undefined): SearchMatch | undefined {
  if (kinds?.includes('permission') === false) return undefined;
  try {
    return { kind: 'permission', name: formatPermission(parsePermission(text.trim())) };
  } catch {
    return undefined;
  }
}

/** The server's matches, followed by the typed permission if they lack it. */
export function withTyped(matches: readonly SearchMatch[], typed: SearchMatch | undefined): readonly SearchMatch[] {
  if (typed === undefined || matches.some(({ name }) => name.toLowerCase() === typed.name.toLowerCase()))
    return matches;
  return [...matches, { ...typed, label: 'as typed' }];
}
