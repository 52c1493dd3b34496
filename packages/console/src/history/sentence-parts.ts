import type { HistoryEvent } from '@permledger/api';
import { type Kind, KINDS } from '../names/kinds.ts';

export interface Mention {
  readonly kind: Kind;
  readonly name: string;
  readonly id: string | undefined;
}

function isKind(text: unknown): text is Kind {
  return typeof text === 'string' && Object.hasOwn(KINDS, text);
}

export function permissionsOf({ data }: Pick<HistoryEvent, 'data'>): string[] {
  return Array.isArray(data.permissions) ? data.permissions.map(String) : [];
}

/** An event's sentence, cut at the users, sets and permissions that it names, so that those can be links. */
export function splitSentence({ sentence, data }: Pick<HistoryEvent, 'sentence' | 'data'>): (string | Mention)[] {
  const candidates: [kind: unknown, name: unknown, id?: unknown][] = [
    ['user', data.username, data.userId],
    [data.setKind, data.setName, data.setId],
    ['group', data.groupName, data.groupId],
    ['profile', data.profileName, data.profileId],
    ['profile', data.previousProfileName, data.previousProfileId],
    ...permissionsOf({ data }).map((permission): [Kind, unknown] => ['permission', permission]),
  ];
  const mentions = candidates
    .flatMap(([kind, name, id]) =>
      isKind(kind) && typeof name === 'string' && name && sentence.includes(name)
        ? { kind, name, id: typeof id === 'string' ? id : undefined }
        : [],
    )
    // Longest first, so that `Sales` is not found inside `Sales Team`.
    .sort((a, b) => b.name.length - a.name.length);

  const parts: (string | Mention)[] = [sentence];
  for (const mention of mentions) {
    const whole = new RegExp(
      `(?<![\\p{L}\\p{N}_:.])${mention.name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}(?![\\p{L}\\p{N}_])`,
      'u',
    );
    const index = parts.findIndex((part) => typeof part === 'string' && whole.test(part));
    const text = parts[index];
    if (typeof text !== 'string') continue;
    const start = text.search(whole);
    parts.splice(index, 1, text.slice(0, start), mention, text.slice(start + mention.name.length));
  }
  return parts.filter((part) => part !== '');
}
