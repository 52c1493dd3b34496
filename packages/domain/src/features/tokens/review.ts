import { nameAt } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import { hasAccess } from '../../org/records.ts';
import type { Moment } from '../../time/moment.ts';
import { describeLimits, isTokenLive, limitsOf, tokensOf } from './state.ts';

export const TOKEN_FINDING_KINDS = ['lasting-token', 'inactive-token'] as const;

export interface TokenFinding {
  readonly kind: (typeof TOKEN_FINDING_KINDS)[number];
  readonly username: string;
  readonly tokenId: string;
  readonly expiresAt: string | undefined;
  readonly position: number;
  readonly detail: string;
}

/** The live tokens that never expire, or whose users have no access, oldest first. Other kinds find nothing. */
export function tokenFindings(state: OrgReader, kind: string, moment: Moment): TokenFinding[] {
  if (kind !== 'lasting-token' && kind !== 'inactive-token') return [];
  const { position } = moment;
  return [...tokensOf(state).byId.values()].flatMap((token) => {
    if (!isTokenLive(token, moment)) return [];
    const { expiresAt, readOnly } = describeLimits(limitsOf(token, position));
    const status = token.user.status.at(position);
    if (kind === 'lasting-token' ? expiresAt !== undefined : hasAccess(status)) return [];
    const it = `${readOnly ? 'read-only ' : ''}token ${token.id}${token.label ? ` (${token.label})` : ''}`;
    const dormant = status?.active ? 'frozen; unfreezing' : 'inactive; activating';
    const detail =
      kind === 'lasting-token' ? `The ${it} never expires.` : `The user is ${dormant} them would restore the ${it}.`;
    const username = nameAt(token.user, position);
    return { kind, username, tokenId: token.id, expiresAt, position: token.createdAt, detail };
  });
}
