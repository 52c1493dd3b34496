import type { Draft } from '../../commands/draft.ts';
import { requireUser } from '../../commands/guards.ts';
import type { Effect, RulesFor } from '../../commands/rule.ts';
import type { CommandOf } from '../../commands/schema.ts';
import { LedgerError, quoted } from '../../errors/ledger-error.ts';
import { referToUser } from '../../events/references.ts';
import { KEY_PREFIX, normalizeId } from '../../ids/salesforce-id.ts';
import { requireRight } from '../../rights/rights.ts';
import type { tokenCommands } from './commands.ts';
import { KafkaUserNamed, TokenIssued, TokenRevoked } from './events.ts';
import { tokensOf } from './state.ts';

export interface NewToken {
  /** Default: the actor. */
  readonly user?: string | undefined;
  readonly label?: string | undefined;
  readonly hash: string;
}

export const tokenRules: RulesFor<typeof tokenCommands> = {
  RevokeToken: { right: undefined, decide: revokeToken },
  SetKafkaUser: { right: 'ManageUsers', decide: setKafkaUser },
};

/** This is no command, because a request must not choose a token's secret, and no result may store it. */
export function issueToken(draft: Draft, { user: reference, label, hash }: NewToken): { id: string; username: string } {
  // Also for a token of one's own: else a leaked token could outlive its revocation through another.
  requireRight(draft, 'ManageUsers');
  const user = referToUser(reference === undefined ? draft.actor : requireUser(draft.state, reference));
  const tokenId = draft.newId(KEY_PREFIX.token);
  draft.record(TokenIssued, { tokenId, ...user, tokenHash: hash, label });
  return { id: tokenId, username: user.username };
}

function revokeToken(draft: Draft, command: CommandOf<'RevokeToken'>): Effect {
  const token = tokensOf(draft.state).byId.get(normalizeId(command.token) ?? '');
  if (token?.user !== draft.actor) requireRight(draft, 'ManageUsers');
  if (!token) {
    // Someone may have pasted the token itself, which must not be echoed or stored.
    const reference = command.token.includes('!') ? 'with that id: give its id, not its secret' : quoted(command.token);
    throw new LedgerError('NOT_FOUND', `There is no token ${reference}.`);
  }
  if (token.endedAt === undefined) draft.record(TokenRevoked, { tokenId: token.id, ...referToUser(token.user) });
  return { id: token.id };
}

function setKafkaUser(draft: Draft, command: CommandOf<'SetKafkaUser'>): Effect {
  const user = command.user === null ? undefined : requireUser(draft.state, command.user);
  if (user !== tokensOf(draft.state).kafkaUser.current) draft.record(KafkaUserNamed, user ? referToUser(user) : {});
  return user ? { id: user.id } : {};
}
