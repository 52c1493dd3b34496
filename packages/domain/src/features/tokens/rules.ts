import type { Draft } from '../../commands/draft.ts';
import { requireUser } from '../../commands/guards.ts';
import type { Effect, RulesFor } from '../../commands/rule.ts';
import type { CommandOf } from '../../commands/schema.ts';
import { LedgerError, quoted } from '../../errors/ledger-error.ts';
import { referToUser } from '../../events/references.ts';
import { KEY_PREFIX, normalizeId } from '../../ids/salesforce-id.ts';
import { nameAt } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { User } from '../../org/records.ts';
import { requireRight } from '../../rights/rights.ts';
import { formatInstant, type Instant } from '../../time/moment.ts';
import { instantOf, LAST_INSTANT } from '../../time/period-ends.ts';
import type { tokenCommands } from './commands.ts';
import { KafkaUserNamed, TokenIssued, TokenLimited, TokenRevoked } from './events.ts';
import { describeLimits, limitsOf, type Token, type TokenLimits, tokensOf } from './state.ts';

export interface NewToken {
  /** Default: the actor. */
  readonly user?: string | undefined;
  readonly label?: string | undefined;
  readonly hash: string;
  /** An instant, or a date for the end of that day. */
  readonly expiresAt?: string | undefined;
  readonly readOnly?: boolean | undefined;
}

export const tokenRules: RulesFor<typeof tokenCommands> = {
  RevokeToken: { right: undefined, decide: revokeToken },
  SetKafkaUser: { right: 'ManageUsers', decide: setKafkaUser },
};

export interface IssuedToken {
  readonly id: string;
  readonly username: string;
  readonly label: string | undefined;
  readonly expiresAt: string | undefined;
  readonly readOnly: boolean;
}

/** This is no command, because a request must not choose a token's secret, and no result may store it. */
export function issueToken(draft: Draft, { user: reference, label, hash, expiresAt, readOnly }: NewToken): IssuedToken {
  // Also for a token of one's own: else a leaked token could outlive its revocation through another.
  requireRight(draft, 'ManageUsers');
  const user = reference === undefined ? draft.actor : requireUser(draft.state, reference);
  return recordToken(draft, { user, label, hash }, { expiresAt: expiryFrom(draft, expiresAt), readOnly });
}

export interface Rotation {
  /** The id of the token to replace. */
  readonly token: string;
  readonly hash: string;
  /** Default: the new token lasts as long as the old one was meant to. */
  readonly expiresAt?: string | undefined;
  /** How long the old token goes on working, though never past its own expiry. */
  readonly overlapMs: number;
}

/** Replaces a token by one with the same user, label and limits. An expired token can be replaced, a revoked one not. */
export function rotateToken(draft: Draft, { token: id, hash, expiresAt, overlapMs }: Rotation): IssuedToken {
  // Without this right, whoever stole an expiring token could renew it for ever.
  requireRight(draft, 'ManageUsers');
  const { state, now } = draft;
  const old = requireToken(state, id);
  if (old.endedAt !== undefined) {
    throw new LedgerError('NOT_FOUND', `The token ${old.id} is revoked. Create a new one instead.`);
  }
  const { expiresAt: oldExpiry = Infinity, readOnly } = limitsOf(old);
  const lifetime = lifetimeOf(state, old);
  const newExpiry = expiryFrom(draft, expiresAt) ?? (lifetime && Math.min(now + lifetime, LAST_INSTANT));
  const issued = recordToken(draft, { user: old.user, label: old.label, hash }, { expiresAt: newExpiry, readOnly });
  if (overlapMs === 0) recordTokenRevocation(draft, old);
  else if (now + overlapMs < oldExpiry) recordLimits(draft, old.id, old.user, { expiresAt: now + overlapMs, readOnly });
  return issued;
}

/** How long it was issued for. An overlap that has since cut it short does not count. */
function lifetimeOf(state: OrgReader, token: Token): number | undefined {
  const issued = state.commits.atPosition(token.createdAt);
  const { expiresAt } = limitsOf(token, issued.position);
  return expiresAt === undefined ? undefined : expiresAt - issued.instant;
}

function expiryFrom({ now }: Draft, text: string | undefined): Instant | undefined {
  if (text === undefined) return undefined;
  const expiresAt = instantOf('expiresAt', text);
  if (expiresAt > now) return expiresAt;
  const detail = `The expiry ${formatInstant(expiresAt)} is not later than now, ${formatInstant(now)}.`;
  throw new LedgerError('INVALID_PERIOD', detail);
}

function recordToken(
  draft: Draft,
  { user, label, hash }: Pick<Token, 'user' | 'label' | 'hash'>,
  limits: TokenLimits,
): IssuedToken {
  const id = draft.newId(KEY_PREFIX.token);
  draft.record(TokenIssued, { tokenId: id, ...referToUser(user), tokenHash: hash, label });
  if (limits.expiresAt !== undefined || limits.readOnly) recordLimits(draft, id, user, limits);
  return { id, username: nameAt(user), label, ...describeLimits(limits) };
}

function recordLimits(draft: Draft, tokenId: string, user: User, limits: TokenLimits): void {
  draft.record(TokenLimited, { tokenId, ...referToUser(user), ...describeLimits(limits) });
}

function recordTokenRevocation(draft: Draft, token: Token): void {
  draft.record(TokenRevoked, { tokenId: token.id, ...referToUser(token.user) });
}

function findToken(state: OrgReader, id: string): Token | undefined {
  return tokensOf(state).byId.get(normalizeId(id) ?? '');
}

function requireToken(state: OrgReader, id: string): Token {
  const token = findToken(state, id);
  if (token) return token;
  // Someone may have pasted the token itself, which must not be echoed or stored.
  const reference = id.includes('!') ? 'with that id: give its id, not its secret' : quoted(id);
  throw new LedgerError('NOT_FOUND', `There is no token ${reference}.`);
}

function revokeToken(draft: Draft, command: CommandOf<'RevokeToken'>): Effect {
  if (findToken(draft.state, command.token)?.user !== draft.actor) requireRight(draft, 'ManageUsers');
  const token = requireToken(draft.state, command.token);
  if (token.endedAt === undefined) recordTokenRevocation(draft, token);
  return { id: token.id };
}

function setKafkaUser(draft: Draft, command: CommandOf<'SetKafkaUser'>): Effect {
  const user = command.user === null ? undefined : requireUser(draft.state, command.user);
  if (user !== tokensOf(draft.state).kafkaUser.current) draft.record(KafkaUserNamed, user ? referToUser(user) : {});
  return user ? { id: user.id } : {};
}
